package org.meshaudit.flaws.internal.phases;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.target.Target;
import org.meshaudit.phases.internal.attack.PhaseExperiments;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.protocol.Bytes;

class PhaseFlawsTest {
  private static final Catalogue CATALOGUE =
      new Catalogue(
          Catalogue.load().targets(), List.of(), List.of(), List.of(new PhaseExperiments()));

  /** Each flaw, and words of its finding. */
  private static final String CATCHES =
      """
      group-marked, bit 7 of byte 32
      group-invitation-marked, bit 7 of byte 32
      group-greeting, Mallory opens
      group-unsigned, as Alice
      introduction-marked, bit 7 of byte 32
      introduction-by-anyone, not allowed
      introduction-unlimited, 2 introductions away
      introduction-replaces, had scanned
      distancing-keeps-address, radio address
      distancing-keeps-turn, its turn
      distancing-keeps-relay, only it had sent
      distancing-keeps-queue, queued before
      distancing-sender-in-clear, only it had sent
      distancing-forgets-time, before Bob distanced
      distancing-no-lifetime, at the next
      group-twins, Bob's device
      group-removed-invited, had removed
      group-contact-oracle, whether Carol
      group-no-retry, never shown
      introduction-private-name, private name
      clock-drives-relay, whose clock
      restart-stamp-floor, never shown
      restart-strict-names, never shown
      directory-old-roots, false key
      directory-no-deadline, old key
      directory-stuck, could not get past
      directory-unwatched, false key
      directory-uncompared, false key
      directory-hashed-names, though the proof is about another name
      """;

  @ParameterizedTest
  @CsvSource(textBlock = CATCHES)
  void eachFlawIsCaughtForItsOwnReason(String flaw, String words) {
    String check = ((Flaw) CATALOGUE.target(flaw)).detectors().get(0);
    CheckResult result =
        audit(CATALOGUE.target(flaw), options().withOnly(List.of(check)).withMaxTrials(240))
            .check(check);

    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.finding()).contains(words);
    assertThat(result.worlds().isEmpty())
        .as("has no diagram")
        .isEqualTo(check.startsWith("directory/"));
  }

  @Test
  void theTableCoversEveryFlawAndEveryCheck() {
    assertThat(new PhaseFlaws().targets()).allMatch(flaw -> CATCHES.contains(flaw.name() + ","));
    assertThat(new Plan(CATALOGUE, CATALOGUE.target("hardened"), options()).checks())
        .allMatch(
            check ->
                new PhaseFlaws()
                    .targets().stream()
                        .anyMatch(flaw -> ((Flaw) flaw).detectors().contains(check.id())));
  }

  /** The bounds are loose to save time: this shows that the scenes work on each link. */
  @ParameterizedTest
  @ValueSource(strings = {"hardened", "hardened-ble-compact", "hardened-wifi-direct"})
  void theProtocolPassesWithNoIdleTrial(String name) {
    Target target = CATALOGUE.target(name);
    Map<String, Double> loose =
        new Plan(CATALOGUE, target, options())
            .checks().stream()
                .collect(
                    Collectors.toMap(
                        Check::id, check -> check.measure() == Measure.WIN ? 0.25 : 0.6));

    assertThat(audit(target, options().withEpsilons(loose)).checks())
        .allSatisfy(
            result -> {
              assertThat(result.verdict()).as(result.id()).isEqualTo(Verdict.PASS);
              assertThat(result.effort().idle()).as(result.id()).isZero();
            });
  }

  @Test
  void aDeviceThatShowsAndAcceptsNothingDoesNotPass() {
    AppBlueprint deaf =
        AppBlueprint.of(Blueprint.HARDENED.parts())
            .withDevices(
                (own, settings) ->
                    new ForwardingDevice(AppBlueprint.assemble(own, settings)) {
                      @Override
                      public List<Bytes> transmit(Instant now, Duration uptime, List<Bytes> heard) {
                        return super.transmit(now, uptime, List.of());
                      }
                    });
    List<String> checks =
        List.of(
            "group/impersonation",
            "introduction/hop-limit",
            "distancing/recording",
            "group/look-alike",
            "group/removed-friend",
            "introduction/private-name");

    assertThat(audit(deaf.blueprint().named("deaf", ""), options().withOnly(checks)).checks())
        .extracting(CheckResult::verdict)
        .containsOnly(Verdict.INCONCLUSIVE);
  }

  @Test
  void nothingAppliesToATargetOfDirectMessagesAlone() {
    assertThat(audit(CATALOGUE.target("paper"), options()).checks())
        .extracting(CheckResult::verdict)
        .containsOnly(Verdict.NOT_APPLICABLE);
  }

  private static Options options() {
    return Options.of(Profile.QUICK, 1);
  }

  private static Report audit(Target target, Options options) {
    return Runner.onAllCores().run(new Plan(CATALOGUE, target, options));
  }
}
