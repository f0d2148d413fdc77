package org.meshaudit.flaws.internal.mutants;

import java.util.List;

/**
 * A condition on what one device has been through.
 *
 * @param size a number of messages, friends, turns or frames, as the kind needs
 * @param lasting chooses the broader of the two readings that some kinds have
 * @param text the kind of text, for {@link TriggerKind#TEXT}
 */
record Trigger(TriggerKind kind, int size, boolean lasting, TextKind text) {
  static final Trigger ALWAYS = of(TriggerKind.ALWAYS, 0);

  /** Long enough for a message that is queued at the end of a flood to leave and arrive. */
  private static final int BUSY_TURNS = 3;

  static Trigger of(TriggerKind kind, int size) {
    return new Trigger(kind, size, true, TextKind.CONSTANT);
  }

  Trigger broad() {
    return new Trigger(kind, size, true, text);
  }

  /** Returns the size if the trigger is of one of these kinds, and otherwise 0. */
  int sizeIf(TriggerKind... kinds) {
    return List.of(kinds).contains(kind) ? size : 0;
  }

  boolean holds(Occasion occasion) {
    Diary diary = occasion.diary();
    long sinceMs = lasting ? occasion.originMs() : occasion.lastMs();
    long spanMs = diary.turns(size);
    return switch (kind) {
      case ALWAYS -> true;
      case COUNT -> lasting ? occasion.number() % size == 0 : occasion.number() == size;
      case HISTORY -> occasion.number() >= size;
      case FRIEND_HISTORY -> occasion.numberWithPeer() >= size;
      case PEERS -> occasion.peers() >= size;
      case FRIENDS -> (lasting ? diary.friends().size() : occasion.peerPlace()) >= size;
      case BURST -> diary.queued() >= size;
      case TEXT -> text.matches(occasion.mail().text());
      case REPEAT -> occasion.followsText(occasion.mail().text()::equals);
      case REPLY -> occasion.answersSince(sinceMs);
      case SILENCE -> diary.nowMs() - occasion.quietSinceMs() >= spanMs;
      case UPTIME -> diary.nowMs() - diary.joinedMs() >= spanMs;
      case DELAY -> occasion.ageMs() >= spanMs;
      case LOAD ->
          diary.framesSince(lasting ? occasion.lastMs() : diary.nowMs() - diary.turns(BUSY_TURNS))
              >= size;
      case JUMP -> diary.longestJumpSince(sinceMs) >= spanMs;
      case EXPIRY -> diary.longestJumpSince(sinceMs) > diary.keepMs();
      case RESTART -> diary.restartedSince(sinceMs);
    };
  }

  /** Returns a sentence that ends with {@code effect}. */
  String tell(String effect) {
    String after = lasting ? "After " : "For the first message after ";
    String when =
        switch (kind) {
          case ALWAYS -> "Always";
          case COUNT -> (lasting ? "At every multiple of " : "At a count of ") + size;
          case HISTORY -> "From a count of " + size + " messages on";
          case FRIEND_HISTORY -> "From a count of " + size + " messages with one friend on";
          case PEERS -> "After messages with " + size + " different friends";
          case FRIENDS ->
              lasting ? "With " + size + " friends or more" : "From friend " + size + " on";
          case BURST -> "With " + size + " messages queued";
          case TEXT -> "For a text that " + text;
          case REPEAT -> "For a text that repeats the last";
          case REPLY -> after + "a message the other way";
          case SILENCE -> "After a silence of " + size + " turns";
          case UPTIME -> "After running for " + size + " turns";
          case DELAY -> "With a delay of " + size + " turns";
          case LOAD ->
              "After " + size + (lasting ? " frames" : " frames in " + BUSY_TURNS + " turns");
          case JUMP -> after + "a jump of " + size + " turns";
          case EXPIRY -> after + "a jump past keepMs";
          case RESTART -> after + "a restart";
        };
    return when + ", " + effect + ".";
  }
}
