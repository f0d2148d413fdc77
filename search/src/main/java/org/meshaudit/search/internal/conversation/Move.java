package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;

/** One step of a conversation. {@code docs/search.md} describes each as a line of a file. */
public sealed interface Move {
  /** Returns the move as a file has it. */
  String line();

  /** Returns it as part of a sentence. */
  String words();

  List<Party> parties();

  /** Returns a count that shrinking may lower to 1, or 0 if there is none. */
  default int number() {
    return 0;
  }

  default Move withNumber(int other) {
    return this;
  }

  /** What can be done to parties, with no more said. */
  enum Verb {
    /** The first party with each of the others. */
    LINK,
    UNLINK,
    SLEEP,
    WAKE,
    RESTART
  }

  /** The ways in which time passes. */
  enum Clock {
    /** Plays turns. */
    WAIT,
    /** Moves the clock on by rounds. */
    JUMP,
    /** Plays until all that was written has arrived, or is overdue. It has no number. */
    AWAIT
  }

  record Act(Verb verb, List<Party> parties) implements Move {
    @Override
    public String line() {
      return name(verb) + " " + names(parties, " ");
    }

    @Override
    public String words() {
      String others = names(parties.subList(1, parties.size()), " and ");
      return switch (verb) {
        case LINK -> parties.get(0) + " is in range of " + others;
        case UNLINK -> parties.get(0) + " loses " + others;
        default -> names(parties, " and ") + " " + name(verb) + (parties.size() == 1 ? "s" : "");
      };
    }
  }

  /**
   * One side of a query.
   *
   * @param bytes the length of its text, or the nearest that the target takes
   */
  record Side(Party to, Text text, int bytes) {
    /** The length that no target's texts exceed. */
    public static final int LONGEST = 65_536;

    public Side(Party to, Text text) {
      this(to, text, LONGEST);
    }

    public Side withBytes(int other) {
      return new Side(to, text, other);
    }

    String words() {
      return "to "
          + to
          + " ("
          + name(text)
          + (bytes == LONGEST ? "" : bytes == 1 ? ", 1 byte" : ", " + bytes + " bytes")
          + ")";
    }

    @Override
    public String toString() {
      return to + ":" + name(text) + (bytes == LONGEST ? "" : ":" + bytes);
    }
  }

  /** A query. Unless it is {@code queued}, a turn passes so that it leaves. */
  record Write(Party sender, Optional<Side> zero, Optional<Side> one, boolean queued)
      implements Move {
    public boolean isChallenge() {
      return !zero.equals(one);
    }

    public Write map(UnaryOperator<Side> change) {
      return new Write(sender, zero.map(change), one.map(change), queued);
    }

    @Override
    public String line() {
      Function<Optional<Side>, String> side = each -> each.map(Side::toString).orElse("nothing");
      return (queued ? "queue " : "write ")
          + sender
          + " "
          + side.apply(zero)
          + (isChallenge() ? " or " + side.apply(one) : "");
    }

    @Override
    public String words() {
      Function<Optional<Side>, String> side = each -> each.map(Side::words).orElse("nothing");
      return sender
          + (queued ? " queues " : " writes ")
          + side.apply(zero)
          + (isChallenge() ? " if b = 0 and " + side.apply(one) + " if b = 1" : "");
    }

    @Override
    public List<Party> parties() {
      return Stream.concat(
              Stream.of(sender), Stream.concat(zero.stream(), one.stream()).map(Side::to))
          .toList();
    }
  }

  record Pass(Clock clock, int number) implements Move {
    @Override
    public String line() {
      return name(clock) + (clock == Clock.AWAIT ? "" : " " + number);
    }

    @Override
    public String words() {
      return switch (clock) {
        case WAIT -> number == 1 ? "a turn passes" : number + " turns pass";
        case JUMP -> "the clock jumps by " + number / 10.0 + " s";
        case AWAIT -> "the messages are given time to arrive";
      };
    }

    @Override
    public List<Party> parties() {
      return List.of();
    }

    @Override
    public Move withNumber(int other) {
      return new Pass(clock, other);
    }
  }

  /** The adversary gives a party {@code copies} variants of each picked message. */
  record Hand(Party to, Party from, Pick pick, Edit edit, int copies) implements Move {
    @Override
    public String line() {
      return "hand "
          + to
          + " "
          + from
          + " "
          + name(pick)
          + " "
          + name(edit)
          + (copies == 1 ? "" : " " + copies);
    }

    @Override
    public String words() {
      return to
          + " is handed "
          + from
          + "'s "
          + pick.words
          + (edit == Edit.INTACT ? "" : ", " + edit.words)
          + (copies == 1 ? "" : ", in " + copies + " copies");
    }

    @Override
    public List<Party> parties() {
      return List.of(to, from);
    }

    @Override
    public int number() {
      return edit.sweepsTag() ? 0 : copies;
    }

    @Override
    public Move withNumber(int other) {
      return new Hand(to, from, pick, edit, other);
    }
  }

  /** From here on, the adversary gives a party one such frame in every round. */
  record Pester(Party to, Party from, Pick pick, Edit edit) implements Move {
    @Override
    public String line() {
      return "pester " + to + " " + from + " " + name(pick) + " " + name(edit);
    }

    @Override
    public String words() {
      return "in every round " + new Hand(to, from, pick, edit, 1).words();
    }

    @Override
    public List<Party> parties() {
      return List.of(to, from);
    }
  }

  /** The adversary gives a party these very bytes. */
  record Inject(Party to, Bytes frame) implements Move {
    @Override
    public String line() {
      return "inject " + to + " " + (frame.length() == 0 ? "empty" : frame.hex());
    }

    @Override
    public String words() {
      return to + " is handed a frame of " + frame.length() + " bytes";
    }

    @Override
    public List<Party> parties() {
      return List.of(to);
    }
  }

  /**
   * The adversary carries the frames between two parties, for as long as a handshake takes.
   *
   * @param edit what it does to the frame of this {@code number}; if empty, it drops that and all
   *     later ones
   */
  record Carry(Party one, Party other, Optional<Edit> edit, int number) implements Move {
    public Carry(Party one, Party other) {
      this(one, other, Optional.of(Edit.INTACT), 1);
    }

    private boolean isFaithful() {
      return edit.equals(Optional.of(Edit.INTACT));
    }

    @Override
    public String line() {
      return "carry "
          + one
          + " "
          + other
          + (isFaithful() ? "" : " " + edit.map(Move::name).orElse("drop") + " " + number);
    }

    @Override
    public String words() {
      return "the adversary carries the frames between "
          + one
          + " and "
          + other
          + (isFaithful()
              ? ""
              : edit.map(it -> ", number " + number + " " + it.words)
                  .orElse(", and drops them from number " + number + " on"));
    }

    @Override
    public List<Party> parties() {
      return List.of(one, other);
    }

    @Override
    public Move withNumber(int nth) {
      return new Carry(one, other, edit, nth);
    }
  }

  /**
   * The same between an insider and a party, with the insider's names and another's swapped.
   *
   * @param number how many names are swapped in a frame, from its start
   */
  record Pose(Party insider, Party as, Party to, int number) implements Move {
    @Override
    public String line() {
      return "pose " + insider + " " + as + " " + to + " " + number;
    }

    @Override
    public String words() {
      return insider + "'s device talks to " + to + " under " + as + "'s name";
    }

    @Override
    public List<Party> parties() {
      return List.of(insider, as, to);
    }

    @Override
    public Move withNumber(int names) {
      return new Pose(insider, as, to, names);
    }
  }

  /**
   * An insider opens the last message that was written to it, edits it, and seals it to another.
   */
  record Forward(Party insider, Party to, Edit edit, int number) implements Move {
    @Override
    public String line() {
      return "forward " + insider + " " + to + " " + name(edit) + (number == 1 ? "" : " " + number);
    }

    @Override
    public String words() {
      return insider + " opens the last message to her, and seals it to " + to + " " + edit.words;
    }

    @Override
    public List<Party> parties() {
      return List.of(insider, to);
    }

    @Override
    public Move withNumber(int other) {
      return new Forward(insider, to, edit, other);
    }
  }

  /** Its body holds no other repeat. */
  record Repeat(int number, List<Move> body) implements Move {
    @Override
    public String line() {
      return body.stream()
          .map(move -> "  " + move.line() + "\n")
          .collect(Collectors.joining("", "repeat " + number + "\n", "end"));
    }

    @Override
    public String words() {
      return number
          + " times, "
          + body.stream().map(Move::words).collect(Collectors.joining(", and "));
    }

    @Override
    public List<Party> parties() {
      return body.stream().flatMap(move -> move.parties().stream()).toList();
    }

    @Override
    public Move withNumber(int other) {
      return new Repeat(other, body);
    }
  }

  /** Returns a constant's name as files spell it. */
  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String names(List<Party> parties, String separator) {
    return parties.stream().map(Party::name).collect(Collectors.joining(separator));
  }
}
