package org.meshaudit.traces.internal.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.traces.internal.file.Packet;

/**
 * Joins {@code ADV_EXT_IND}, {@code AUX_ADV_IND} and {@code AUX_CHAIN_IND}. A PDU continues the one
 * whose pointer named its ADI, channel and time (Core Specification, volume 6, part B, 2.3.4.5).
 * The three share one PDU type, and many captures do not say which is which.
 */
final class AuxChains {
  /** Sniffers stamp either end of a PDU, which lasts up to 2.1 ms, and some stamp it late. */
  private static final int SLACK_MICROS = 5000;

  /** On the Coded PHY a PDU lasts up to 17 ms. */
  private static final int CODED_SLACK_MICROS = 18_000;

  /** One unit of an offset, within which two pointers name the same time. */
  private static final int TIE_MICROS = 300;

  /** A pointer waits for a few milliseconds as a rule, and all are searched for each PDU. */
  private static final int MAX_WAITING = 512;

  /**
   * An advertisement so far, and its latest PDU.
   *
   * @param announcement whether that PDU is an {@code ADV_EXT_IND}
   */
  private record Chain(
      int radio,
      SnifferHeader header,
      ExtendedPdu latest,
      @Nullable String address,
      Set<Trait> traits,
      Fragments parts,
      boolean announcement) {
    /** Returns how long after the time that the pointer names a PDU came. */
    long lateness(long micros, SnifferHeader next) {
      long passed =
          next.radioMicros() == header.radioMicros()
              ? micros - parts.stamp().micros()
              : (long) (next.radioMicros() - header.radioMicros());
      return passed - latest.offsetMicros();
    }

    int slack() {
      return latest.nextIsCoded() || header.coded() ? CODED_SLACK_MICROS : SLACK_MICROS;
    }

    /** An {@code AUX_CHAIN_IND} never has an address. */
    boolean admits(SnifferHeader next, ExtendedPdu pdu) {
      return latest.adi() == pdu.adi()
          && (next.channel() == SnifferHeader.UNKNOWN || next.channel() == latest.nextChannel())
          && (pdu.address() == null
              ? !(announcement && next.auxType() == SnifferHeader.AUX_CHAIN_IND)
              : announcement && (address == null || address.equals(pdu.address())));
    }

    /** The three primary channels each announce the same PDU. */
    boolean repeats(Chain other) {
      return announcement && other.announcement && Objects.equals(address, other.address);
    }
  }

  private final AdvertisementSink sink;
  private final List<Chain> waiting = new ArrayList<>();

  AuxChains(AdvertisementSink sink) {
    this.sink = sink;
  }

  void read(Packet packet, SnifferHeader header, ExtendedPdu pdu) {
    expire(packet, header);
    RecordStamp now = sink.stamp();
    String address = pdu.address();
    Set<Trait> traits = pdu.traits();
    Fragments parts = Fragments.of(now, pdu.data());
    if (pdu.data().length() == 0 && pdu.pointsOn() && !header.onSecondaryChannel()) {
      waiting.add(new Chain(packet.radio(), header, pdu, address, traits, parts, true));
      return;
    }
    Chain before = takePointerTo(packet, header, pdu);
    if (before != null) {
      address = address == null ? before.address() : address;
      traits.addAll(before.traits());
      Trait.CHAINED.addIf(before.parts().data().length() > 0, traits);
      parts = before.parts().plus(now, pdu.data());
    } else if (address == null && header.auxType() == SnifferHeader.AUX_CHAIN_IND) {
      parts = Fragments.lost(now);
    }
    if (pdu.pointsOn()) {
      waiting.add(new Chain(packet.radio(), header, pdu, address, traits, parts, false));
      return;
    }
    // With no address this may be the tail of a chain whose head was missed.
    if (address == null && AdStructures.faultOf(parts.data()) != null) {
      parts = parts.spoil();
    }
    Trait.SCAN_RESPONSE.addIf(header.auxType() == SnifferHeader.AUX_SCAN_RSP, traits);
    sink.logged(parts.toAdvertisement(Advertisement.Origin.AIR, address, traits));
  }

  void finish() {
    waiting.forEach(this::abandon);
    waiting.clear();
  }

  /** Returns null if no pointer names this PDU, or those of two advertisers do equally well. */
  private @Nullable Chain takePointerTo(Packet packet, SnifferHeader header, ExtendedPdu pdu) {
    Chain best = null;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < waiting.size(); i++) {
      long error = error(waiting.get(i), packet, header, pdu);
      if (error < least) {
        least = error;
        best = waiting.get(i);
      }
    }
    if (best == null) {
      return null;
    }
    if (waiting.size() == 1) {
      return waiting.remove(0);
    }
    Chain chosen = best;
    for (Chain other : waiting) {
      if (!other.equals(chosen)
          && !other.repeats(chosen)
          && error(other, packet, header, pdu) <= least + TIE_MICROS) {
        return null;
      }
    }
    long tie = least + TIE_MICROS;
    waiting.removeIf(other -> error(other, packet, header, pdu) <= tie);
    return chosen;
  }

  /** Returns how far a PDU is from the time that a pointer names, if it is for that PDU at all. */
  private static long error(Chain chain, Packet packet, SnifferHeader header, ExtendedPdu pdu) {
    if (chain.radio() != packet.radio() || !chain.admits(header, pdu)) {
      return Long.MAX_VALUE;
    }
    long error = Math.abs(chain.lateness(packet.micros(), header));
    return error >= 0 && error <= chain.slack() ? error : Long.MAX_VALUE;
  }

  private void expire(Packet packet, SnifferHeader header) {
    for (int i = waiting.size() - 1; i >= 0; i--) {
      Chain chain = waiting.get(i);
      long lateness = chain.lateness(packet.micros(), header);
      boolean over =
          lateness > chain.slack() || lateness < -chain.latest().offsetMicros() - chain.slack();
      if ((over && chain.radio() == packet.radio()) || (i == 0 && waiting.size() >= MAX_WAITING)) {
        abandon(waiting.remove(i));
      }
    }
  }

  /** Sniffers often miss what a primary channel announces, so that is not counted as a loss. */
  private void abandon(Chain chain) {
    Advertisement remains =
        chain
            .parts()
            .spoil()
            .toAdvertisement(Advertisement.Origin.AIR, chain.address(), chain.traits());
    if (chain.announcement()) {
      sink.aired(remains);
    } else {
      sink.logged(remains);
    }
  }
}
