package org.meshaudit.crowd.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.internal.relay.Paging;

/**
 * The radio, for engines that follow one message at a time and so do not send in order of time. It
 * packs the entries of one device and step into frames.
 */
final class FramePacker {
  private static final int OFFERS = 0;
  private static final int REQUESTS = 1;
  private static final int RESPONSES = 2;

  private final Radio radio;
  private final BandwidthMeter bandwidthMeter;
  private final int devices;
  private final @Nullable SendCapBookings bookings;

  /** Cells of {@link #counts}, by step. Appending misses the cache far less than counting would. */
  private final IntsByStep log;

  private final int[] counts;
  private int closed;

  FramePacker(SimulatedCrowd simulation) {
    radio = simulation.scenario().radio();
    bandwidthMeter = simulation.bandwidthMeter();
    devices = simulation.scenario().devices();
    bookings = radio.capped() ? new SendCapBookings(simulation.scenario()) : null;
    log = new IntsByStep(simulation.scenario().steps());
    counts = new int[3 * devices];
  }

  /** Returns the step in which the frame leaves, or {@link SendQueue#NEVER}. */
  int originate(int device, int step) {
    int leaves = bookings == null ? step : bookings.frame(device, step);
    bandwidthMeter.charge(leaves, TrafficKind.MESSAGE, device, radio.packetBytes());
    return leaves;
  }

  /** Likewise. */
  int respond(int device, int step) {
    int leaves = bookings == null ? step : bookings.frame(device, step);
    log.add(leaves, RESPONSES * devices + device);
    return leaves;
  }

  void offer(int device, int step) {
    log.add(step, OFFERS * devices + device);
  }

  void request(int device, int step) {
    log.add(step, REQUESTS * devices + device);
  }

  void digest(int device, int step, int entries) {
    int perPage = Paging.DIGEST.perPage(radio.link());
    for (int left = entries; left > 0 || left == entries; left -= perPage) {
      bandwidthMeter.charge(
          step, TrafficKind.DIGEST, device, cost(Paging.DIGEST, Math.min(left, perPage)));
    }
  }

  /** Charges all earlier steps. Nothing may be sent in them afterwards. */
  void closeBefore(int step) {
    for (; closed < step; closed++) {
      for (int i = 0; i < log.size(closed); i++) {
        counts[log.get(closed, i)]++;
      }
      log.release(closed);
      for (int device = 0; device < devices; device++) {
        charge(TrafficKind.OFFER, Paging.DIGEST, device, counts[OFFERS * devices + device]);
        charge(TrafficKind.REQUEST, Paging.REQUEST, device, counts[REQUESTS * devices + device]);
        long responses = counts[RESPONSES * devices + device];
        bandwidthMeter.charge(
            closed, TrafficKind.RESPONSE, device, responses * radio.packetBytes());
      }
      Arrays.fill(counts, 0);
      if (bookings != null) {
        bookings.release(closed);
      }
    }
    bandwidthMeter.closeBefore(step);
  }

  private void charge(TrafficKind kind, Paging paging, int device, int entries) {
    for (int left = entries; left > 0; left -= paging.perPage(radio.link())) {
      bandwidthMeter.charge(
          closed, kind, device, cost(paging, Math.min(left, paging.perPage(radio.link()))));
    }
  }

  private int cost(Paging paging, int entries) {
    return radio.cost(paging.frameBytes(entries));
  }
}
