package org.meshaudit.hybrids.internal.coupled;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;

/**
 * Cuts a scene down while its two views still differ with the same coins. It ends when no single
 * party, action or round can go, which need not be the smallest scene there is.
 */
final class Shrinker {
  /** Bounds the work on a very long scene. A random one needs a few hundred runs. */
  private static final int MAX_RUNS = 3000;

  private final Coupling coupling;
  private final Scene whole;
  private final Coins coins;
  private Cuts cuts = Cuts.NONE;
  private int runs;

  private Shrinker(Coupling coupling, Scene whole, Coins coins) {
    this.coupling = coupling;
    this.whole = whole;
    this.coins = coins;
  }

  /**
   * A scene that still differs.
   *
   * @param actions what the adversary does if b = 0, in words
   */
  record Shrunk(Scene scene, Coupling.Run run, List<String> actions) {
    List<Party> parties() {
      return run.zero().transcript().view().parties();
    }

    int rounds() {
      return run.zero().transcript().rounds().size();
    }
  }

  static Shrunk shrink(Coupling coupling, Scene scene, Coins coins) {
    Shrinker shrinker = new Shrinker(coupling, scene, coins);
    Cuts before;
    do {
      before = shrinker.cuts;
      shrinker.cutParties();
      shrinker.cutMoves();
    } while (!shrinker.cuts.equals(before));
    return shrinker.result();
  }

  private void cutParties() {
    for (Party party : result().parties()) {
      List<Party> heirs =
          result().parties().stream()
              .filter(heir -> !heir.equals(party) && (heir.isHonest() || !party.isHonest()))
              .toList();
      boolean gone = adopt(cuts.without(party, Optional.empty()));
      for (int i = 0; !gone && i < heirs.size(); i++) {
        gone = adopt(cuts.without(party, Optional.of(heirs.get(i))));
      }
    }
  }

  /** Tries halves, then quarters, down to single moves, each time from the end. */
  private void cutMoves() {
    for (int size = moves().size() / 2; size > 0; size /= 2) {
      List<Cuts.Move> moves = moves();
      for (int end = moves.size(); end > 0; end -= size) {
        adopt(cuts.without(moves.subList(Math.max(0, end - size), end)));
      }
    }
  }

  private boolean adopt(Cuts candidate) {
    boolean better = runs++ < MAX_RUNS && stillDiffers(candidate);
    if (better) {
      cuts = candidate;
    }
    return better;
  }

  private boolean stillDiffers(Cuts candidate) {
    try {
      Coupling.Run run = coupling.play(candidate.apply(whole), coins);
      return run.differs() && !run.aborted();
    } catch (RuntimeException needsWhatWasCut) {
      return false;
    }
  }

  /** Returns the moves that are left in either world. */
  private List<Cuts.Move> moves() {
    return stories().stream().flatMap(story -> story.moves().stream()).distinct().toList();
  }

  private List<Story> stories() {
    List<Story> stories = List.of(new Story(), new Story());
    coupling.play(cuts.apply(whole, stories.iterator()::next), coins);
    return stories;
  }

  private Shrunk result() {
    Scene scene = cuts.apply(whole);
    return new Shrunk(scene, coupling.play(scene, coins), stories().get(0).actions());
  }
}
