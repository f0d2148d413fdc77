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
 * @param nextChannel where the next PDU will be, or {@link #ABSENT} if this is the last
 */
record ExtendedPdu(
    @Nullable String address, int adi, int nextChannel, Set<Trait> traits, Bytes data) {
  static final int ABSENT = -1;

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
    int nextChannel = ABSENT;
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
          case AUX_PTR -> nextChannel = payload.get(at) & 0x3f;
          case SYNC_INFO -> traits.add(Trait.PERIODIC);
          case TX_POWER -> traits.add(Trait.TX_POWER);
        }
        at += field.bytes;
      }
      flags >>= 1;
    }
    Trait.CONTROLLER_DATA.addIf(at < end, traits);
    Trait.PUBLIC_ADDRESS.addIf(address != null && publicAddress, traits);
    return new ExtendedPdu(address, adi, nextChannel, traits, payload.slice(end));
  }

  boolean pointsOn() {
    return nextChannel != ABSENT;
  }
}
