package org.meshaudit.adversaries.internal.mconf;

import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;

/** An acknowledgement, a synchronisation, or anything else that a receipt sets off. */
public final class ReceiptReaction implements Distinguisher {
  @Override
  public String id() {
    return "mconf/receipt-reaction";
  }

  @Override
  public String description() {
    return "Bob and Carol get Alice's message in the same round. Eve takes the one who then says more, beside passing it on, for its receiver.";
  }

  @Override
  public Scene scene() {
    return Tampering.SCENE;
  }

  @Override
  public boolean guess(View view) {
    return Tampering.carolReacts(view, Tampering.INTACT);
  }
}
