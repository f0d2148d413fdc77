package org.meshaudit.adversaries.internal.cover;

import static org.meshaudit.games.strategy.Party.ALICE;

import java.util.List;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;

/** Cover traffic must weigh what real traffic weighs. */
public final class Volume implements Distinguisher {
  @Override
  public String id() {
    return "cover/volume";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or stays silent. Eve compares the number and the lengths of her long frames with those of an idle turn.";
  }

  @Override
  public Scene scene() {
    return Silence.SCENE;
  }

  @Override
  public boolean guess(View view) {
    List<Sighting> seen = Traffic.longOnes(view, view.from(ALICE));
    return !lengths(seen, Silence.IDLE).equals(lengths(seen, Silence.FIRST));
  }

  private static List<Integer> lengths(List<Sighting> seen, String phase) {
    return seen.stream()
        .filter(each -> each.phase().equals(phase))
        .map(each -> each.frame().length())
        .toList();
  }
}
