package org.meshaudit.flaws.internal;

import java.util.List;
import java.util.Set;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.run.Blame;

/** The protocol with a flaw planted in it. */
public record Flaw(
    String name,
    String description,
    Kind kind,
    Set<Blame.Cause> causes,
    boolean isBlackBox,
    List<String> detectors,
    Blueprint blueprint,
    Set<String> claims)
    implements WhiteBox, Planted {
  /** What a flaw breaks. */
  public enum Kind {
    CONFIDENTIALITY,
    COVER,
    INTEGRITY,
    DELIVERY,
    /** Only the wall clock shows it. */
    TIMING,
    /** Its advantage is below the quick profile's epsilon, so sampling may pass it. */
    FAINT,
    /** It takes a history, a load or persistence, so only the search shows it. */
    HISTORY
  }

  public static Flaw of(
      String name, String description, Kind kind, Blueprint blueprint, Blame.Cause... causes) {
    return new Flaw(name, description, kind, Set.of(causes), true, List.of(), blueprint, Set.of());
  }

  /** Marks it as found only by an adversary who knows the wire format. */
  public Flaw whiteBox() {
    return new Flaw(name, description, kind, causes, false, detectors, blueprint, claims);
  }

  public Flaw caughtBy(String... checks) {
    return new Flaw(
        name, description, kind, causes, isBlackBox, List.of(checks), blueprint, claims);
  }

  /** Has it claim a property that a game defines, so that breaking that counts. */
  public Flaw claiming(String property) {
    return new Flaw(
        name, description, kind, causes, isBlackBox, detectors, blueprint, Set.of(property));
  }
}
