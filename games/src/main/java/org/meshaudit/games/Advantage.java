package org.meshaudit.games;

/**
 * An adversary's advantage, with a confidence interval that holds although trials stop early.
 *
 * @param estimate the advantage over the trials that were played
 * @param lower the lower bound; above 0 it is a failure
 * @param upper the upper bound; below epsilon it is a pass
 */
public record Advantage(double estimate, double lower, double upper) {}
