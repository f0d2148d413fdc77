package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AdStructures;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.EnglishText;

/** Keeps the advertisements of one service from any number of captures, and counts the rest. */
final class AdvertisementFilter {
  /** At 300 to 600 bytes each, these fit the default heap of a machine with 4 GB. */
  static final int MAX_SIGHTINGS = 1_000_000;

  /** 36,000 years. A corrupt time is held to this, so that sums of times cannot overflow. */
  private static final long MAX_MICROS = 1L << 60;

  private static final int MAX_TALLIED = 200_000;
  private static final int COMMONEST = 8;

  final List<HeardAdvertisement> selected = new ArrayList<>();

  /** The first advertisement of each address that is not of the service. */
  final Map<String, HeardAdvertisement> others = new HashMap<>();

  private final ServiceUuid service;
  private final Map<Bytes, Bytes> payloads = new HashMap<>();
  private final Map<String, Long> contents = new HashMap<>();
  private boolean overflowed;

  AdvertisementFilter(ServiceUuid service) {
    this.service = service;
  }

  boolean overflowed() {
    return overflowed;
  }

  void add(String file, Advertisement advertisement) {
    AdStructures structures = AdStructures.of(advertisement.data());
    AdStructures.Structure data = null;
    boolean listed = false;
    List<String> marks = new ArrayList<>();
    for (AdStructures.Structure structure : structures.all()) {
      listed |= service.isListedIn(structure);
      if (data == null && service.isDataOf(structure)) {
        data = structure;
      } else if (!service.isListedIn(structure)
          || structure.value().length() > service.uuid().length()) {
        marks.add(structure.describe());
      }
      tally(structure);
    }
    if (structures.fault() != null && (data == null || data.whole())) {
      marks.add("stray bytes");
    }
    Bytes payload = data == null ? Bytes.EMPTY : data.value().slice(service.uuid().length());
    String sender = advertisement.sender();
    HeardAdvertisement sighting =
        new HeardAdvertisement(
            new FrameLocation(file, advertisement.frame()),
            Math.max(-MAX_MICROS, Math.min(MAX_MICROS, advertisement.micros())),
            sender,
            advertisement.traits(),
            overflowed || data == null ? payload : payloads.computeIfAbsent(payload, same -> same),
            data == null || data.whole(),
            advertisement.data().length(),
            List.copyOf(marks));
    if (data != null || listed) {
      overflowed |= selected.size() == MAX_SIGHTINGS;
      if (!overflowed) {
        selected.add(sighting);
      }
    } else if (sender != null && others.size() < MAX_TALLIED) {
      others.putIfAbsent(sender, sighting);
    }
  }

  /** Says who advertised, and the services and makers seen most often. */
  String contents() {
    Set<String> senders = new HashSet<>(others.keySet());
    selected.stream()
        .map(HeardAdvertisement::sender)
        .filter(Objects::nonNull)
        .forEach(senders::add);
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

  private void tally(AdStructures.Structure structure) {
    if (structure.type() == 0x16 || structure.type() == 0xff) {
      contents.merge(structure.describe(), 1L, Long::sum);
    }
  }
}
