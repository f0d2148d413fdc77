package org.meshaudit.hybrids.internal.primitive;

import org.meshaudit.games.Property;

/** The two games in which an adversary guesses what the signcryption sealed. */
public enum Assumption {
  /** A challenge has one receiver and two plaintexts of one length. */
  CPA("CPA security"),
  /** A challenge has two receivers and one plaintext. There may be many challenges. */
  ANONYMITY("key anonymity");

  private final String words;

  Assumption(String words) {
    this.words = words;
  }

  public Property property() {
    return this == CPA ? Property.CONTENT : Property.RECEIVER;
  }

  public String words() {
    return words;
  }

  boolean allows(Oracles.Side zero, Oracles.Side one) {
    return switch (this) {
      case CPA ->
          zero.receiver().equals(one.receiver())
              && zero.plaintext().length() == one.plaintext().length();
      case ANONYMITY -> zero.plaintext().equals(one.plaintext());
    };
  }
}
