package org.meshaudit.crowd.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.internal.relay.Paging;

/**
 * The radio, for engines that follow one message at a time and so do not send in order of time. It
 * packs the entries of one device and step into frames.
 */
final class Airtime {
  private static final int OFFERS = 0;
  private static final int REQUESTS = 1;
  private static final int RESPONSES = 2;

  private final Radio radio;
  private final Ledger ledger;
  private final int devices;
  private final @Nullable Bookings bookings;

  /** Cells of {@link #counts}, by step. Appending misses the cache far less than counting would. */
  private final Agenda log;

  private final int[] counts;
  private int closed;

  Airtime(World world) {
    radio = world.scenario().radio();
    ledger = world.ledger();
    devices = world.scenario().devices();
    bookings = radio.capped() ? new Bookings(world.scenario()) : null;
    log = new Agenda(world.scenario().steps());
    counts = new int[3 * devices];
  }

  // Each way of sending returns the step in which the frame leaves, or SendQueue.NEVER.

  int originate(int device, int step) {
    return frame(Traffic.MESSAGE, device, step, radio.packetBytes());
  }

  int respond(int device, int step) {
    int leaves = bookings == null ? step : bookings.frame(device, step);
    log.add(leaves, RESPONSES * devices + device);
    return leaves;
  }

  int offer(int device, int step) {
    return entry(OFFERS, Paging.DIGEST, device, step);
  }

  int request(int device, int step) {
    return entry(REQUESTS, Paging.REQUEST, device, step);
  }

  void digest(int device, int step, int entries) {
    int perPage = Paging.DIGEST.perPage(radio.link());
    for (int left = entries; left > 0 || left == entries; left -= perPage) {
      frame(Traffic.DIGEST, device, step, cost(Paging.DIGEST, Math.min(left, perPage)));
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
        charge(Traffic.OFFER, Paging.DIGEST, device, counts[OFFERS * devices + device]);
        charge(Traffic.REQUEST, Paging.REQUEST, device, counts[REQUESTS * devices + device]);
        long responses = counts[RESPONSES * devices + device];
        ledger.charge(closed, Traffic.RESPONSE, device, responses * radio.packetBytes());
      }
      Arrays.fill(counts, 0);
      if (bookings != null) {
        bookings.release(closed);
      }
    }
    ledger.closeBefore(step);
  }

  private int frame(Traffic kind, int device, int step, int bytes) {
    int leaves = bookings == null ? step : bookings.frame(device, step);
    ledger.charge(leaves, kind, device, bytes);
    return leaves;
  }

  private int entry(int row, Paging paging, int device, int step) {
    int leaves = bookings == null ? step : bookings.entry(paging, device, step);
    log.add(leaves, row * devices + device);
    return leaves;
  }

  private void charge(Traffic kind, Paging paging, int device, int entries) {
    for (int left = entries; left > 0; left -= paging.perPage(radio.link())) {
      ledger.charge(
          closed, kind, device, cost(paging, Math.min(left, paging.perPage(radio.link()))));
    }
  }

  private int cost(Paging paging, int entries) {
    return radio.cost(paging.frameBytes(entries));
  }
}
