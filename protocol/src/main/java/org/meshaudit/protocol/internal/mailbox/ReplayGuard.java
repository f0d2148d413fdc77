package org.meshaudit.protocol.internal.mailbox;

/** Decides which of one friend's messages are new. */
@FunctionalInterface
public interface ReplayGuard {
  /** Returns whether to deliver the message with this stamp, and takes note of it. */
  boolean admit(long stampMs);
}
