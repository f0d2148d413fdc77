package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.Pacing;

/** The relay's {@code Wants} turned inside out: one message, and every device that waits for it. */
final class WaitingDevices {
  /** Sends a request that quotes {@code holder}'s listing. */
  @FunctionalInterface
  interface Requests {
    void send(int device, int holder);
  }

  private final long[] wanting;
  private final long[] spokenOf;
  private final long[] due;
  private final char[] latest;
  private final byte[] postponements;
  private final byte[] attempts;
  private final IntsByStep timers = new IntsByStep(RelaySettings.KEEP_STEPS);
  private final Requests requests;
  private final RandomSource random;
  private char[] neighbours = {};
  private int age;

  WaitingDevices(int devices, Requests requests, RandomGenerator random) {
    this.requests = requests;
    this.random = RandomSource.of(random::nextLong, random::nextInt);
    wanting = BitSets.empty(devices);
    spokenOf = BitSets.empty(devices);
    due = BitSets.empty(devices);
    latest = new char[devices];
    postponements = new byte[devices];
    attempts = new byte[devices];
  }

  void reset() {
    Arrays.fill(wanting, 0);
    Arrays.fill(due, 0);
    timers.clear();
  }

  /** Starts a step, {@code messageAge} steps after the message was born. */
  void begin(int messageAge, char[] neighbourCounts) {
    age = messageAge;
    neighbours = neighbourCounts;
    for (int i = timers.size(age) - 1; i >= 0; i--) {
      int device = timers.get(age, i);
      due[device >>> 6] |= wanting[device >>> 6] & (1L << device);
    }
  }

  void offered(int word, long devices, int holder) {
    long first = devices & ~wanting[word];
    spokenOf[word] = (spokenOf[word] | devices) & ~first;
    wanting[word] |= first;
    for (long bits = devices; bits != 0; bits &= bits - 1) {
      latest[BitSets.lowest(word, bits)] = (char) holder;
    }
    for (; first != 0; first &= first - 1) {
      int device = BitSets.lowest(word, first);
      postponements[device] = 0;
      attempts[device] = 0;
      timers.add(age + Pacing.patience(neighbours[device], random), device);
    }
  }

  void requestedByAnother(int word, long devices) {
    spokenOf[word] |= devices;
  }

  void arrived(int word, long devices) {
    wanting[word] &= ~devices;
    due[word] &= ~devices;
  }

  void act(long[] awake) {
    for (int word = 0; word < due.length; word++) {
      for (long bits = due[word] & (spokenOf[word] | awake[word]); bits != 0; bits &= bits - 1) {
        act(BitSets.lowest(word, bits), awake);
      }
    }
  }

  private void act(int device, long[] awake) {
    if (BitSets.has(spokenOf, device) && postponements[device] < Pacing.POSTPONEMENTS) {
      postponements[device]++;
      BitSets.remove(due, device);
      timers.add(age + Pacing.patience(neighbours[device], random), device);
    } else if (BitSets.has(awake, device)) {
      requests.send(device, latest[device]);
      BitSets.remove(due, device);
      if (++attempts[device] == Pacing.ATTEMPTS) {
        BitSets.remove(wanting, device);
      } else {
        timers.add(age + Pacing.retry(neighbours[device], random), device);
      }
    }
    BitSets.remove(spokenOf, device);
  }
}
