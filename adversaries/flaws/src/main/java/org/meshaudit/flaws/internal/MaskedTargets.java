package org.meshaudit.flaws.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.meshaudit.flaws.internal.device.Mask;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;

/**
 * The protocol behind each {@link Mask}, and flaws that their named checks must still catch there.
 */
public final class MaskedTargets implements TargetProvider {
  private static final Map<String, String> DETECTORS =
      new TreeMap<>(
          Map.of(
              "counter-mode",
              "mint/bit-flips",
              "receiver-hash",
              "mconf/key-search",
              "acknowledgement",
              "mconf/receipt-reaction"));

  @Override
  public List<Target> targets() {
    List<Flaw> flaws =
        Stream.of(new ConfidentialityFlaws(), new IntegrityFlaws())
            .flatMap(provider -> provider.targets().stream())
            .filter(target -> DETECTORS.containsKey(target.name()))
            .map(Flaw.class::cast)
            .toList();
    List<Target> targets = new ArrayList<>();
    for (Mask mask : Mask.values()) {
      targets.add(
          mask.over(Variants.HARDENED)
              .named("masked-" + mask, "Sound: the device " + mask.habit() + "."));
      for (Flaw flaw : flaws) {
        targets.add(
            new Flaw(
                "masked-" + mask + "-" + flaw.name(),
                flaw.description() + " The device " + mask.habit() + ".",
                flaw.kind(),
                flaw.causes(),
                true,
                List.of(requireNonNull(DETECTORS.get(flaw.name()))),
                mask.over(flaw.blueprint()),
                Set.of()));
      }
    }
    return targets;
  }
}
