package org.meshaudit.adversaries.internal.learned;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;

/** Who sent how much. */
final class VolumeLens implements Lens {
  private record Total(Party party, String phase) implements Row {
    @Override
    public String describe(int index) {
      return "the number of "
          + (index == 0 ? "frames" : "bytes")
          + " that "
          + party
          + " sends"
          + Lens.during(phase);
    }
  }

  private record OfLength(Party party, String phase, int length) implements Row {
    @Override
    public String describe(int index) {
      return "the number of "
          + length
          + "-byte frames that "
          + party
          + " sends"
          + Lens.during(phase);
    }
  }

  private record Lead(Party party, Party other, String phase) implements Row {
    @Override
    public String describe(int index) {
      return "the number of "
          + (index == 0 ? "frames" : "bytes")
          + " that "
          + party
          + " sends beyond "
          + other
          + "'s"
          + Lens.during(phase);
    }
  }

  private record Received(Party party) implements Row {
    @Override
    public String describe(int index) {
      return "the number of messages that " + party + "'s device accepts";
    }
  }

  @Override
  public void look(View view, Sheet sheet) {
    Set<String> phases = new LinkedHashSet<>();
    for (Sighting seen : view.sightings()) {
      for (String phase : Lens.spans(seen)) {
        phases.add(phase);
        int[] total = sheet.counters(new Total(seen.from(), phase), 2);
        total[0]++;
        total[1] += seen.frame().length();
        sheet.counters(new OfLength(seen.from(), phase, seen.frame().length()), 1)[0]++;
      }
    }
    List<Party> honest = Lens.honest(view);
    for (String phase : phases) {
      for (int i = 1; i < honest.size(); i++) {
        int[] lead = sheet.counters(new Lead(honest.get(i), honest.get(i - 1), phase), 2);
        for (int unit = 0; unit < lead.length; unit++) {
          lead[unit] =
              sheet.get(new Total(honest.get(i), phase), unit)
                  - sheet.get(new Total(honest.get(i - 1), phase), unit);
        }
      }
    }
    view.receipts().forEach(receipt -> sheet.counters(new Received(receipt.by()), 1)[0]++);
  }
}
