package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshaudit.protocol.Bytes;

/** Finds a ciphertext among frames of any format, whole or in fragments. */
final class Carriers {
  private static final int PIECE_BYTES = 8;

  private Carriers() {}

  /** Returns the first frame that holds it whole, or else the fewest that hold its pieces. */
  static List<Bytes> of(Bytes ciphertext, List<Bytes> frames) {
    for (Bytes frame : frames) {
      if (ciphertext.length() > 0 && frame.contains(ciphertext)) {
        return List.of(frame);
      }
    }
    List<Bytes> missing = new ArrayList<>(pieces(ciphertext));
    Set<Bytes> carriers = new HashSet<>();
    // The fullest first, since an announcement may share a piece that names the sender.
    frames.stream()
        .sorted(
            Comparator.comparingLong(
                frame -> -pieces(ciphertext).stream().filter(frame::contains).count()))
        .forEachOrdered(
            frame -> {
              if (missing.removeIf(frame::contains)) {
                carriers.add(frame);
              }
            });
    return frames.stream().filter(carriers::contains).distinct().toList();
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
