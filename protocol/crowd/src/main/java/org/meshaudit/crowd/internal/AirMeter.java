package org.meshaudit.crowd.internal;

import java.util.BitSet;
import java.util.Optional;

/** Counts the honest frames of a run on real frames, and how a hostile device's neighbours fare. */
final class AirMeter {
  private final CrowdScenario scenario;
  private final int hostile;
  private final BitSet near = new BitSet();
  private long sent;
  private long inRange;
  private long received;
  private long sentNear;
  private long pairsNear;
  private long inTimeNear;

  /** Takes -1 for no hostile device. */
  AirMeter(CrowdScenario scenario, Topology start, int hostile) {
    this.scenario = scenario;
    this.hostile = hostile;
    if (hostile >= 0) {
      start.forEachHearer(hostile, near::set);
    }
  }

  void sent(int device, Topology topology) {
    if (device != hostile) {
      sent++;
      sentNear += near.get(device) ? 1 : 0;
      inRange += topology.degree(device);
      inRange -= hostile >= 0 && topology.reaches(device, hostile) ? 1 : 0;
    }
  }

  void received(int device, int sender) {
    received += device != hostile && sender != hostile ? 1 : 0;
  }

  /** Takes a message whose delivery counts. */
  void created(int origin) {
    pairsNear += near.get(origin) ? scenario.honestDevices() - 1 : near.cardinality();
  }

  void arrivedInTime(int origin, int device) {
    inTimeNear += near.get(origin) || near.get(device) ? 1 : 0;
  }

  AirStatistics total() {
    double deviceSeconds = (double) scenario.honestDevices() * scenario.seconds();
    return new AirStatistics(
        sent / deviceSeconds,
        inRange / deviceSeconds,
        inRange == 0 ? 0 : (double) received / inRange,
        near.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new AirStatistics.NearHostile(
                    near.cardinality(),
                    (double) sentNear / near.cardinality() / scenario.seconds(),
                    pairsNear == 0
                        ? Optional.empty()
                        : Optional.of((double) inTimeNear / pairsNear))));
  }
}
