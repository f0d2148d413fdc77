package org.meshaudit.traces.internal.check;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.Records;
import org.meshaudit.traces.internal.sim.Recorder;
import org.meshaudit.traces.internal.sim.RecordingPlan;

/**
 * Counts failures on damaged copies of sound recordings: {@code DamageCalibration SEEDS COPIES}.
 */
public final class DamageCalibration {
  private DamageCalibration() {}

  public static void main(String[] args) {
    long first = args.length > 2 ? Long.parseLong(args[2]) : new SecureRandom().nextInt(1 << 30);
    Map<RecordDamage, Integer> failed = new EnumMap<>(RecordDamage.class);
    for (long seed = first; seed < first + Integer.parseInt(args[0]); seed++) {
      RecordingPlan plan =
          RecordingPlan.of(seed, 2 + (int) (seed % 3), Duration.ofMinutes(15))
              .withLoss(seed / 2 % 2 * 0.2);
      Records records =
          Records.of(
              Packets.record(
                  plan, seed % 2 == 0 ? Recorder.Format.PCAPNG : Recorder.Format.BTSNOOP));
      SplittableRandom random = new SplittableRandom(seed);
      for (RecordDamage damage : RecordDamage.values()) {
        for (int copy = 0; copy < Integer.parseInt(args[1]); copy++) {
          List<String> failures =
              ScriptedAir.failures(
                  ScriptedAir.check(TraceSettings.DEFAULT, damage.apply(records, random)));
          failed.merge(damage, failures.isEmpty() ? 0 : 1, Integer::sum);
          if (!failures.isEmpty()) {
            System.err.println("seed " + seed + ", " + damage + " " + copy + ": " + failures);
          }
        }
      }
    }
    System.out.println("seeds from " + first + ", failures: " + failed);
  }
}
