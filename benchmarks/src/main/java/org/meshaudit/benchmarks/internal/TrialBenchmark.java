package org.meshaudit.benchmarks.internal;

import java.util.List;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.stats.Tally;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Whole trials against the hardened protocol: keys, devices, rounds, the adversary and the tally.
 */
@State(Scope.Thread)
public class TrialBenchmark {
  private final Trials triangulation = new Trials(Blueprint.HARDENED, Trials.TRIANGULATION);
  private final Trials forwarding = new Trials(Blueprint.HARDENED, "mint/forwarding");

  @Benchmark
  @OperationsPerInvocation(2)
  public List<Tally> triangulation() {
    return triangulation.next();
  }

  @Benchmark
  public List<Tally> forwarding() {
    return forwarding.next();
  }
}
