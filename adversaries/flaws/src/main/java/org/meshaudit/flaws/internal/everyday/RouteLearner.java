package org.meshaudit.flaws.internal.everyday;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.protocol.Bytes;

/**
 * Learns its neighbours from their beacons, and relays only once they have been the same for a
 * while, as a mesh that computes routes does.
 */
final class RouteLearner implements FramePath {
  private static final long BEACON_MS = 1_000;
  private static final long SILENCE_MS = 2 * BEACON_MS;
  private static final long QUIET_MS = 5_000;

  /** A neighbour that leaves is missed after a silence, and then the quiet begins. */
  static final int SETTLE_STEPS =
      (int) ((SILENCE_MS + QUIET_MS + BEACON_MS) / Game.ROUND.toMillis());

  /** A beacon is an address alone, and shorter than any datagram. */
  private final Bytes beacon;

  private final Map<Bytes, Long> lastHeardMs = new HashMap<>();
  private long changedMs;
  private long nextBeaconMs;

  RouteLearner(Bytes address) {
    beacon = address;
  }

  @Override
  public List<Bytes> receive(long nowMs, List<Bytes> heard) {
    boolean changed = lastHeardMs.values().removeIf(last -> nowMs - last > SILENCE_MS);
    for (Bytes frame : heard) {
      changed |= frame.length() == beacon.length() && lastHeardMs.put(frame, nowMs) == null;
    }
    changedMs = changed ? nowMs : changedMs;
    return heard;
  }

  @Override
  public List<Bytes> transmit(long nowMs, List<Bytes> frames) {
    List<Bytes> sent = new ArrayList<>(frames);
    sent.removeIf(frame -> nowMs - changedMs < QUIET_MS && frame.get(0) < HopFlood.HOPS);
    if (nowMs >= nextBeaconMs) {
      nextBeaconMs = nowMs + BEACON_MS;
      sent.add(beacon);
    }
    return sent;
  }
}
