package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AdStructures;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.CaptureFilter;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.air.RecordStamp;
import org.meshaudit.traces.internal.air.Trait;

/** Keeps the selected advertisements of any number of logs, and what else their senders send. */
final class AdvertisementFilter {
  /** At 300 to 600 bytes each, these fit the default heap of a machine with 4 GB. */
  static final int MAX_KEPT = 1_000_000;

  /** 36,000 years. A corrupt time is held to this, so that sums of times cannot overflow. */
  private static final long MAX_MICROS = 1L << 60;

  private static final int MAX_ADDRESSES = 200_000;
  private static final int COMMONEST = 8;

  /** What tells two advertisements of one address apart, as far as the rules go. */
  private record Kind(String sender, int log, Set<Trait> traits, List<String> marks) {}

  final List<HeardAdvertisement> selected = new ArrayList<>();

  /**
   * What is not selected, and damage that names no sender. Until an address has sent something that
   * is selected, only its first advertisement of each kind is kept.
   */
  final List<HeardAdvertisement> others = new ArrayList<>();

  private final TrafficSelector selector;
  private final CaptureFilter part;
  private final Set<String> selectedSenders = new HashSet<>();
  private final Set<String> senders = new HashSet<>();
  private final Set<Kind> kinds = new HashSet<>();
  private final Map<Bytes, Bytes> payloads = new HashMap<>();
  private final Map<String, Long> contents = new HashMap<>();
  private final Map<List<AdStructures.Structure>, List<AdStructures.Structure>> knownExtras =
      new HashMap<>();
  private long filtered;
  private int repeats;
  private boolean overflowed;
  private boolean skippedOthers;

  AdvertisementFilter(TraceSettings expected) {
    selector = expected.selectorOrDefault();
    part = expected.filter();
  }

  /** Returns how many advertisements the user's filters left out. */
  long filtered() {
    return filtered;
  }

  boolean overflowed() {
    return overflowed;
  }

  /** Returns whether there were too many kinds of other advertisement to keep one of each. */
  boolean skippedOthers() {
    return skippedOthers;
  }

  void add(int log, Advertisement advertisement) {
    boolean aired = advertisement.wasAired();
    if (!part.keepsSender(advertisement)) {
      filtered += aired ? 1 : 0;
      return;
    }
    AdStructures structures = AdStructures.of(advertisement.data());
    Bytes payload = null;
    boolean whole = structures.fault() == null;
    boolean listed = false;
    List<String> marks = new ArrayList<>();
    List<AdStructures.Structure> extras = new ArrayList<>();
    for (AdStructures.Structure structure : structures.all()) {
      listed |= selector.isListedIn(structure);
      Bytes value = payload == null ? selector.payloadOf(structure) : null;
      if (value != null) {
        payload = value;
        whole = structure.whole();
      } else if (!selector.isListedAloneIn(structure)) {
        marks.add(structure.describe());
        if (structure.whole()) {
          extras.add(structure);
        }
      }
      if (aired && structure.whole()) {
        tally(structure);
      }
    }
    if (structures.fault() != null && (payload == null || whole)) {
      marks.add("stray bytes");
    }
    String sender = senderOf(advertisement, log);
    if (aired && sender != null && senders.size() < MAX_ADDRESSES) {
      senders.add(sender);
    }
    boolean isSelected = payload != null || listed;
    // A prefix picks among what is selected, and must not hide what else an address sends.
    if (isSelected && !part.keepsData(advertisement.data())) {
      filtered += aired ? 1 : 0;
      return;
    }
    overflowed |= isSelected && selected.size() == MAX_KEPT;
    if (overflowed || (!isSelected && !keepsOther(advertisement, sender, log, marks))) {
      return;
    }
    Bytes data =
        isSelected ? Objects.requireNonNullElse(payload, Bytes.EMPTY) : advertisement.data();
    RecordStamp stamp = advertisement.stamp();
    long micros = Math.max(-MAX_MICROS, Math.min(MAX_MICROS, stamp.micros()));
    (isSelected ? selected : others)
        .add(
            new HeardAdvertisement(
                advertisement.with(
                    new RecordStamp(
                        stamp.file(),
                        stamp.frame(),
                        micros,
                        stamp.clock(),
                        stamp.radio(),
                        stamp.signal()),
                    sender,
                    payloads.computeIfAbsent(data, same -> same)),
                log,
                whole || (payload == null && listed),
                advertisement.data().length(),
                List.copyOf(marks),
                knownExtras.computeIfAbsent(List.copyOf(extras), same -> same)));
    if (isSelected && sender != null) {
      selectedSenders.add(sender);
    }
  }

  /** Says who advertised, and the services and makers seen most often. */
  String contents() {
    String commonest =
        contents.entrySet().stream()
            .sorted(
                Map.Entry.<String, Long>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(COMMONEST)
            .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
            .collect(Collectors.joining(", "));
    return EnglishText.count(senders.size(), "advertiser")
        + (commonest.isEmpty() ? "" : "; most often " + commonest);
  }

  private boolean keepsOther(
      Advertisement advertisement, @Nullable String sender, int log, List<String> marks) {
    if (advertisement.evidence() == Advertisement.Evidence.UNSENT) {
      return false;
    }
    boolean wanted =
        sender == null
            ? advertisement.evidence() == Advertisement.Evidence.DAMAGED
            : selectedSenders.contains(sender);
    if (wanted && repeats < MAX_KEPT / 2) {
      repeats++;
      return true;
    }
    if (sender == null) {
      return false;
    }
    Kind kind = new Kind(sender, log, advertisement.traits(), marks);
    if (kinds.size() < (wanted ? 2 : 1) * MAX_ADDRESSES) {
      return kinds.add(kind);
    }
    skippedOthers |= !kinds.contains(kind);
    return false;
  }

  /** Two hosts each have a set 1. */
  private static @Nullable String senderOf(Advertisement advertisement, int log) {
    String sender = advertisement.sender();
    return log > 0 && sender != null && sender.startsWith("host ")
        ? sender + " of log " + (log + 1)
        : sender;
  }

  private void tally(AdStructures.Structure structure) {
    if (structure.content().length() < structure.value().length()
        && contents.size() < MAX_ADDRESSES) {
      contents.merge(structure.describe(), 1L, Long::sum);
    }
  }
}
