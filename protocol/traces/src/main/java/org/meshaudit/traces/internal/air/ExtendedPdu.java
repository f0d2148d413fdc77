package org.meshaudit.traces.internal.air;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * The payload that {@code ADV_EXT_IND} and the {@code AUX_} PDUs share.
 *
 * @param adi the set and data id that tie the PDUs of one advertisement together, or {@link
 *     #ABSENT}
 * @param pointer where and when the next PDU will be, or {@link #ABSENT} if this is the last
 */
record ExtendedPdu(@Nullable String address, int adi, int pointer, Set<Trait> traits, Bytes data) {
  static final int ABSENT = -1;

  private static final int PHY_CODED = 2;

  /** The optional header fields, in the order of their flag bits. */
  private enum Field {
    ADV_A(6),
    TARGET_A(6),
    CTE_INFO(1),
    ADI(2),
    AUX_PTR(3),
    SYNC_INFO(18),
    TX_POWER(1);

    static final List<Field> ALL = List.of(values());
    final int bytes;

    Field(int bytes) {
      this.bytes = bytes;
    }
  }

  /** Returns null if the header's fields do not fit in it. */
  static @Nullable ExtendedPdu parse(Bytes payload, boolean publicAddress) {
    if (payload.length() == 0 || 1 + (payload.get(0) & 0x3f) > payload.length()) {
      return null;
    }
    int end = 1 + (payload.get(0) & 0x3f);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Trait.CONNECTABLE.addIf((payload.get(0) & 0x40) != 0, traits);
    Trait.SCANNABLE.addIf((payload.get(0) & 0x80) != 0, traits);
    String address = null;
    int adi = ABSENT;
    int pointer = ABSENT;
    int flags = end > 1 ? payload.get(1) : 0;
    int at = 2;
    for (Field field : Field.ALL) {
      if ((flags & 1) != 0) {
        if (at + field.bytes > end) {
          return null;
        }
        switch (field) {
          case ADV_A -> address = BluetoothFields.address(payload, at);
          case TARGET_A -> traits.add(Trait.DIRECTED);
          case CTE_INFO -> {}
          case ADI -> adi = BluetoothFields.u16(payload, at);
          case AUX_PTR -> pointer = payload.get(at) | BluetoothFields.u16(payload, at + 1) << 8;
          case SYNC_INFO -> traits.add(Trait.PERIODIC);
          case TX_POWER -> traits.add(Trait.TX_POWER);
        }
        at += field.bytes;
      }
      flags >>= 1;
    }
    Trait.CONTROLLER_DATA.addIf(at < end, traits);
    Trait.PUBLIC_ADDRESS.addIf(address != null && publicAddress, traits);
    return new ExtendedPdu(address, adi, pointer, traits, payload.slice(end));
  }

  boolean pointsOn() {
    return pointer != ABSENT;
  }

  int nextChannel() {
    return pointer & 0x3f;
  }

  /** Returns the time from the start of this PDU to the start of the next. */
  int offsetMicros() {
    return (pointer >> 8 & 0x1fff) * ((pointer & 0x80) == 0 ? 30 : 300);
  }

  boolean nextIsCoded() {
    return pointer >> 21 == PHY_CODED;
  }
}
