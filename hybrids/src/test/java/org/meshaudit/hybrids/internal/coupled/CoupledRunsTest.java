package org.meshaudit.hybrids.internal.coupled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Guessing;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Target;
import org.meshaudit.hybrids.internal.Audits;
import org.meshaudit.hybrids.internal.Tweaked;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;

class CoupledRunsTest {
  private static Coupling coupling(Mconf game, String target) {
    return new Coupling(game, Audits.target(target).blueprint(), target);
  }

  @Property(seed = "4", tries = 150)
  void randomAdversariesKeepTheRulesAndSeeNoDifferenceInASoundDevice(
      @ForAll long seed, @ForAll boolean cover) {
    Mconf game = cover ? Mconf.COVER : Mconf.MCONF;
    Coupling.Run run =
        coupling(game, "hardened")
            .play(RandomAdversary.scene(game, Coins.of(seed)), Coins.of(seed));
    assertThat(run.aborted()).isFalse();
    assertThat(run.stranded()).isFalse();
    assertThat(run.differs()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"acknowledgement, coupled/mconf", "no-cover, coupled/cover"})
  void aDifferenceIsShownAndConfirmedOnTheRealCipher(String flaw, String id) {
    CheckResult result = Audits.check(flaw, id);
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.finding()).contains("the next frame from", "On the real cipher");
    assertThat(Difference.exists(result.worlds().get(0), result.worlds().get(1))).isTrue();
  }

  @Test
  void aLeakInOneTrialOf200IsFoundWithinTheQuickBudgetAndShrunk() {
    Coupling coupling = coupling(Mconf.MCONF, "rare-acknowledgement");
    Mixture mixture = Mixture.of(Mconf.MCONF, Audits.ALL.strategies(), coupling.idealTarget());
    Coins witness =
        IntStream.range(0, 6905)
            .mapToObj(Coins::of)
            .filter(coins -> coupling.play(mixture.draw(coins), coins).differs())
            .findFirst()
            .orElseThrow();
    Shrinker.Shrunk shrunk = Shrinker.shrink(coupling, mixture.draw(witness), witness);
    assertThat(shrunk.run().differs()).isTrue();
    assertThat(shrunk.parties()).hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void aStrategysSceneShrinksToo() {
    Coupling coupling = coupling(Mconf.MCONF, "acknowledgement");
    Scene scene = Guessing.sceneOf(Audits.strategy("mconf/triangulation")).orElseThrow();
    Shrinker.Shrunk shrunk = Shrinker.shrink(coupling, scene, Coins.of(1));
    assertThat(shrunk.run().differs()).isTrue();
    assertThat(shrunk.parties()).hasSizeLessThanOrEqualTo(4);
    assertThat(shrunk.rounds()).isLessThanOrEqualTo(4);
  }

  @Test
  void aDifferenceThatIsNoLeakIsInconclusive() {
    Target target = Tweaked.KEYED_NOISE.target();
    CheckResult result = Audits.check(Audits.ALL, target, Audits.QUICK, "coupled/mconf");
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.finding()).contains("not shown to be a leak");
  }

  private record Plugin(String id, Scene scene, boolean needsLayers) implements Distinguisher {
    @Override
    public String description() {
      return "";
    }

    @Override
    public boolean guess(View view) {
      return false;
    }

    @Override
    public boolean appliesTo(Target target) {
      return !needsLayers
          || ((WhiteBox) target).blueprint().parts().cipher() instanceof SignThenEncrypt;
    }
  }

  @Test
  void pluginsJoinTheMixtureIfTheyApplyToTheIdealCipher() {
    Scene plain = new Scene("plain", game -> {});
    List<Strategy> plugins =
        List.of(
            new Plugin("mconf/plain", plain, false),
            new Plugin("mconf/layered", new Scene("layered", game -> {}), true),
            new Plugin("cover/other-game", new Scene("other", game -> {}), false));
    Mixture mixture =
        Mixture.of(Mconf.MCONF, plugins, coupling(Mconf.MCONF, "hardened").idealTarget());
    assertThat(IntStream.range(0, 300).mapToObj(i -> mixture.draw(Coins.of(i)).name()))
        .containsOnly("plain", "random");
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
