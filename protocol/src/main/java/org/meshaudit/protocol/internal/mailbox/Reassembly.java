package org.meshaudit.protocol.internal.mailbox;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meshaudit.protocol.Bytes;

/** Puts notices together from pieces that arrive in any order, in bounded memory. */
final class Reassembly {
  private record Series(int kind, int id, int count) {}

  private final int limit;
  private final Map<Series, Map<Integer, Bytes>> open = new LinkedHashMap<>();

  /** Past {@code limit} unfinished notices, the oldest is dropped. */
  Reassembly(int limit) {
    this.limit = limit;
  }

  /** Returns the notice that this envelope completes. */
  Optional<Bytes> add(Envelope envelope) {
    return Piece.parse(envelope.content()).flatMap(piece -> add(envelope.kind(), piece));
  }

  private Optional<Bytes> add(int kind, Piece piece) {
    Series series = new Series(kind, piece.series(), piece.count());
    Map<Integer, Bytes> pieces = open.computeIfAbsent(series, unused -> new TreeMap<>());
    pieces.put(piece.index(), piece.bytes());
    Bytes joined = Bytes.concat(pieces.values().toArray(new Bytes[0]));
    boolean fits = joined.length() <= Piece.MAX_NOTICE_BYTES;
    if (fits && pieces.size() < piece.count()) {
      if (open.size() > limit) {
        open.remove(open.keySet().iterator().next());
      }
      return Optional.empty();
    }
    open.remove(series);
    return Optional.of(joined).filter(notice -> fits && Piece.seriesOf(notice) == series.id());
  }
}
