package org.meshaudit.traces.internal.air;

import org.meshaudit.protocol.Bytes;

/**
 * The start of an advertisement that arrives in pieces.
 *
 * @param spoiled whether a piece was lost. The rest is then swallowed, so that a tail is never
 *     taken for an advertisement of its own
 */
record Fragments(Bytes data, long micros, boolean spoiled) {
  static final Fragments NONE = new Fragments(Bytes.EMPTY, 0, false);

  /** Four times the longest offset that one PDU can give to the next. */
  private static final long PATIENCE_MICROS = 10_000_000;

  static Fragments lost(long micros) {
    return new Fragments(Bytes.EMPTY, micros, true);
  }

  static boolean tooFarApart(long micros, long otherMicros) {
    return Math.abs(micros - otherMicros) > PATIENCE_MICROS;
  }

  Fragments plus(Bytes piece, long now) {
    if (spoiled || data.length() + piece.length() > Advertisement.MAX_BYTES) {
      return lost(now);
    }
    return new Fragments(data.length() == 0 ? piece : Bytes.concat(data, piece), now, false);
  }

  /**
   * Returns whether {@code piece} begins the next advertisement, because the end of this one never
   * came: it is late, or it repeats the head of a first structure that is still open.
   */
  boolean abandonedFor(Bytes piece, long now) {
    return tooFarApart(micros, now)
        || (Math.min(data.length(), piece.length()) >= 4
            && data.get(0) >= data.length()
            && data.get(0) != data.get(1)
            && BluetoothFields.u32(data, 0) == BluetoothFields.u32(piece, 0));
  }
}
