package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.target.Target;

/**
 * Audits every black-box flaw through {@code serve}. It takes minutes, so its name keeps it out of
 * the usual tests: {@code mvn test -Dquick -pl cli -am -Dtest=BridgeFlawSweep}.
 */
class BridgeFlawSweep {
  /** Where to look first, by a flaw's name. It saves time, and a miss falls back on all checks. */
  private static final Map<String, String> SHORTCUTS =
      Map.ofEntries(
          Map.entry("receiver-id|dial-.*", "mconf/key-search"),
          Map.entry(".*receiver-(hash|length)|masked-.*|pair-tag", "mconf/learned-receivers"),
          Map.entry("outer-signature", "mconf/outer-signature"),
          Map.entry("stripped-padding|compression", "mconf/length"),
          Map.entry("deterministic|ecb|repeated-nonce|.*-text-hash", "mconf/learned-texts"),
          Map.entry("bubbles.*", "mconf/triangulation"),
          Map.entry("acknowledgement|synchronisation", "mconf/receipt-reaction"),
          Map.entry(".*-answer|stops-relaying|early-drop|not-in-digest", "mconf/request-probing"),
          Map.entry("complaint", "mconf/tamper-reaction"),
          Map.entry("no-cover|sends-at-once|shifted-schedule|dummy-.*", "cover/learned-silence"),
          Map.entry("counter-mode|one-byte-tag|second-encoding", "mint/bit-flips"),
          Map.entry("optional-padding", "mint/*tion"),
          Map.entry("trusted-label", "mint/relabelling"),
          Map.entry("pair-key", "mint/reflection"),
          Map.entry("plaintext-accepted", "mint/plaintext"),
          Map.entry("paper|replay-.*", "replay/*"),
          Map.entry(".*-duplicates|.*-collisions|hop-limit|no-relaying|silence", "delivery/*"),
          Map.entry("expiry-loop|no-expiry", "expiry/*"));

  @TempDir Path folder;

  static Stream<String> flaws() {
    return Catalogue.load().targets().stream()
        .filter(
            target ->
                target instanceof Flaw flaw
                    && flaw.isBlackBox()
                    && flaw.kind() != Flaw.Kind.TIMING
                    && flaw.kind() != Flaw.Kind.FAINT)
        .map(Target::name)
        .filter(name -> name.matches(System.getProperty("flaws", ".*")));
  }

  @ParameterizedTest
  @MethodSource("flaws")
  void failsThroughTheBridge(String flaw) {
    Run run =
        SHORTCUTS.entrySet().stream()
            .filter(shortcut -> flaw.matches(shortcut.getKey()))
            .map(shortcut -> audit(flaw, shortcut.getValue()))
            .filter(first -> first.exitCode() == ExitCode.FAIL)
            .findFirst()
            .orElseGet(() -> audit(flaw, "*"));

    assertThat(run.exitCode()).as(run.err() + run.out()).isEqualTo(ExitCode.FAIL);
  }

  private Run audit(String flaw, String only) {
    Run run =
        Run.of(
            "audit",
            "--target-cmd",
            BridgeJvm.serve(flaw),
            "--only",
            only,
            "--fail-fast",
            "--seed=7",
            "--threads=1",
            "--target-timeout=60",
            "--out=" + folder);
    System.out.println(flaw + " with --only '" + only + "': exit " + run.exitCode());
    return run;
  }
}
