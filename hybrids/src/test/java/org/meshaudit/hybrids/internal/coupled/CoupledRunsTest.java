package org.meshaudit.hybrids.internal.coupled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.flaws.internal.device.Tap;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Target;
import org.meshaudit.hybrids.internal.ProofAudits;
import org.meshaudit.hybrids.internal.ProofChecks;
import org.meshaudit.hybrids.internal.Tweaked;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.internal.cipher.Signcryption;

class CoupledRunsTest {
  @ParameterizedTest
  @ValueSource(strings = {"coupled/content", "coupled/mconf", "coupled/cover"})
  void conversationsKeepTheRulesDeliverAndSeeNoDifferenceInASoundDevice(String id) {
    CheckResult result =
        ProofAudits.check(
            ProofAudits.ALL,
            ProofAudits.target("hardened"),
            ProofAudits.QUICK.withEpsilons(Map.of(id, 0.03)),
            id);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.effort().aborted()).isZero();
    assertThat(result.effort().deepest()).isGreaterThan(3);
  }

  @ParameterizedTest
  @CsvSource({
    "acknowledgement, coupled/mconf",
    "no-cover, coupled/cover",
    "link-preview, coupled/content"
  })
  void aDifferenceIsShownAndConfirmedOnTheRealCipher(String flaw, String id) {
    CheckResult result = ProofAudits.check(flaw, id);
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.finding()).contains("an extra frame", "On the real cipher");
    assertThat(result.worlds().get(0).view().sightings())
        .isNotEqualTo(result.worlds().get(1).view().sightings());
    assertThat(result.worlds().get(0).view().parties()).hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void aRunThatDeliversNothingIsNoTest() {
    Target deaf =
        Blueprint.HARDENED
            .wrapped((node, own) -> new Tap(node, (nowMs, heard) -> node.step(nowMs, List.of())))
            .named("deaf", "");
    CheckResult result =
        ProofAudits.check(ProofAudits.ALL, deaf, ProofAudits.QUICK, "coupled/mconf");
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.finding()).contains("delivered");
  }

  @Test
  void aDifferenceThatIsNoLeakIsInconclusive() {
    CheckResult result =
        ProofAudits.check(
            ProofAudits.ALL, Tweaked.KEYED_NOISE.target(), ProofAudits.QUICK, "coupled/mconf");
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.finding()).contains("not shown to be a leak");
  }

  @Test
  void aPluginsSceneJoinsTheMixtureOfItsOwnProperty() {
    record Plugin(String id, Scene scene) implements Distinguisher {
      @Override
      public String description() {
        return "";
      }

      @Override
      public boolean guess(View view) {
        return false;
      }
    }
    Set<String> played = ConcurrentHashMap.newKeySet();
    Function<String, Strategy> plugin = id -> new Plugin(id, new Scene(id, game -> played.add(id)));
    Catalogue catalogue =
        new Catalogue(
            List.of(),
            Catalogue.of().games(),
            List.of(plugin.apply("mconf/mine"), plugin.apply("cover/other")),
            List.of(new ProofChecks()));
    ProofAudits.check(
        catalogue,
        ProofAudits.target("hardened"),
        ProofAudits.QUICK.withMaxTrials(400),
        "coupled/mconf");
    assertThat(played).containsExactly("mconf/mine");
  }

  @Test
  void theIdealCipherHidesAllAndOpensForTheReceiverAlone() {
    IdealCipher cipher = new IdealCipher(40, 64);
    Identity alice = cipher.generate(Coins.of(1));
    Identity bob = cipher.generate(Coins.of(2));
    Signcryption.Senders friends = id -> Optional.of(alice.publicKey());
    Bytes text = Bytes.repeat(1, 8);
    Bytes other = cipher.seal(bob, alice.publicKey(), Bytes.repeat(2, 8), Coins.of(3));
    Bytes sealed = cipher.seal(alice, bob.publicKey(), text, Coins.of(3));

    assertThat(sealed).isEqualTo(other);
    assertThat(cipher.open(bob, friends, sealed))
        .contains(new Signcryption.Opened(alice.publicKey(), text));
    assertThat(cipher.open(alice, friends, sealed)).isEmpty();
    assertThat(cipher.open(bob, friends, sealed.flipBit(0))).isEmpty();
    assertThat(cipher.open(new Identity(bob.publicKey(), alice.secret()), friends, sealed))
        .isEmpty();
    assertThat(cipher.disclosed(List.of(alice.publicKey()))).containsExactly(text);
    assertThat(cipher.disclosed(List.of(bob.publicKey()))).isEmpty();
  }
}
