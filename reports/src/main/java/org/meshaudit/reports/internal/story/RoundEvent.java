package org.meshaudit.reports.internal.story;

/** One thing that happened in one round of one world. */
public record RoundEvent(String text, Mark mark) {
  /** How an event bears on the failure. Each mark has a sign, so that none rests on colour. */
  public enum Mark {
    NONE("", ""),
    CHOICE("?", "what the challenger chose, hidden from the adversary"),
    BYTES("~", "other bytes than in the other world, as with any cipher"),
    SHAPE("!", "other frames or lengths than in the other world"),
    WIN("!", "the adversary wins here");

    private final String sign;
    private final String meaning;

    Mark(String sign, String meaning) {
      this.sign = sign;
      this.meaning = meaning;
    }

    public String sign() {
      return sign;
    }

    public String meaning() {
      return meaning;
    }

    boolean isDecisive() {
      return this == SHAPE || this == WIN;
    }
  }
}
