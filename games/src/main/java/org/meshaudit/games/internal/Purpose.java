package org.meshaudit.games.internal;

/**
 * What a stream of {@link Coins} is for. No two purposes share coins, so no trial is used twice.
 */
public enum Purpose {
  SURVEY,
  /** The part of the survey that tries forgeries and the optional operations. */
  PROBES,
  TRAINING,
  SCORED,
  /** The fresh trials that test a lead. */
  CONFIRMATION,
  /** The fresh trials that measure a confirmed lead. */
  SIZING,
  BLAME,
  /** Which scene a sample plays, where it draws one. */
  SCENE,
  /** Which smaller scene a sample plays in place of one that tested nothing. */
  SUBSTITUTE,
  /** Which of two worlds is played first. */
  ORDER,
  CHALLENGER,
  ADVERSARY
}
