package org.meshaudit.flaws.internal.mutants;

import java.util.Comparator;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * A genuine message, and the frame in which it left.
 *
 * @param mail as its sender listed it
 * @param start where the ciphertext begins in the frame
 * @param end where it ends
 */
record Original(PublicKey from, Mail mail, Bytes frame, int start, int end, long sentMs) {
  /** If the target fragments, the step's longest frame stands for the message. */
  static Original of(PublicKey from, Mail mail, Step step, long nowMs) {
    for (Bytes frame : step.broadcast()) {
      int start = frame.indexOf(mail.ciphertext());
      if (start >= 0) {
        return new Original(from, mail, frame, start, start + mail.ciphertext().length(), nowMs);
      }
    }
    Bytes longest =
        step.broadcast().stream().max(Comparator.comparingInt(Bytes::length)).orElse(Bytes.EMPTY);
    return new Original(from, mail, longest, 0, longest.length(), nowMs);
  }

  boolean isFor(Diary device) {
    return mail.peer().equals(device.key());
  }

  /** Returns it as its receiver lists it. */
  Mail arrived() {
    return new Mail(from, mail.text(), mail.ciphertext());
  }

  int middle() {
    return (start + end) / 2;
  }

  /** Returns the frame with one bit changed in the middle of the ciphertext. */
  Bytes damaged() {
    return frame.flipBit(8 * middle());
  }

  /** Returns whether {@code copy} has this length and this ciphertext, in whatever framing. */
  boolean isIntactIn(Bytes copy) {
    return copy.length() == frame.length() && agrees(copy, start, end);
  }

  /** Returns whether {@code copy} has the same bytes from {@code first} up to {@code past}. */
  boolean agrees(Bytes copy, int first, int past) {
    return copy.length() >= past && copy.slice(first, past).equals(frame.slice(first, past));
  }
}
