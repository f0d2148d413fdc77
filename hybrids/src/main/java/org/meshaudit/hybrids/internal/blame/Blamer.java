package org.meshaudit.hybrids.internal.blame;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Guessing;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.strategy.View;

/**
 * Blames failures of MCONF and MINT. It plays trials of its own from the audit's seed, so what it
 * finds does not depend on which other checks ran.
 */
public final class Blamer {
  private final AuditRequest subject;
  private final OpenTarget arena;
  private final Map<Scene, HybridTrials> trials = new HashMap<>();

  public Blamer(AuditRequest subject, OpenTarget arena) {
    this.subject = subject;
    this.arena = arena;
  }

  /** Returns nothing unless {@code result} is a failure in one of the two games. */
  public Optional<Blame> blame(CheckResult result) {
    return subject.strategies().stream()
        .filter(strategy -> result.verdict() == Verdict.FAIL && strategy.id().equals(result.id()))
        .findFirst()
        .flatMap(strategy -> blame(result, strategy));
  }

  private Optional<Blame> blame(CheckResult failure, Strategy strategy) {
    Coins seed = Coins.of(subject.options().seed());
    if (strategy instanceof Attack attack && failure.id().startsWith("mint/")) {
      Coins witness = seed.fork(attack.id()).fork("scored").fork(failure.witness().orElseThrow());
      return Optional.of(IntegrityBlame.of(arena, attack, witness));
    }
    return Guessing.sceneOf(strategy)
        .filter(scene -> failure.id().startsWith("mconf/"))
        .map(
            scene -> {
              Guessing check =
                  new Guessing(
                      Mconf.MCONF,
                      scene,
                      World.ZERO,
                      World.ONE,
                      Map.of(failure.check(), strategy),
                      subject.options());
              // The plan's training coins, so that a learner arrives at the guess that won.
              Coins coins = seed.fork(check.scene());
              Predicate<View> guess =
                  check.freeze(failure.check(), arena, coins.fork("training")).guess();
              HybridTrials shared =
                  trials.computeIfAbsent(
                      scene, unused -> new HybridTrials(arena, scene, coins.fork("blame")));
              return new ConfidentialityBlame(shared, guess, failure.trials()).find();
            });
  }
}
