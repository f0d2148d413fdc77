package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.protocol.Bytes;

/** Finds a ciphertext among frames of any format, whole or in fragments. */
public final class Carriers {
  private static final int PIECE_BYTES = 8;

  /** Chance seldom puts this many bytes of a ciphertext into another frame. */
  private static final int LEAST_RUN = 4;

  /** The bytes of a ciphertext from {@code from} on, as they lie in a frame from {@code at} on. */
  private record Run(int from, int length, int frame, int at) {}

  private Carriers() {}

  /** Returns the first frame that holds it whole, or else those that hold its parts. */
  public static List<Bytes> of(Bytes ciphertext, List<Bytes> frames) {
    return runs(ciphertext, frames).stream()
        .map(Run::frame)
        .sorted()
        .map(frames::get)
        .distinct()
        .toList();
  }

  static boolean holdAll(Bytes ciphertext, List<Bytes> frames) {
    return runs(ciphertext, frames).stream().mapToInt(Run::length).sum() == ciphertext.length();
  }

  /** Returns what puts other bytes, as many, in the place of a message's ciphertext. */
  public static Function<Bytes, List<Bytes>> rewriting(Recording message) {
    List<Run> runs = runs(message.ciphertext(), message.frames());
    return other -> {
      List<byte[]> frames = message.frames().stream().map(Bytes::toArray).toList();
      byte[] source = other.toArray();
      runs.forEach(
          run ->
              System.arraycopy(
                  source, run.from(), frames.get(run.frame()), run.at(), run.length()));
      return frames.stream().map(Bytes::of).toList();
    };
  }

  /** Takes the longest run each time, since an announcement may share one that names the sender. */
  private static List<Run> runs(Bytes ciphertext, List<Bytes> frames) {
    for (int i = 0; i < frames.size() && ciphertext.length() > 0; i++) {
      int at = frames.get(i).indexOf(ciphertext);
      if (at >= 0) {
        return List.of(new Run(0, ciphertext.length(), i, at));
      }
    }
    List<Run> runs = new ArrayList<>();
    for (int from = 0; from < ciphertext.length(); ) {
      Optional<Run> next =
          from + LEAST_RUN <= ciphertext.length()
              ? longest(ciphertext, from, frames)
              : stub(ciphertext, from, frames, runs);
      next.ifPresent(runs::add);
      from += next.map(Run::length).orElse(1);
    }
    // A header can hold a few bytes of the ciphertext, as when both begin with a time or a name.
    return runs.stream().anyMatch(run -> run.length() >= PIECE_BYTES) ? runs : List.of();
  }

  private static Optional<Run> longest(Bytes ciphertext, int from, List<Bytes> frames) {
    Bytes start = ciphertext.slice(from, from + LEAST_RUN);
    Run best = null;
    for (int i = 0; i < frames.size(); i++) {
      Bytes frame = frames.get(i);
      int at = frame.indexOf(start);
      int length = 0;
      while (at >= 0
          && at + length < frame.length()
          && from + length < ciphertext.length()
          && frame.get(at + length) == ciphertext.get(from + length)) {
        length++;
      }
      best = length > (best == null ? 0 : best.length()) ? new Run(from, length, i, at) : best;
    }
    return Optional.ofNullable(best);
  }

  /** A last fragment of a byte or two is known only by coming next after the one before it. */
  private static Optional<Run> stub(
      Bytes ciphertext, int from, List<Bytes> frames, List<Run> earlier) {
    Bytes rest = ciphertext.slice(from);
    return earlier.stream()
        .filter(run -> run.from() + run.length() == from)
        .flatMap(run -> IntStream.range(run.frame() + 1, frames.size()).boxed())
        .filter(i -> frames.get(i).contains(rest))
        .findFirst()
        .map(i -> new Run(from, rest.length(), i, frames.get(i).indexOf(rest)));
  }

  /** Returns whether most of it is among the frames. A fragment's edge may cut any one piece. */
  static boolean holdMost(Bytes ciphertext, List<Bytes> frames) {
    List<Bytes> pieces = pieces(ciphertext);
    return 2
            * pieces.stream()
                .filter(piece -> frames.stream().anyMatch(frame -> frame.contains(piece)))
                .count()
        > pieces.size();
  }

  static List<Bytes> pieces(Bytes ciphertext) {
    return IntStream.range(0, ciphertext.length() / PIECE_BYTES)
        .mapToObj(i -> ciphertext.slice(i * PIECE_BYTES, (i + 1) * PIECE_BYTES))
        .toList();
  }
}
