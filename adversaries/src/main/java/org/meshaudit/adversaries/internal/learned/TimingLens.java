package org.meshaudit.adversaries.internal.learned;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;

/** In which rounds, and in which order, frames are sent. */
final class TimingLens implements Lens {
  private enum Kind {
    IN_ROUND("the number of frames that %s sends in round %d"),
    BYTES_IN_ROUND("the number of bytes that %s sends in round %d"),
    BY_ROUND("the number of frames that %s has sent by round %d"),
    GAP("the number of %s's frames that come %d rounds after the last of the same length"),
    LONG_GAP("the number of %s's long frames that come %d rounds after the last"),
    LONG_PLACE("the number of %s's long frames that follow %d other frames in their round");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private record Timed(Party party, Kind kind) implements Row {
    @Override
    public String describe(int index) {
      return kind.words.replace("%s", party.name()).replace("%d", Integer.toString(index));
    }
  }

  @Override
  public void look(View view, Sheet sheet) {
    int width = view.rounds() + 1;
    for (Party party : Lens.honest(view)) {
      List<Sighting> all = view.from(party);
      Set<Sighting> longOnes = new HashSet<>(Traffic.longOnes(view, all));
      int[] frames = sheet.counters(new Timed(party, Kind.IN_ROUND), width);
      Map<Integer, Integer> lastOfLength = new HashMap<>();
      int lastLong = 0;
      for (Sighting seen : all) {
        int place = frames[seen.round()]++;
        sheet.counters(new Timed(party, Kind.BYTES_IN_ROUND), width)[seen.round()] +=
            seen.frame().length();
        Integer last = lastOfLength.put(seen.frame().length(), seen.round());
        if (last != null) {
          sheet.counters(new Timed(party, Kind.GAP), width)[seen.round() - last]++;
        }
        if (longOnes.contains(seen)) {
          sheet.counters(new Timed(party, Kind.LONG_GAP), width)[seen.round() - lastLong]++;
          sheet.counters(new Timed(party, Kind.LONG_PLACE), place + 1)[place]++;
          lastLong = seen.round();
        }
      }
      int[] sofar = sheet.counters(new Timed(party, Kind.BY_ROUND), width);
      for (int round = 1; round < width; round++) {
        sofar[round] = sofar[round - 1] + frames[round];
      }
    }
  }
}
