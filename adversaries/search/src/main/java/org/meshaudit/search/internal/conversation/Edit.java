package org.meshaudit.search.internal.conversation;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.play.Carriers;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.games.strategy.Survey.ByteRole;
import org.meshaudit.protocol.Bytes;

/**
 * A way to change a frame without knowing its format. Consecutive variants of one edit go through
 * its possibilities in order, so that enough copies try them all.
 */
public enum Edit {
  INTACT("as it was"),
  FLIP("with a bit flipped"),
  FRAMING("with a bit flipped in what looks like framing"),
  RELAYED("with other values in the bytes that relays change"),
  CUT("cut short"),
  EXTEND("extended"),
  SPLICE("with the end of another message"),
  MIX("with a field of another message"),
  SWAP("with two adjacent fields swapped"),
  COPY("with one field copied over the next"),
  BLANK("with a field set to zeros or ones"),
  TAIL("with random bytes at the end"),
  ANY("damaged in each way in turn"),
  RETYPE("with bytes that are the same in every message"),
  JUNK("with all its random bytes replaced"),
  STUB("cut to at most a few bytes"),
  OVERSIZE("repeated to several times its length"),
  TAG_LAST("changed, with each value of the last two bytes"),
  TAG_FIRST("changed, with each value of the first two random bytes"),
  TAG_BEFORE_TEXT("changed, with each value of the two bytes before the text"),
  TAG_AFTER_HEADER("changed, with each value of the third and fourth random bytes");

  /** The edits that keep most of a frame. */
  public static final List<Edit> DAMAGE =
      List.of(FLIP, FRAMING, RELAYED, CUT, EXTEND, SPLICE, MIX, SWAP, COPY, BLANK, TAIL);

  /** How many variants try every value of a place where a tag might be. */
  public static final int TAG_VALUES = 1 << 16;

  private static final int[] WIDTHS = {1, 2, 4, 8, 16, 32};
  private static final int LONGEST_HEADER = 16;

  /** How many variants try every field of a header. */
  public static final int FIELDS = WIDTHS.length * (LONGEST_HEADER + 1);

  final String words;

  Edit(String words) {
    this.words = words;
  }

  public boolean sweepsTag() {
    return compareTo(TAG_LAST) >= 0;
  }

  /** Returns {@link #FLIP} for the edits that often change nothing, and so flip a bit instead. */
  Edit plain() {
    return EnumSet.of(SPLICE, MIX, SWAP, COPY, RETYPE).contains(this) ? FLIP : this;
  }

  /** Returns one variant. Where it does not fit the frame, a bit is flipped. */
  Bytes apply(Bytes frame, Bytes other, int variant, Game game) {
    int length = frame.length();
    if (this == INTACT || length == 0) {
      return frame;
    }
    if (this == ANY) {
      return DAMAGE.get(variant % DAMAGE.size()).apply(frame, other, variant / DAMAGE.size(), game);
    }
    Survey survey = game.view().survey();
    byte[] bytes = frame.toArray();
    int width = WIDTHS[variant % WIDTHS.length];
    int field = variant / WIDTHS.length % (LONGEST_HEADER + 1);
    // Consecutive variants land far apart, so that a few of them touch every part of a frame.
    // Both strides are prime, and one that divides the length would come back too soon.
    int anywhere = (int) (variant * (length % 131 == 0 ? 137L : 131L) % length);
    switch (this) {
      case FRAMING -> {
        int[] places = framing(survey, length);
        bytes[places[variant % places.length]] ^= (byte) (1 << (variant / places.length % 8));
      }
      case RETYPE -> {
        // The other is a message. Each byte that marks it as one is copied alone, and then all are.
        int[] marks =
            IntStream.of(
                    places(
                        survey, Math.min(length, other.length()), role -> role == ByteRole.FIXED))
                .filter(at -> frame.get(at) != other.get(at))
                .toArray();
        int which = variant % (marks.length + 1);
        for (int at : which < marks.length ? new int[] {marks[which]} : marks) {
          bytes[at] = (byte) other.get(at);
        }
      }
      case RELAYED -> {
        int[] places = places(survey, length, role -> role == ByteRole.RELAYED);
        int[] framing = framing(survey, length);
        for (int at :
            places.length > 0 ? places : new int[] {framing[variant / 4 % framing.length]}) {
          bytes[at] = (byte) new int[] {0, bytes[at] - 1, 1, bytes[at] + 1, 0xff}[variant % 5];
        }
      }
      case CUT ->
          bytes =
              Arrays.copyOf(
                  bytes, variant % 2 == 0 ? Math.max(0, length - 1 - variant / 2 % 32) : anywhere);
      case EXTEND ->
          bytes =
              Bytes.concat(
                      frame, variant % 2 == 0 ? Bytes.repeat(0, width) : game.randomBytes(width))
                  .toArray();
      case SPLICE -> put(other.slice(Math.min(anywhere, other.length())), bytes, anywhere);
      case MIX -> {
        int at =
            variant / WIDTHS.length % 2 == 0
                ? anywhere / width * width
                : Math.max(0, length - width);
        put(
            other.slice(Math.min(at, other.length()), Math.min(at + width, other.length())),
            bytes,
            at);
      }
      case SWAP, COPY -> {
        if (field + 2 * width <= length) {
          put(frame.slice(field, field + width), bytes, field + width);
          put(
              this == SWAP ? frame.slice(field + width, field + 2 * width) : Bytes.EMPTY,
              bytes,
              field);
        }
      }
      case BLANK ->
          put(
              Bytes.repeat(field % 4 == 3 ? 0xff : 0, width),
              bytes,
              field % 2 == 0 ? Math.max(0, length - width) : anywhere);
      case TAIL -> put(game.randomBytes(4), bytes, Math.max(0, length - 4));
      case JUNK -> {
        bytes = game.randomBytes(length).toArray();
        for (int at :
            survey.isMessage(frame)
                ? places(survey, length, role -> role != ByteRole.RANDOM)
                : new int[] {0}) {
          bytes[at] = (byte) frame.get(at);
        }
      }
      case STUB ->
          bytes =
              Arrays.copyOf(
                  bytes, Math.min(length - 1, variant % 8 == 0 ? variant / 8 % 16 : variant % 2));
      case OVERSIZE ->
          bytes =
              Bytes.concat(Collections.nCopies(2 + variant % 3, frame).toArray(Bytes[]::new))
                  .toArray();
      case TAG_LAST, TAG_FIRST, TAG_BEFORE_TEXT, TAG_AFTER_HEADER ->
          bytes =
              sweep(new Recording(List.of(frame), survey.ciphertext(frame)), game)
                  .apply(variant)
                  .get(0)
                  .toArray();
      case INTACT, FLIP, ANY -> {}
    }
    Bytes edited = Bytes.of(bytes);
    return edited.equals(frame) || edited.equals(other)
        ? frame.flipBit(8 * anywhere + variant / length % 8)
        : edited;
  }

  /**
   * Returns the frames of each variant of a tag's sweep. Places are counted in the ciphertext,
   * however it is framed. A byte of the text is changed too, so that no variant is the message.
   */
  IntFunction<List<Bytes>> sweep(Recording message, Game game) {
    Bytes ciphertext = message.ciphertext();
    int end = ciphertext.length();
    int header = message.frames().get(0).indexOf(ciphertext);
    int first =
        IntStream.of(
                places(
                    game.view().survey(),
                    header < 0 ? 0 : header + end,
                    role -> role == ByteRole.RANDOM))
            .map(at -> at - header)
            .filter(at -> at >= 0)
            .findFirst()
            .orElse(0);
    int at =
        switch (this) {
          case TAG_LAST -> end - 2;
          case TAG_BEFORE_TEXT -> end - game.traits().textBytes() - 2;
          case TAG_FIRST -> first;
          default -> first + 2;
        };
    Bytes changed = end == 0 ? ciphertext : ciphertext.flipBit(8 * Math.max(0, end - 3));
    Function<Bytes, List<Bytes>> framed = Carriers.rewriting(message);
    return variant -> {
      byte[] bytes = changed.toArray();
      put(Bytes.of((byte) (variant >> 8), (byte) variant), bytes, Math.max(0, at));
      return framed.apply(Bytes.of(bytes));
    };
  }

  /** Returns the bytes that are not random, or that lie at either end of the frame. */
  private static int[] framing(Survey survey, int length) {
    return IntStream.concat(
            IntStream.of(places(survey, length, role -> role != ByteRole.RANDOM)),
            IntStream.of(0, length - 1, 1, 2, 3))
        .filter(at -> at < length)
        .distinct()
        .toArray();
  }

  private static int[] places(Survey survey, int length, Predicate<ByteRole> which) {
    List<ByteRole> roles = survey.roles();
    return IntStream.range(0, Math.min(length, roles.size()))
        .filter(at -> which.test(roles.get(at)))
        .toArray();
  }

  private static void put(Bytes field, byte[] frame, int at) {
    for (int i = 0; i < field.length() && at + i < frame.length; i++) {
      frame[at + i] = (byte) field.get(i);
    }
  }
}
