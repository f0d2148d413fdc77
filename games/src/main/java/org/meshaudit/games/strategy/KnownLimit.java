package org.meshaudit.games.strategy;

/** Marks a {@code cover} distinguisher that may watch the queue. Its check decides nothing. */
public interface KnownLimit {}
