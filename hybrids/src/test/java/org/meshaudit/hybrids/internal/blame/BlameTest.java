package org.meshaudit.hybrids.internal.blame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.EVE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Target;
import org.meshaudit.hybrids.internal.ProofAudits;
import org.meshaudit.hybrids.internal.Tweaked;

class BlameTest {
  @ParameterizedTest
  @CsvSource({
    "stripped-padding, mconf/length, TEXT, Hyb2 to Hyb3",
    "ecb, mconf/learned-texts, TEXT, Hyb2 to Hyb3",
    "receiver-id, mconf/key-search, RECEIVER, Hyb1 to Hyb2",
    "complaint, mconf/tamper-reaction, BEHAVIOUR, Hyb1 to Hyb2",
    "unbound-signature, mint/forwarding, FORGERY, the integrity reduction",
    "optional-padding, mint/extension, FORGERY, the integrity reduction",
    "plaintext-accepted, mint/plaintext, BEHAVIOUR, the integrity reduction"
  })
  void namesTheHopAndTheAssumption(String flaw, String id, Blame.Cause cause, String hop) {
    Blame blame =
        ProofAudits.check(
                ProofAudits.ALL, ProofAudits.target(flaw), ProofAudits.QUICK.withMaxTrials(200), id)
            .blame()
            .orElseThrow();
    assertThat(blame.cause()).isEqualTo(cause).isIn(ProofAudits.causes(flaw));
    assertThat(blame.hop()).isEqualTo(hop);
  }

  @ParameterizedTest
  @CsvSource({
    "receiver-id, mconf/key-search, Hyb1 to Hyb2",
    "counter-mode, mint/bit-flips, the integrity reduction"
  })
  void aBlackBoxGetsTheHopAndNoGuessAtTheCause(String flaw, String id, String hop) {
    Blame blame =
        ProofAudits.check(ProofAudits.ALL, ProofAudits.blackBox(flaw), ProofAudits.QUICK, id)
            .blame()
            .orElseThrow();
    assertThat(blame.cause()).isEqualTo(Blame.Cause.UNKNOWN);
    assertThat(blame.hop()).isEqualTo(hop);
  }

  @Test
  void aLeakThatTheSenderAddsOutsideTheCipherIsBehaviour() {
    Target naming = Tweaked.NAMES_RECEIVER.target();
    Blame blame =
        ProofAudits.check(ProofAudits.ALL, naming, ProofAudits.QUICK, "mconf/key-search")
            .blame()
            .orElseThrow();
    assertThat(blame.cause()).isEqualTo(Blame.Cause.BEHAVIOUR);
    assertThat(blame.explanation()).contains("other than through the ciphertext");
  }

  @Test
  void aGuessWithNoAdvantageOnAnyHopIsNotBlamedOnOne() {
    Scene idle = new Scene("idle", game -> game.begin(Setup.of(EVE)));
    assertThat(
            new ConfidentialityBlame(idle, view -> true, ProofAudits.context("hardened"))
                .find(Property.RECEIVER)
                .cause())
        .isEqualTo(Blame.Cause.UNKNOWN);
  }
}
