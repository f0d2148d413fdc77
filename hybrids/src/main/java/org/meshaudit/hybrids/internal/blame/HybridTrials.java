package org.meshaudit.hybrids.internal.blame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Query;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.target.Target;
import org.meshaudit.hybrids.internal.hop.Hop;
import org.meshaudit.hybrids.internal.hop.Hybrid;
import org.meshaudit.hybrids.internal.reduction.HopReduction;

/** One scene in the hybrids and under the reductions. Sample i has the same coins in all. */
final class HybridTrials {
  /** The checks of one scene tend to fail together, and a plain leak shows in this many samples. */
  private static final int KEPT = 32;

  private record Reduced(int sample, Hop hop, boolean b) {}

  private final OpenTarget arena;
  private final Scene scene;
  private final Coins coins;
  private final Map<Integer, List<Mconf.Played>> hybrids = new HashMap<>();
  private final Map<Reduced, HopReduction.Trial> reductions = new HashMap<>();

  HybridTrials(OpenTarget arena, Scene scene, Coins coins) {
    this.arena = arena;
    this.scene = scene;
    this.coins = coins;
  }

  Target target() {
    return arena.target();
  }

  /** Returns Hyb0 to Hyb3. */
  List<Mconf.Played> hybrids(int sample) {
    return sample < KEPT ? hybrids.computeIfAbsent(sample, this::play) : play(sample);
  }

  HopReduction.Trial reduced(WhiteBox target, int sample, Hop hop, boolean b) {
    Function<Reduced, HopReduction.Trial> play =
        unused -> HopReduction.play(target, scene, hop, b, coins.fork(sample));
    Reduced key = new Reduced(sample, hop, b);
    return sample < KEPT ? reductions.computeIfAbsent(key, play) : play.apply(key);
  }

  /** A hybrid that answers every query as the one before it has the same transcript. */
  private List<Mconf.Played> play(int sample) {
    List<Mconf.Played> played = new ArrayList<>();
    Map<Query, Optional<Message>> answers = new HashMap<>();
    for (Hybrid hybrid : Hybrid.values()) {
      if (!played.isEmpty()
          && answers.entrySet().stream()
              .allMatch(answer -> hybrid.choose(answer.getKey()).equals(answer.getValue()))) {
        played.add(played.get(played.size() - 1));
      } else {
        answers.clear();
        World noted = query -> answers.computeIfAbsent(query, hybrid::choose);
        played.add(Mconf.MCONF.play(arena, scene, noted, coins.fork(sample)));
      }
    }
    return played;
  }
}
