package org.meshaudit.games.internal.run;

import org.meshaudit.games.Advantage;

/** A check's interval after some number of trials. */
public record Look(long trials, Advantage advantage) {}
