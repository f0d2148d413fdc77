package org.meshaudit.traces.internal.check;

import static org.meshaudit.traces.internal.air.FrameLayout.WRAPPER_BYTES;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.traces.internal.air.AdStructures;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.Trait;

/**
 * Finds HCI reports that may be pieces of other advertisements. HCI marks no piece as the first.
 */
final class ReportPieces {
  /** Random payloads do not share this many bytes by chance. */
  private static final int TELLING_BYTES = 8;

  /** The highest AD type in the Assigned Numbers, but for manufacturer data. */
  private static final int LAST_AD_TYPE = 0x3d;

  /** What a report that is not selected is taken for. */
  enum Guess {
    ADVERTISEMENT,
    TAIL,
    EITHER
  }

  private final NavigableSet<Integer> tailLengths = new TreeSet<>();
  private final Set<Bytes> tails = new HashSet<>();

  /** Learns from the whole advertisements that are judged how their reports are split. */
  ReportPieces(List<HeardAdvertisement> judged, boolean ours) {
    if (ours) {
      tailLengths.add(Link.BLE.frameBytes() + WRAPPER_BYTES - Advertisement.REPORT_BYTES);
    }
    for (HeardAdvertisement one : judged) {
      int length =
          one.dataBytes() - Math.min(one.source().firstPiece(), Advertisement.REPORT_BYTES);
      if (length > 0) {
        tailLengths.add(length);
        tails.add(one.payload().slice(Math.max(0, one.payload().length() - length)));
      }
    }
  }

  Guess guess(HeardAdvertisement other) {
    Guess guess = byShape(other);
    // A resolved identity stands for all the addresses of a device, which may differ on the air.
    return guess == Guess.ADVERTISEMENT && other.traits().contains(Trait.RESOLVED_IDENTITY)
        ? Guess.EITHER
        : guess;
  }

  private Guess byShape(HeardAdvertisement other) {
    if (other.source().origin() != Advertisement.Origin.REPORT
        || other.traits().contains(Trait.UNKNOWN_PARAMETERS)
        || other.traits().contains(Trait.LEGACY)
        || other.dataBytes() == 0) {
      return Guess.ADVERTISEMENT;
    }
    if (tails.contains(other.payload())) {
      return Guess.TAIL;
    }
    boolean shortEnough = tailLengths.ceiling(other.dataBytes()) != null;
    if (!other.whole()) {
      return shortEnough ? Guess.TAIL : Guess.EITHER;
    }
    List<AdStructures.Structure> structures = AdStructures.of(other.payload()).all();
    boolean assigned =
        !structures.isEmpty()
            && structures.stream()
                .allMatch(one -> one.type() <= LAST_AD_TYPE || one.type() == 0xff);
    if (shortEnough && !assigned) {
      return Guess.TAIL;
    }
    return tailLengths.contains(other.dataBytes()) ? Guess.EITHER : Guess.ADVERTISEMENT;
  }

  /**
   * Returns a test for a head that was joined to the tail of a later advertisement, the records
   * between them being lost: the pieces came far apart, and the head also has another tail.
   */
  static Predicate<HeardAdvertisement> mismatched(List<HeardAdvertisement> selected) {
    Map<Bytes, Set<Bytes>> payloadsByHead = new HashMap<>();
    Set<Integer> headLengths = new HashSet<>();
    for (HeardAdvertisement one : selected) {
      Bytes head = looseHead(one);
      if (head != null) {
        payloadsByHead.put(head, new HashSet<>());
        headLengths.add(head.length());
      }
    }
    for (HeardAdvertisement one : selected) {
      for (int length : headLengths) {
        Set<Bytes> payloads =
            one.is(Advertisement.Evidence.DAMAGED) || one.payload().length() < length
                ? null
                : payloadsByHead.get(one.payload().slice(0, length));
        if (payloads != null) {
          payloads.add(one.payload());
        }
      }
    }
    return one -> {
      Bytes head = looseHead(one);
      return head != null && payloadsByHead.getOrDefault(head, Set.of()).size() > 1;
    };
  }

  private static @Nullable Bytes looseHead(HeardAdvertisement one) {
    int length = one.source().firstPiece() - (one.dataBytes() - one.payload().length());
    return one.is(Advertisement.Evidence.LOOSELY_JOINED) && length >= TELLING_BYTES
        ? one.payload().slice(0, length)
        : null;
  }
}
