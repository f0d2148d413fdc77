package org.meshaudit.traces.internal.check;

import java.io.IOException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.sim.Fault;
import org.meshaudit.traces.internal.sim.Recorder;
import org.meshaudit.traces.internal.sim.RecordingPlan;

/** Counts the verdicts on many recordings: {@code Calibration SEEDS DEVICES MINUTES [FAULT]}. */
public final class Calibration {
  private Calibration() {}

  public static void main(String[] args) throws IOException {
    int seeds = Integer.parseInt(args[0]);
    Map<String, Map<String, Integer>> counts = new TreeMap<>();
    long first = new SecureRandom().nextInt(1 << 30);
    for (long seed = first; seed < first + seeds; seed++) {
      RecordingPlan plan =
          RecordingPlan.of(
              seed, Integer.parseInt(args[1]), Duration.ofMinutes(Integer.parseInt(args[2])));
      plan = args.length > 3 ? plan.withFault(Fault.valueOf(args[3])) : plan;
      // Sniffer and phone take turns, as do the four rates of loss.
      Recorder.Format format = seed % 2 == 0 ? Recorder.Format.PCAPNG : Recorder.Format.BTSNOOP;
      double loss = List.of(0.0, 0.1, 0.3, 0.5).get((int) (seed / 2 % 4));
      Bytes file = Packets.record(plan.withLoss(loss), format);
      Set<String> verdicts = new TreeSet<>();
      for (Map.Entry<TraceRule, RuleResult> rule :
          ScriptedAir.check(TraceSettings.DEFAULT, file).outcomes().entrySet()) {
        if (rule.getValue().status() != RuleResult.Status.PASS) {
          verdicts.add(rule.getKey() + "=" + rule.getValue().status());
          if (args.length == 3) {
            System.err.println("seed " + seed + ", " + format + ", loss " + loss + ": " + rule);
          }
        }
      }
      counts
          .computeIfAbsent("loss " + loss, unused -> new TreeMap<>())
          .merge(verdicts.isEmpty() ? "pass" : verdicts.toString(), 1, Integer::sum);
    }
    System.out.println("seeds " + first + " to " + (first + seeds - 1));
    counts.forEach((loss, verdicts) -> System.out.println(loss + ": " + verdicts));
  }
}
