package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Runner;

/**
 * The fast part of the selftest: every strategy wins against a flaw, and not against the real
 * thing.
 */
class DetectorsTest {
  private static final Map<String, String> PREY = new TreeMap<>();

  static {
    """
    mconf/key-search receiver-id
    mconf/receiver-linking pair-tag
    mconf/outer-signature outer-signature
    mconf/length compression
    mconf/request-probing no-answer
    mconf/receipt-reaction acknowledgement
    mconf/tamper-reaction complaint
    mconf/triangulation bubbles
    mconf/learned-receivers salted-receiver-hash
    mconf/learned-texts ecb
    mconf/learned-probing early-drop
    mconf/learned-tampering synchronisation
    mconf/learned-probing-texts ecb
    cover/volume dummy-length
    cover/schedule shifted-schedule
    cover/dummy-key known-dummy-key
    cover/learned-silence dummy-bias
    cover/learned-probing no-cover
    mint/bit-flips second-encoding
    mint/truncation optional-padding
    mint/extension optional-padding
    mint/splicing counter-mode
    mint/reflection pair-key
    mint/plaintext plaintext-accepted
    mint/relabelling trusted-label
    mint/impersonation carried-key
    mint/forwarding paper
    replay/before-expiry replay-at-once
    replay/after-expiry paper
    delivery/fixed-graph hop-limit
    censorship/last-word first-relay
    censorship/flood no-vouching
    delivery/good-path no-storing
    expiry/hand-back expiry-loop
    """
        .lines()
        .forEach(
            line ->
                PREY.put(
                    line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1)));
  }

  static Set<String> detectors() {
    return PREY.keySet();
  }

  @ParameterizedTest
  @MethodSource("detectors")
  void catchesTheFlawThatItLooksFor(String id) {
    // A cap spares the trials that would size the advantage.
    Options options =
        Options.of(Profile.QUICK, 1).withMaxTrials(id.matches("(mconf|cover)/.*") ? 128 : 688);
    CheckResult result = Audits.check(id, Audits.CATALOGUE.target(PREY.get(id)), options);
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.advantage().lower()).isPositive();
    assertThat(result.worlds()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hardened",
        "simple",
        "jittery",
        "flood",
        "masked-late",
        "masked-large-digest",
        "masked-announcements",
        "masked-state"
      })
  void everySceneTravelsAndNothingWinsOnASoundTarget(String target) {
    Options options =
        Options.of(Profile.QUICK, 1).withOnly(List.copyOf(PREY.keySet())).withMaxTrials(4);
    assertThat(
            Runner.onAllCores()
                .run(new Plan(Audits.CATALOGUE, Audits.CATALOGUE.target(target), options))
                .checks())
        .allSatisfy(
            result ->
                assertThat(result)
                    .matches(
                        each -> each.verdict() != Verdict.FAIL && each.effort().idle() == 0,
                        result.id()));
  }

  @ParameterizedTest
  @CsvSource({
    "mconf/learned-receivers, masked-receiver, byte 2 XOR byte 1",
    "mconf/learned-receivers, receiver-length, length",
    "mconf/learned-texts, salted-text-hash, a text of zeros",
    "cover/learned-silence, dummy-off-curve, Curve25519"
  })
  void theLearnerFindsLeaksThatNoNamedStrategyLooksFor(String id, String flaw, String tell) {
    assertThat(Audits.check(id, flaw).finding()).contains(tell);
  }

  @Test
  void aTargetThatSendsAtOnceIsStillFloodedBeforeItDoes() {
    CheckResult result = Audits.check("censorship/flood", "everyday");
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.effort().rounds()).isGreaterThan(15L * result.trials());
  }

  @Test
  void triangulationNeedsNoHopCounter() {
    assertThat(Audits.check("mconf/triangulation", "bubbles-no-counter").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void theLearnerNamesTheByteThatGaveTheSecretAway() {
    assertThat(Audits.check("mconf/learned-receivers", "pair-tag").finding())
        .containsPattern("byte [12] is equal.* goes on to write to");
  }

  @Test
  void theQueueLeakIsMeasuredOnTheRealProtocolAndDecidesNothing() {
    CheckResult result = Audits.check("cover/queue-leak", "hardened");
    assertThat(result.verdict()).isEqualTo(Verdict.KNOWN_LIMIT);
    assertThat(result.advantage().lower()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.1, 0.3, 1})
  void theIntervalHoldsTheTrueAdvantageOfADial(double p) {
    Advantage advantage =
        Audits.check(
                "mconf/key-search",
                ConfidentialityFlaws.dial(p).named("dial", ""),
                Options.of(Profile.QUICK, 1))
            .advantage();
    assertThat(p).isBetween(advantage.lower(), advantage.upper());
  }
}
