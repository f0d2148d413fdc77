package org.meshaudit.search.internal.conversation;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which of a party's recorded messages a move takes. */
public enum Pick {
  /** Those that the receiver has not been handed yet, in order. */
  NEW("new messages"),
  REVERSED("new messages in reverse order"),
  /** Every other new one. The rest are dropped. */
  HALF("every other new message"),
  FIRST("first message"),
  LAST("last message"),
  /** The first two, and those 1, 2, 4 and so on from the last. */
  OLD("old messages"),
  /** Every frame that it has sent since the last such move, of any kind. */
  ALL("every frame"),
  /** The last frame that is no message, such as a digest. If there is none, the last message. */
  CONTROL("last frame of another kind"),
  /** The frames that were overheard while it shook hands. */
  HANDSHAKE("handshake"),
  /** New ones, which wait for the next {@code hand} and go at random places among its frames. */
  MIXED("new messages, mixed into the next frames");

  /** The picks that are handed over at once. */
  public static final List<Pick> AT_ONCE = List.copyOf(EnumSet.complementOf(EnumSet.of(MIXED)));

  final String words;

  Pick(String words) {
    this.words = words;
  }

  boolean advances() {
    return compareTo(HALF) <= 0 || this == MIXED;
  }

  /**
   * Returns indexes among {@code count} messages, of which the first {@code handed} are not new.
   */
  IntStream among(int count, int handed) {
    IntStream picked =
        switch (this) {
          case NEW, MIXED -> IntStream.range(handed, count);
          case REVERSED -> IntStream.range(handed, count).map(i -> count - 1 - (i - handed));
          case HALF -> IntStream.range(handed, count).filter(i -> i % 2 == 1);
          case FIRST -> IntStream.of(0);
          case ALL, HANDSHAKE -> IntStream.range(0, count);
          case LAST, CONTROL -> IntStream.of(count - 1);
          case OLD ->
              IntStream.concat(
                  IntStream.of(0, 1),
                  IntStream.iterate(1, back -> back <= count, back -> 2 * back)
                      .map(back -> count - back));
        };
    return picked.filter(i -> i >= 0 && i < count).distinct();
  }
}
