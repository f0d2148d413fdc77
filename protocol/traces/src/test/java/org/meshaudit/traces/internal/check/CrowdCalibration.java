package org.meshaudit.traces.internal.check;

import java.security.SecureRandom;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts the verdicts of {@code trace/linkability} on sound crowds of several makes: {@code
 * CrowdCalibration RUNS}.
 */
public final class CrowdCalibration {
  private CrowdCalibration() {}

  public static void main(String[] args) {
    long first = args.length > 1 ? Long.parseLong(args[1]) : new SecureRandom().nextInt(1 << 30);
    Map<String, Integer> counts = new TreeMap<>();
    for (long seed = first; seed < first + Integer.parseInt(args[0]); seed++) {
      AppCrowd crowd = AppCrowd.sound(seed);
      RuleResult result = crowd.judge();
      String verdict = result.status() + (crowd.unaccompanied.isEmpty() ? "" : " with a lone make");
      counts.merge(verdict, 1, Integer::sum);
      if (result.status() != RuleResult.Status.PASS) {
        System.err.println("seed " + seed + ", " + verdict + ": " + result.describe(false));
      }
    }
    System.out.println("seeds from " + first + ": " + counts);
  }
}
