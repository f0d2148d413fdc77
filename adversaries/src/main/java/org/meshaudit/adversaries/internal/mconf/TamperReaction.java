package org.meshaudit.adversaries.internal.mconf;

import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;

/** Only the receiver can tell that a message is damaged, so only the receiver can complain. */
public final class TamperReaction implements Distinguisher {
  @Override
  public String id() {
    return "mconf/tamper-reaction";
  }

  @Override
  public String description() {
    return "Eve gives Bob and Carol the same damaged copies of Alice's message, and takes the one who then says more for its receiver.";
  }

  @Override
  public Scene scene() {
    return Tampering.SCENE;
  }

  @Override
  public boolean guess(View view) {
    return Tampering.carolReacts(view, Tampering.DAMAGED);
  }
}
