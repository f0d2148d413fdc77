package org.meshaudit.traces.internal.air;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * The data of an advertisement, as far as its pieces have arrived.
 *
 * @param stamp the record of the latest piece
 * @param spoiled whether a piece was lost. The rest is then swallowed, so that a tail is never
 *     taken for an advertisement of its own
 * @param loose whether two pieces were as far apart as two advertising events can be
 */
record Fragments(
    RecordStamp stamp, Bytes data, int firstPiece, int lastPiece, boolean spoiled, boolean loose) {
  /** The shortest advertising interval (Core Specification, volume 6, part B, 4.4.2.2). */
  static final long SHORTEST_INTERVAL_MICROS = 20_000;

  private static final int PDU_BYTES = 255;

  static Fragments of(RecordStamp stamp, Bytes piece) {
    return new Fragments(stamp, piece, piece.length(), piece.length(), false, false);
  }

  static Fragments lost(RecordStamp stamp) {
    return of(stamp, Bytes.EMPTY).spoil();
  }

  Fragments spoil() {
    return new Fragments(stamp, data, firstPiece, lastPiece, true, loose);
  }

  Fragments plus(RecordStamp now, Bytes piece) {
    if (spoiled || data.length() + piece.length() > Advertisement.MAX_BYTES) {
      return new Fragments(now, data, firstPiece, piece.length(), true, loose);
    }
    if (data.length() == 0) {
      return of(now, piece);
    }
    return new Fragments(
        now,
        Bytes.concat(data, piece),
        firstPiece,
        piece.length(),
        false,
        loose || microsTo(now) >= SHORTEST_INTERVAL_MICROS);
  }

  long microsTo(RecordStamp now) {
    return Math.abs(now.micros() - stamp.micros());
  }

  boolean joined() {
    return firstPiece < data.length();
  }

  /**
   * HCI does not number its pieces, so joined data whose structures do not add up may lack one. It
   * is the sender's doing only if it is one PDU that an event could not hold.
   */
  Fragments spoiledIfMalformed() {
    boolean onePdu =
        !loose && firstPiece >= Advertisement.REPORT_BYTES && data.length() <= PDU_BYTES;
    return joined() && !onePdu && AdStructures.faultOf(data) != null ? spoil() : this;
  }

  Advertisement toAdvertisement(
      Advertisement.Origin origin, @Nullable String sender, Set<Trait> traits) {
    Advertisement.Evidence evidence =
        spoiled
            ? Advertisement.Evidence.DAMAGED
            : loose ? Advertisement.Evidence.LOOSELY_JOINED : Advertisement.Evidence.WHOLE;
    return new Advertisement(
        stamp, origin, sender, traits, data, evidence, firstPiece, Advertisement.NO_SET, 0);
  }
}
