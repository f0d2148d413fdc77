package org.meshaudit.games.internal.run;

/** Marks a {@code cover} distinguisher that may watch the queue. Its check decides nothing. */
public interface KnownLimit {}
