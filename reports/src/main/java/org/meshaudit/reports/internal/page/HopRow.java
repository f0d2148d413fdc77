package org.meshaudit.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshaudit.games.internal.run.CheckResult;

/** A {@code hybrid/} check as a step from one hybrid to the next. */
public record HopRow(String from, String to, CheckResult check) {
  private static final Pattern ID = Pattern.compile("hybrid/hyb([\\d.]+)-hyb([\\d.]+)");

  /** Joins hops end to end. Where some were not selected, a chain falls into pieces. */
  public static List<List<HopRow>> chains(List<CheckResult> checks) {
    List<List<HopRow>> chains = new ArrayList<>();
    for (CheckResult check : checks) {
      Matcher id = ID.matcher(check.id());
      if (id.matches()) {
        HopRow hop = new HopRow("Hyb" + id.group(1), "Hyb" + id.group(2), check);
        chains.stream()
            .filter(chain -> chain.get(chain.size() - 1).to().equals(hop.from()))
            .findFirst()
            .ifPresentOrElse(
                chain -> chain.add(hop), () -> chains.add(new ArrayList<>(List.of(hop))));
      }
    }
    return chains;
  }
}
