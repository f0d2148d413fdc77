package org.meshaudit.adversaries.internal.cover;

import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;

/** A real message must wait for the turn that a dummy would have had. */
public final class Rhythm implements Distinguisher {
  @Override
  public String id() {
    return "cover/schedule";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or stays silent. Eve watches for a message that is off the beat of her turns.";
  }

  @Override
  public Scene scene() {
    return Silence.SCENE;
  }

  @Override
  public boolean guess(View view) {
    return view.messages().stream().map(seen -> seen.round() % Silence.PERIOD).distinct().count()
        > 1;
  }
}
