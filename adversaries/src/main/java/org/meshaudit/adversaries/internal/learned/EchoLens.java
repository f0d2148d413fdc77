package org.meshaudit.adversaries.internal.learned;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/** Who passes on whose messages, and when. */
final class EchoLens implements Lens {
  private static final int QUOTE_BYTES = 4;
  private static final int FOLLOWED = 2;

  private record Echoes(Party party, Party origin, int ordinal, String phase) implements Row {
    @Override
    public String describe(int index) {
      String message = origin + "'s long frame " + (ordinal + 1);
      return switch (index) {
            case 0 -> "the number of times that " + party + " passes on " + message;
            case 1 -> "the sum of the rounds in which " + party + " passes on " + message;
            default -> "the number of " + party + "'s frames that quote a hash of " + message;
          }
          + Lens.during(phase);
    }
  }

  @Override
  public void look(View view, Sheet sheet) {
    Set<Bytes> known = new HashSet<>();
    Map<Party, Integer> originated = new HashMap<>();
    List<Sighting> all = view.sightings().stream().filter(seen -> seen.from().isHonest()).toList();
    for (Sighting first : Traffic.longOnes(view, all)) {
      Bytes mark = Traffic.mark(first.frame());
      int ordinal =
          known.add(mark) ? originated.merge(first.from(), 1, Integer::sum) - 1 : FOLLOWED;
      if (ordinal < FOLLOWED) {
        follow(first, ordinal, all, sheet);
      }
    }
  }

  private static void follow(Sighting first, int ordinal, List<Sighting> all, Sheet sheet) {
    Bytes frame = first.frame();
    Bytes mark = Traffic.mark(frame);
    List<Bytes> quotes =
        IntStream.rangeClosed(0, Math.min(2, frame.length()))
            .mapToObj(header -> Sha256.of(frame.slice(header)).slice(0, QUOTE_BYTES))
            .toList();
    for (Sighting seen : all) {
      boolean carries = seen.frame().contains(mark);
      if (carries || quotes.stream().anyMatch(seen.frame()::contains)) {
        for (String phase : Lens.spans(seen)) {
          int[] row = sheet.counters(new Echoes(seen.from(), first.from(), ordinal, phase), 3);
          row[carries ? 0 : 2]++;
          row[1] += carries ? seen.round() : 0;
        }
      }
    }
  }
}
