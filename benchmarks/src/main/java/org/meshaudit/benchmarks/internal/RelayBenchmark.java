package org.meshaudit.benchmarks.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SendBudget;
import org.meshaudit.protocol.internal.relay.SmartRelay;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One step of a relay with the default timing. Two relays hear each other, and in each step of 100
 * ms one of them takes in a new message: the traffic of 300 devices, with 3,000 messages held. One
 * phone could not pass all that on, so their radios have no limit.
 */
@State(Scope.Thread)
public class RelayBenchmark {
  private static final long STEP_MS = 100;

  private final RandomSource random = new SplittableRandom(1)::nextLong;
  private final Relay near =
      new SmartRelay(
          Link.BLE, Timing.DEFAULT, 0, new SplittableRandom(2)::nextLong, SendBudget.UNLIMITED);
  private final Relay far =
      new SmartRelay(
          Link.BLE, Timing.DEFAULT, 0, new SplittableRandom(3)::nextLong, SendBudget.UNLIMITED);
  private List<Bytes> fromFar = List.of();
  private long nowMs;

  @org.openjdk.jmh.annotations.Setup
  public void fill() {
    while (nowMs < Timing.DEFAULT.keep().toMillis()) {
      step();
    }
    if (far.held() < 0.9 * near.held()) {
      throw new IllegalStateException(
          "the far relay holds " + far.held() + " of " + near.held() + " messages");
    }
  }

  @Benchmark
  @OperationsPerInvocation(2)
  public List<Bytes> step() {
    nowMs += STEP_MS;
    Bytes message =
        new Frame(Frame.Kind.MESSAGE, Coins.bytes(random, Frame.bodyBytes(Link.BLE))).encode();
    near.hear(nowMs, Stream.concat(Stream.of(message), fromFar.stream()).toList());
    far.hear(nowMs, near.transmit(nowMs));
    fromFar = far.transmit(nowMs);
    return fromFar;
  }
}
