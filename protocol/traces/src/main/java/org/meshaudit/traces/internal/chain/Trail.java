package org.meshaudit.traces.internal.chain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AddressKind;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.RecordStamp;

/** All that one address sent. Two trails are equal only if they are the same object. */
public final class Trail {
  static final Comparator<Trail> IN_TIME =
      Comparator.<Trail>comparingInt(trail -> trail.span.clockSteps())
          .thenComparingLong(Trail::start);

  private record Host(int log, int radio) {}

  final AddressSpan span;
  final Map<DataField, List<SentValue>> fields;
  final List<RecordStamp> ends;
  private final String address;
  private final AddressKind kind;
  private final @Nullable Host host;

  /** Each list is in time order and not empty, and {@code frames} have one sender. */
  public Trail(List<SentValue> frames, Map<DataField, List<SentValue>> fields) {
    this.fields = fields;
    span = new AddressSpan(frames);
    ends = List.of(frames.get(0).stamp(), frames.get(frames.size() - 1).stamp());
    address = String.valueOf(frames.get(0).source().sender());
    kind = AddressKind.of(frames.get(0).source());
    host =
        frames.stream()
            .filter(frame -> frame.source().origin() == Advertisement.Origin.HOST)
            .map(frame -> new Host(frame.log(), frame.stamp().radio()))
            .findFirst()
            .orElse(null);
  }

  public String address() {
    return address;
  }

  public AddressKind kind() {
    return kind;
  }

  /** Returns when it was first heard, in microseconds since 1970. */
  public long start() {
    return span.overall().start();
  }

  public long end() {
    return span.overall().end();
  }

  long life() {
    return end() - start();
  }

  List<SentValue> sent(DataField field) {
    return fields.getOrDefault(field, List.of());
  }

  /** Returns the first sighting of each value of a field. */
  List<SentValue> distinct(DataField field) {
    Set<Bytes> seen = new HashSet<>();
    return sent(field).stream().filter(one -> seen.add(one.value())).toList();
  }

  /** Returns whether a host's log shows both addresses to be its own. */
  boolean sameHost(Trail other) {
    return host != null && host.equals(other.host);
  }

  boolean precedes(Trail other) {
    return span.gapTo(other.span).isPresent();
  }

  /** Returns whether the other was heard at the same time, and is not known to be this device. */
  boolean isBeside(Trail other) {
    return !equals(other) && !sameHost(other) && span.overlaps(other.span);
  }
}
