package org.meshaudit.traces.internal.air;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/**
 * Joins {@code ADV_EXT_IND}, {@code AUX_ADV_IND} and {@code AUX_CHAIN_IND} by their ADI. The three
 * share one PDU type, and many captures do not say which is which.
 */
final class AuxChains {
  /**
   * An advertisement so far.
   *
   * @param doubtful whether a PDU came on another channel than the one before it named, or no
   *     address has been given. Such data is kept only if its structures add up
   */
  private record Chain(
      @Nullable String address,
      Set<Trait> traits,
      Fragments parts,
      int nextChannel,
      boolean doubtful) {
    Chain plus(ExtendedPdu pdu, int channel, long micros) {
      Set<Trait> all = EnumSet.noneOf(Trait.class);
      all.addAll(traits);
      all.addAll(pdu.traits());
      Trait.CHAINED.addIf(parts.data().length() > 0, all);
      boolean astray =
          channel != SnifferHeader.UNKNOWN
              && nextChannel != ExtendedPdu.ABSENT
              && channel != nextChannel;
      // A wrong channel is no reason to doubt a PDU that names its sender: it starts the data.
      return new Chain(
          pdu.address() == null ? address : pdu.address(),
          all,
          parts.plus(pdu.data(), micros),
          pdu.nextChannel(),
          pdu.address() == null && (doubtful || astray));
    }
  }

  private static final Chain UNANNOUNCED =
      new Chain(null, Set.of(), Fragments.NONE, ExtendedPdu.ABSENT, true);

  private final AdvertisementSink sink;
  private final LruMap<Long, Chain> announced = new LruMap<>(() -> {});
  private final LruMap<Long, Chain> open;

  AuxChains(AdvertisementSink sink) {
    this.sink = sink;
    open = new LruMap<>(sink::incomplete);
  }

  void read(Packet packet, SnifferHeader reception, ExtendedPdu pdu) {
    Long key = (long) packet.radio() << 17 | (pdu.adi() + 1);
    if (pdu.data().length() == 0 && pdu.pointsOn() && !reception.onSecondaryChannel()) {
      open.forget(key);
      Fragments none = new Fragments(Bytes.EMPTY, packet.micros(), false);
      announced.put(
          key,
          new Chain(pdu.address(), pdu.traits(), none, pdu.nextChannel(), pdu.address() == null));
      return;
    }
    Chain chain =
        before(key, packet.micros(), reception, pdu)
            .plus(pdu, reception.channel(), packet.micros());
    Bytes data = chain.parts().data();
    if (pdu.pointsOn()) {
      open.put(key, chain);
    } else if (chain.parts().spoiled()
        || (chain.doubtful() && AdStructures.faultOf(data) != null)) {
      sink.incomplete();
    } else {
      Trait.SCAN_RESPONSE.addIf(reception.auxType() == SnifferHeader.AUX_SCAN_RSP, chain.traits());
      sink.advertisement(packet, Advertisement.Origin.AIR, chain.address(), chain.traits(), data);
    }
  }

  void finish() {
    open.forgetAll();
  }

  /** Returns what {@code pdu} continues. An {@code AUX_CHAIN_IND} never has an address. */
  private Chain before(Long key, long micros, SnifferHeader reception, ExtendedPdu pdu) {
    Chain chain = open.remove(key);
    if (chain != null) {
      if (pdu.address() == null && !chain.parts().abandonedFor(pdu.data(), micros)) {
        return chain;
      }
      sink.incomplete();
    }
    if (pdu.address() == null && reception.auxType() == SnifferHeader.AUX_CHAIN_IND) {
      return new Chain(null, Set.of(), Fragments.lost(micros), ExtendedPdu.ABSENT, true);
    }
    Chain announcement = announced.get(key);
    boolean fits =
        announcement != null
            && !Fragments.tooFarApart(announcement.parts().micros(), micros)
            && (pdu.address() == null
                || announcement.address() == null
                || pdu.address().equals(announcement.address()));
    return announcement != null && fits ? announcement : UNANNOUNCED;
  }
}
