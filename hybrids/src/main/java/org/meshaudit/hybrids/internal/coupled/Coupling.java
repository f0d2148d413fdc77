package org.meshaudit.hybrids.internal.coupled;

import java.util.List;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** A target's devices with an ideal cipher, on which twins may be compared byte for byte. */
record Coupling(Blueprint blueprint, OpenTarget surveyed) {
  /** The note under which a view has the plaintexts that malicious receivers could read. */
  private static final String DISCLOSED = "disclosed by the ideal cipher";

  static Coupling of(Blueprint blueprint, TrialContext context) {
    Target ideal = ideal(blueprint, context.opened(), newCipher(blueprint, context.opened()));
    return new Coupling(blueprint, OpenTarget.open(ideal, context.coins()));
  }

  /** Returns the same game, with a new ideal cipher for each trial. */
  TwoWorlds ideal(TwoWorlds real) {
    return (b, context) -> {
      IdealCipher cipher = newCipher(blueprint, surveyed);
      Target target = ideal(blueprint, surveyed, cipher);
      Trial trial =
          real.play(
              b,
              context.on(
                  new OpenTarget(target, target.open(), surveyed.traits(), surveyed.survey())));
      View view = trial.view();
      List<PublicKey> honest =
          view.parties().stream().filter(Party::isHonest).map(view::key).toList();
      ((ViewLog) view)
          .write(DISCLOSED, Bytes.concat(cipher.disclosed(honest).toArray(Bytes[]::new)));
      return trial;
    };
  }

  private static IdealCipher newCipher(Blueprint blueprint, OpenTarget opened) {
    return new IdealCipher(blueprint.parts().cipher().overhead(), opened.survey().keyBytes());
  }

  private static Target ideal(Blueprint blueprint, OpenTarget opened, IdealCipher cipher) {
    return blueprint.withCipher(cipher).named(opened.target().name(), "With an ideal cipher.");
  }
}
