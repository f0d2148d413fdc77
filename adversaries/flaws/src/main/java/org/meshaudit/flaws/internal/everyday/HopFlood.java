package org.meshaudit.flaws.internal.everyday;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;

/** Repeats each datagram behind a hop count, and remembers the latest. */
final class HopFlood {
  static final int HOPS = 8;

  private final int remembered;
  private final Map<Bytes, Integer> seen = new LinkedHashMap<>();
  private List<Bytes> broadcast = new ArrayList<>();

  HopFlood(int remembered) {
    this.remembered = remembered;
  }

  void send(Datagram datagram) {
    pass(datagram.bytes(), HOPS);
  }

  /** A copy with more hops left goes on too, or an early one with none would end the flood. */
  Optional<Datagram> hear(Bytes frame) {
    Optional<Datagram> datagram =
        frame.length() == 0 ? Optional.empty() : Datagram.parse(frame.slice(1));
    if (datagram.isEmpty()) {
      return datagram;
    }
    boolean isNew = !seen.containsKey(frame.slice(1));
    pass(frame.slice(1), Math.min(HOPS, frame.get(0)) - 1);
    return datagram.filter(unused -> isNew);
  }

  List<Bytes> takeBroadcast() {
    List<Bytes> frames = broadcast;
    broadcast = new ArrayList<>();
    return frames;
  }

  private void pass(Bytes datagram, int hops) {
    if (hops > seen.getOrDefault(datagram, Integer.MIN_VALUE)) {
      seen.put(datagram, hops);
      if (hops > 0) {
        broadcast.add(Bytes.concat(Bytes.of((byte) hops), datagram));
      }
      if (seen.size() > remembered) {
        seen.remove(seen.keySet().iterator().next());
      }
    }
  }
}
