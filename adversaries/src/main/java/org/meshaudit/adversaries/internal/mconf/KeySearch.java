package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.Collection;
import org.meshaudit.adversaries.internal.Fingerprints;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** The receiver's name on the envelope. */
public final class KeySearch implements Distinguisher {
  private static final int RUN = 3;

  @Override
  public String id() {
    return "mconf/key-search";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or to Carol. Eve searches the frame for either end of Carol's public key or of a hash of it.";
  }

  @Override
  public Scene scene() {
    return Receivers.SCENE;
  }

  @Override
  public boolean guess(View view) {
    Collection<Bytes> names = Fingerprints.of(view.key(CAROL)).values();
    return Traffic.longFrames(view, ALICE).stream()
        .anyMatch(frame -> names.stream().anyMatch(name -> shows(frame, name)));
  }

  private static boolean shows(Bytes frame, Bytes name) {
    return name.length() >= RUN
        && (frame.contains(name.slice(0, RUN)) || frame.contains(name.slice(name.length() - RUN)));
  }
}
