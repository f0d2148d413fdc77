package org.meshaudit.games.internal.run;

/**
 * The step of the paper's proof that a failure breaks.
 *
 * @param hop the hybrids or the reduction, such as "Hyb1 to Hyb2"
 * @param explanation the evidence, in a sentence or two
 */
public record Blame(Cause cause, String hop, String explanation) {
  /** The assumption that does not hold. */
  public enum Cause {
    TEXT("the cipher leaks the text"),
    RECEIVER("the cipher leaks the receiver"),
    FORGERY("the cipher can be forged"),
    BEHAVIOUR("the cipher is fine and the device's behaviour is at fault"),
    UNKNOWN("the evidence does not single out an assumption");

    private final String words;

    Cause(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }
}
