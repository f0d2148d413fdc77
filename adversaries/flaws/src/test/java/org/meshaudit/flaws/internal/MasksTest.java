package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.flaws.internal.device.FrameFlaws;
import org.meshaudit.flaws.internal.device.Mask;
import org.meshaudit.flaws.internal.device.ReactionFlaws;
import org.meshaudit.flaws.internal.device.TurnFlaws;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.target.Target;

/** Named checks catch what they name in a messenger as people build them, and clear it if sound. */
class MasksTest {
  private static final Options SHORT = Options.of(Profile.QUICK, 1).withMaxTrials(96);

  /** Every mask at once, on a device that sends at once, has no cover traffic, and floods. */
  private static Target chatty(Blueprint cipher) {
    Blueprint blueprint = cipher;
    for (Mask mask : Mask.values()) {
      blueprint = mask.over(blueprint);
    }
    return blueprint.named("chatty", "");
  }

  private static Blueprint eager(String flaw) {
    Blueprint planted = WhiteBox.blueprintOf(Audits.CATALOGUE.target(flaw)).orElseThrow();
    return Variants.FLOODING.withCipher(planted.parts().cipher()).withWiring(TurnFlaws::atOnce);
  }

  @ParameterizedTest
  @CsvSource({
    "receiver-hash, mconf/key-search",
    "pair-tag, mconf/receiver-linking",
    "counter-mode, mint/bit-flips",
    "trusted-label, mint/relabelling"
  })
  void aFlawOfTheCipherShowsBehindEveryMask(String flaw, String check) {
    assertThat(Audits.check(check, chatty(eager(flaw)), SHORT).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aLengthLeakShowsBehindEveryMask() {
    assertThat(
            Audits.check(
                    "mconf/length",
                    chatty(eager("stripped-padding").wrapped(FrameFlaws::unpadded)),
                    SHORT)
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void anAcknowledgementShowsThoughItTakesThePlaceOfRelaying() {
    Blueprint acknowledging =
        eager("hardened")
            .wrapped(
                (node, own) ->
                    ReactionFlaws.acknowledge(
                        ReactionFlaws.delayOwn(node, Duration.ofDays(1)), own, 1));
    assertThat(Audits.check("mconf/receipt-reaction", chatty(acknowledging), SHORT).verdict())
        .isEqualTo(Verdict.FAIL);
  }
}
