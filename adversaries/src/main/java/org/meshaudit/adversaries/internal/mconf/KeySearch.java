package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.List;
import java.util.Set;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** The receiver's name on the envelope. */
public final class KeySearch implements Distinguisher {
  /** Chance seldom puts this many bytes of a name anywhere. Fewer must keep their place. */
  private static final int RUN = 4;

  @Override
  public String id() {
    return "mconf/key-search";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or to Carol. Eve searches her frames for either end of Carol's public key or of a hash of it, down to a single byte.";
  }

  @Override
  public Scene scene() {
    return Receivers.SCENE;
  }

  @Override
  public boolean guess(View view) {
    List<Bytes> frames =
        Receivers.CHALLENGES.stream()
            .flatMap(phase -> Scenes.frames(view.from(ALICE, phase)).stream())
            .toList();
    Set<Receivers.Placed> marks = Receivers.marksOf(CAROL, view);
    return Fingerprints.of(view.key(CAROL)).values().stream()
        .filter(name -> name.length() >= RUN)
        .anyMatch(
            name ->
                marks.stream()
                        .anyMatch(
                            mark ->
                                mark.value() == name.get(0)
                                    || mark.value() == name.get(name.length() - 1))
                    || frames.stream()
                        .anyMatch(
                            frame ->
                                frame.contains(name.slice(0, RUN))
                                    || frame.contains(name.slice(name.length() - RUN))));
  }
}
