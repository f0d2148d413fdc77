package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.Pacing;

/** The relay's {@code Want} turned inside out: one message, and every device that waits for it. */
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
  private final char[] dueAge;
  private final char[] spokenOfAge;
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
    dueAge = new char[devices];
    spokenOfAge = new char[devices];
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
      due[device >>> 6] |= dueAge[device] == age ? wanting[device >>> 6] & (1L << device) : 0;
    }
  }

  void offered(int word, long devices, int holder) {
    long first = devices & ~wanting[word];
    spokenOf[word] = (spokenOf[word] | devices) & ~first;
    wanting[word] |= first;
    for (long bits = devices; bits != 0; bits &= bits - 1) {
      latest[BitSets.lowest(word, bits)] = (char) holder;
      spokenOfAge[BitSets.lowest(word, bits)] = (char) age;
    }
    for (; first != 0; first &= first - 1) {
      int device = BitSets.lowest(word, first);
      postponements[device] = 0;
      attempts[device] = 0;
      dueAt(device, age + Pacing.patience(neighbours[device], random));
    }
  }

  void requestedByAnother(int word, long devices) {
    spokenOf[word] |= devices;
    for (long bits = devices & wanting[word]; bits != 0; bits &= bits - 1) {
      spokenOfAge[BitSets.lowest(word, bits)] = (char) age;
    }
  }

  void arrived(int word, long devices) {
    wanting[word] &= ~devices;
    due[word] &= ~devices;
  }

  void act(long[] awake) {
    for (int word = 0; word < due.length; word++) {
      for (long bits = due[word] & awake[word]; bits != 0; bits &= bits - 1) {
        int device = BitSets.lowest(word, bits);
        if (!postpone(device)) {
          ask(device);
        }
      }
    }
  }

  /** Has a waiting device ask the last holder that it heard of. */
  void ask(int device) {
    requests.send(device, latest[device]);
    dueAt(device, age + Pacing.retry(neighbours[device], random));
    if (++attempts[device] == Pacing.ATTEMPTS) {
      BitSets.remove(wanting, device);
    }
  }

  private boolean postpone(int device) {
    boolean waits = BitSets.has(spokenOf, device) && postponements[device] < Pacing.POSTPONEMENTS;
    BitSets.remove(spokenOf, device);
    if (!waits) {
      return false;
    }
    postponements[device]++;
    int from = Math.max(spokenOfAge[device], dueAge[device]);
    dueAt(device, from + Pacing.patience(neighbours[device], random));
    return dueAge[device] > age;
  }

  private void dueAt(int device, int laterAge) {
    BitSets.remove(due, device);
    dueAge[device] = (char) laterAge;
    timers.add(laterAge, device);
  }
}
