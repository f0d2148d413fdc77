package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;

import java.util.List;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;

/** Compression, or padding that is left off, makes the length of a frame follow its text. */
public final class Length implements Distinguisher {
  @Override
  public String id() {
    return "mconf/length";
  }

  @Override
  public String description() {
    return "Alice sends zeros, then more zeros or texts that neither compress nor end in zeros. Eve watches whether her frames grow.";
  }

  @Override
  public Scene scene() {
    return Texts.SCENE;
  }

  @Override
  public boolean guess(View view) {
    return longest(view.from(ALICE)) > longest(view.from(ALICE, Texts.CONTROL));
  }

  private static int longest(List<Sighting> seen) {
    return seen.stream().mapToInt(each -> each.frame().length()).max().orElse(0);
  }
}
