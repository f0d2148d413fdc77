package org.meshaudit.traces.internal.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.meshaudit.traces.internal.air.Advertisement;

/** When one capture lost an advertisement that it shows was sent. */
final class DamageTimes {
  static final DamageTimes NONE = new DamageTimes(List.of());

  private final Map<String, NavigableSet<Long>> bySender = new HashMap<>();
  private final NavigableSet<Long> ofAnyone = new TreeSet<>();

  DamageTimes(List<HeardAdvertisement> damaged) {
    for (HeardAdvertisement one : damaged) {
      if (one.is(Advertisement.Evidence.UNSENT)) {
        continue;
      }
      String sender = one.sender();
      (sender == null ? ofAnyone : bySender.computeIfAbsent(sender, unused -> new TreeSet<>()))
          .add(one.micros());
    }
  }

  /** Returns whether something from {@code sender} was lost within {@code reach} of a time. */
  boolean from(String sender, long micros, long reach) {
    return within(bySender.getOrDefault(sender, Collections.emptyNavigableSet()), micros, reach);
  }

  /** Returns whether something that names no sender was. */
  boolean fromAnyone(long micros, long reach) {
    return within(ofAnyone, micros, reach);
  }

  private static boolean within(NavigableSet<Long> times, long micros, long reach) {
    Long next = times.ceiling(micros - reach);
    return next != null && next <= micros + reach;
  }
}
