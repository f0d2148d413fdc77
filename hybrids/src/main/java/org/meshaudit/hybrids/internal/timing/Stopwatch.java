package org.meshaudit.hybrids.internal.timing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.hybrids.internal.timing.TimedReceiver.Honest;
import org.meshaudit.hybrids.internal.timing.TimedReceiver.Role;
import org.meshaudit.protocol.internal.Parts;

/**
 * Times trial decryption of messages that are ours beside messages that are not.
 *
 * @param clock in nanoseconds
 */
public record Stopwatch(Parts parts, LongSupplier clock) {
  /** The chance that an interval misses its gap. */
  public static final double ALPHA = 0.001;

  /** Specimens are made this many at a time, so that sealing seldom comes just before a reading. */
  private static final int BATCH = 50;

  private static final int TICKS_WATCHED = 100;

  /**
   * The gaps of one run.
   *
   * @param open ours less theirs, in the cipher
   * @param control ours less ours, in the cipher
   * @param mailbox ours less theirs, with all that the mailbox then does for a message
   * @param crafted each input that applies less theirs, in the cipher
   * @param usual the median time to open one of ours
   */
  public record Result(
      Gap open, Gap control, Gap mailbox, Map<CraftedInput, Gap> crafted, long usual) {}

  /** Discards {@code warmUp} pairs, in which the JVM compiles the code, and measures the rest. */
  public Result measure(int warmUp, int pairs, Coins coins) {
    List<Map<Role, Long>> opens = new ArrayList<>();
    List<Map<Role, Long>> receipts = new ArrayList<>();
    int total = warmUp + pairs;
    for (int done = 0; done < total; done += BATCH) {
      List<TimedReceiver> batch =
          Stream.generate(() -> new TimedReceiver(parts, coins))
              .limit(Math.min(BATCH, total - done))
              .toList();
      batch.forEach(specimen -> opens.add(specimen.timeOpening(clock)));
      batch.forEach(specimen -> receipts.add(specimen.timeReceiving(clock)));
    }
    List<Map<Role, Long>> measured = opens.subList(warmUp, total);
    long tick = tick();
    Map<CraftedInput, Gap> crafted = new EnumMap<>(CraftedInput.class);
    for (CraftedInput input : TimedReceiver.inputsFor(parts.cipher())) {
      crafted.put(input, gap(measured, new TimedReceiver.Crafted(input), Honest.THEIRS, tick));
    }
    return new Result(
        gap(measured, Honest.OURS, Honest.THEIRS, tick),
        gap(measured, Honest.OURS, Honest.OURS_AGAIN, tick),
        gap(receipts.subList(warmUp, total), Honest.OURS, Honest.THEIRS, tick),
        crafted,
        measured.stream()
            .mapToLong(times -> requireNonNull(times.get(Honest.OURS)))
            .sorted()
            .toArray()[pairs / 2]);
  }

  private static Gap gap(List<Map<Role, Long>> all, Role one, Role other, long tick) {
    return Gap.of(
        all.stream()
            .mapToLong(times -> requireNonNull(times.get(one)) - requireNonNull(times.get(other)))
            .toArray(),
        ALPHA,
        tick);
  }

  /** Returns the smallest step that the clock is seen to take. */
  private long tick() {
    long smallest = Long.MAX_VALUE;
    for (int i = 0; i < TICKS_WATCHED; i++) {
      long start = clock.getAsLong();
      long next = clock.getAsLong();
      while (next == start) {
        next = clock.getAsLong();
      }
      smallest = Math.min(smallest, next - start);
    }
    return smallest;
  }
}
