package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;

import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.Property;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** Compression, or padding that is left off, makes the length of a message follow its text. */
public final class Length implements Distinguisher {
  @Override
  public String id() {
    return "mconf/length";
  }

  @Override
  public String description() {
    return "Alice sends zeros, then more zeros or texts that neither compress nor end in zeros. Eve watches whether her messages grow.";
  }

  @Override
  public Property property() {
    return Property.CONTENT;
  }

  @Override
  public Scene scene() {
    return Texts.SCENE;
  }

  /**
   * A message may take several frames, so this weighs turns. Half a byte allows for a varying
   * stamp.
   */
  @Override
  public boolean guess(View view) {
    int control = Math.max(bytes(view, Texts.CONTROL), bytes(view, Texts.LATE_CONTROL));
    return bytes(view, Texts.RANDOM) > (Scenes.BURST - 2) * (control + 0.5);
  }

  static int bytes(View view, String phase) {
    return view.messages(ALICE, phase).stream().mapToInt(Bytes::length).sum();
  }
}
