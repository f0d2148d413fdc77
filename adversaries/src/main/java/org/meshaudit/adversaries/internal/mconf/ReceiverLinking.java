package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;

/** A value that stays the same for a receiver links messages, even if nobody can compute it. */
public final class ReceiverLinking implements Distinguisher {
  @Override
  public String id() {
    return "mconf/receiver-linking";
  }

  @Override
  public String description() {
    return "Alice writes to Bob, to Carol, and then several times to one of them. Eve looks for bytes that those messages share with just one of the first two.";
  }

  @Override
  public Scene scene() {
    return Receivers.SCENE;
  }

  @Override
  public boolean guess(View view) {
    return Receivers.marksOf(CAROL, view).size() > Receivers.marksOf(BOB, view).size();
  }
}
