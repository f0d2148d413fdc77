package org.meshaudit.adversaries.internal.cover;

import static org.meshaudit.games.strategy.Party.ALICE;

import java.util.List;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** Cover traffic must weigh what real traffic weighs. */
public final class Volume implements Distinguisher {
  @Override
  public String id() {
    return "cover/volume";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or stays silent. Eve compares the number and the lengths of her messages with those of an idle turn.";
  }

  @Override
  public Scene scene() {
    return Silence.SCENE;
  }

  @Override
  public boolean guess(View view) {
    return !lengths(view, Silence.IDLE).equals(lengths(view, Silence.FIRST));
  }

  private static List<Integer> lengths(View view, String phase) {
    return view.messages(ALICE, phase).stream().map(Bytes::length).toList();
  }
}
