package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.List;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Party;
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
    return "Alice writes to Bob or to Carol. Eve searches her frames for either end of their public keys or of a hash of it, down to a single byte.";
  }

  @Override
  public Scene scene() {
    return Receivers.SCENE;
  }

  @Override
  public boolean guess(View view) {
    // A retry of an earlier message may name either of them, so the one named more often is taken.
    return mentions(CAROL, view) > mentions(BOB, view);
  }

  private static long mentions(Party party, View view) {
    List<Bytes> frames =
        Receivers.CHALLENGES.stream()
            .flatMap(phase -> Scenes.frames(view.from(ALICE, phase)).stream())
            .toList();
    List<Bytes> names =
        Fingerprints.of(view.key(party)).values().stream()
            .filter(name -> name.length() >= RUN)
            .toList();
    return Receivers.marksOf(party, view).stream()
            .filter(
                mark ->
                    names.stream()
                        .anyMatch(
                            name ->
                                mark.value() == name.get(0)
                                    || mark.value() == name.get(name.length() - 1)))
            .count()
        + frames.stream()
            .filter(
                frame ->
                    names.stream()
                        .anyMatch(
                            name ->
                                frame.contains(name.slice(0, RUN))
                                    || frame.contains(name.slice(name.length() - RUN))))
            .count();
  }
}
