package org.meshaudit.crowd.internal;

/** The kinds of frame: the paper's four, and the hardened relay's offers. */
public enum TrafficKind {
  /** A message, sent by its origin. */
  MESSAGE,
  DIGEST,
  OFFER,
  REQUEST,
  /** A message, passed on by another device. */
  RESPONSE
}
