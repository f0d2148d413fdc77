package org.meshaudit.traces.internal.check;

import static org.meshaudit.traces.internal.Packets.ALICE;

import java.security.SecureRandom;
import java.util.SplittableRandom;
import org.meshaudit.protocol.Bytes;

/**
 * Counts how often {@code trace/bias} fails on random messages, one bit of which is set with the
 * given chance: {@code BiasCalibration RUNS MESSAGES CHANCE}.
 */
public final class BiasCalibration {
  private BiasCalibration() {}

  public static void main(String[] args) {
    long seed = new SecureRandom().nextLong();
    int runs = Integer.parseInt(args[0]);
    int failed = failures(seed, runs, Integer.parseInt(args[1]), Double.parseDouble(args[2]));
    System.out.println("seed " + seed + ": " + failed + " of " + runs + " fail");
  }

  static int failures(long seed, int runs, int messages, double chance) {
    SplittableRandom random = new SplittableRandom(seed);
    TraceSettings settings = TraceSettings.DEFAULT;
    int failed = 0;
    for (int run = 0; run < runs; run++) {
      ScriptedAir air = new ScriptedAir(random.nextLong());
      for (int i = 0; i < messages; i++) {
        byte[] frame = air.message().toArray();
        frame[32] &= 0x7f;
        frame[100] = (byte) ((frame[100] & 0xfe) | (random.nextDouble() < chance ? 1 : 0));
        air.send(ALICE, 30 * i, Bytes.of(frame));
      }
      AdvertisementFilter filter = new AdvertisementFilter(settings);
      air.all.forEach(one -> filter.add(0, one));
      JudgedTraffic traffic = JudgedTraffic.of(filter.selected, filter.others, settings, false);
      failed += TraceRule.BIAS.judge(traffic).status() == RuleResult.Status.FAIL ? 1 : 0;
    }
    return failed;
  }
}
