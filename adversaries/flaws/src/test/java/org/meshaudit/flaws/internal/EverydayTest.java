package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Habits;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Alphabet;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** The games on a messenger with a handshake, receipts, retries and ASCII texts of any length. */
class EverydayTest {
  private static final Target EVERYDAY = Audits.CATALOGUE.target("everyday");
  private static final Options BRIEF =
      Options.of(Profile.QUICK, 1).withEpsilon(0.4).withSearchEffort(0.1);

  private static CheckResult play(Target target, String conversation) {
    return Audits.play(target, conversation).check("conversation/file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "one-key | content | write Alice Bob:zeros or Bob; write Bob Alice:zeros or Alice",
        "clear-fallback | content | carry Alice Bob drop 1; write Alice Bob:zeros or Bob; carry Alice Bob",
        "unsigned-greeting | authenticity | sleep Alice; pose Mallory Alice Bob 2; write Mallory Bob; pose Mallory Alice Bob 2",
        "untyped-seal | authenticity | write Alice Bob; hand Bob Alice new; wait 1; hand Alice Bob all retype 4",
        "retry-counts | replay | write Alice Bob; wait 10; hand Bob Alice all",
        "forgetful-greeting | replay | write Alice Bob; hand Bob Alice new; hand Bob Alice last junk 1100; hand Bob Alice handshake; hand Bob Alice old",
        "fragile-session | censorship | link Alice Bob; pester Alice Bob handshake tail; wait 1; write Alice Bob"
      })
  void eachMistakeLosesAConversationThatTheSoundTargetWithstands(
      String mistake, String property, String moves) {
    String conversation =
        "property "
            + property
            + "\nhonest Alice Bob\nlistener Eve\ninsider Mallory\n"
            + moves.replace(';', '\n');
    assertThat(play(Audits.CATALOGUE.target("everyday-" + mistake), conversation).verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(play(EVERYDAY, conversation).verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({"content, write Alice Bob:zeros or Bob", "authenticity, write Alice Bob"})
  void aFileThatStopsTheHandshakeKeepsItsControls(String property, String write) {
    CheckResult result =
        play(
            EVERYDAY,
            "property "
                + property
                + "\nhonest Alice Bob\nlistener Eve\ncarry Alice Bob drop 1\n"
                + write);

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.finding()).contains("was never sent");
  }

  @Test
  void theSearchPosesAsAFriendUnprompted() {
    assertThat(Audits.check("search/authenticity", "everyday-unsigned-greeting").finding())
        .contains("under Alice's name", "never wrote");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mconf/text-length", "search/length"})
  void lengthFailsUnlessTextsArePaddedAndIsUntestedIfTheyHaveOne(String check) {
    assertThat(Audits.check(check, EVERYDAY, BRIEF).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Audits.check(check, Audits.CATALOGUE.target("everyday-padded"), BRIEF).verdict())
        .isEqualTo(Verdict.PASS);
    CheckResult fixed = Audits.check(check, "flood");
    assertThat(fixed.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(fixed.finding()).contains("minTextBytes");
  }

  @ParameterizedTest
  @CsvSource({"one-greeting, search/delivery", "mirrored-receipt, mconf/learned-probing-texts"})
  void aMistakeInGreetingsOrReceiptsIsFound(String mistake, String check) {
    assertThat(Audits.check(check, "everyday-" + mistake).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void anAddressIsFoundAmongRetries() {
    assertThat(Audits.check("mconf/key-search", EVERYDAY, BRIEF).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aMessageAfterARestartGetsItsHandshake() {
    CheckResult result =
        play(
            EVERYDAY,
            "property delivery\nhonest Alice Bob\nrestart Bob\nwait 3\nlink Alice Bob\nwrite Alice Bob\nwrite Bob Alice\n");
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.effort().messages()).isEqualTo(2 * result.trials());
  }

  @Test
  void expiryIsUntestedOnlyWhereTheKeepTimeIsIgnored() {
    CheckResult ignored = Audits.check("expiry/hand-back", EVERYDAY, BRIEF);
    assertThat(ignored.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(ignored.finding()).contains("keepMs");
    for (String name : List.of("flood", "hardened", "simple", "paper", "expiry-loop")) {
      Target outside = new Changed(Audits.CATALOGUE.target(name), session -> session);
      assertThat(OpenTarget.open(outside, Coins.of(1)).survey().habits())
          .as(name)
          .isEqualTo(Habits.USUAL);
    }
  }

  @Test
  void anUndeclaredHandshakeOrAlphabetIsNamedAndFailsNothing() {
    CheckResult handshake =
        Audits.check(
            "delivery/fixed-graph",
            Changed.declaring(EVERYDAY, traits -> traits.withSetupSteps(0)),
            BRIEF);
    assertThat(handshake.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(handshake.finding()).contains("\"setupSteps\": 2").doesNotContain("ascii");

    CheckResult both =
        Audits.check(
            "delivery/fixed-graph",
            Changed.declaring(
                EVERYDAY, traits -> traits.withSetupSteps(0).withText(Alphabet.BYTES)),
            BRIEF);
    assertThat(both.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(both.finding()).contains("setupSteps", "\"text\": \"ascii\"");
  }

  @Test
  void aSessionThatLapsesWhileFriendsAreApartIsRenewed() {
    Target impatient =
        new Changed(
            EVERYDAY,
            real ->
                new ForwardingSession(real) {
                  private final Map<Integer, Long> lastHeardMs = new HashMap<>();

                  @Override
                  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
                    lastHeardMs.put(device, nowMs);
                    return super.join(device, seed, nowMs, timing);
                  }

                  @Override
                  public Step step(int device, long nowMs, List<Bytes> heard) {
                    if (nowMs - lastHeardMs.get(device) > 20_000) {
                      restart(device, nowMs);
                      lastHeardMs.put(device, nowMs);
                    }
                    lastHeardMs.compute(
                        device, (unused, last) -> heard.isEmpty() ? last : Long.valueOf(nowMs));
                    return super.step(device, nowMs, heard);
                  }
                });
    String apart =
        "property authenticity\nhonest Alice\nabsent Bob\nlistener Eve\nwait 60\nwrite Alice Bob\nhand Bob Alice new flip\n";
    assertThat(play(impatient, apart).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aSceneForAnotherSecretMayNotWinByLength() {
    Trial trial =
        Mconf.MCONF.play(
            new Scene(
                "lengths",
                game -> {
                  game.begin(Setup.of(ALICE, BOB, EVE));
                  game.ask(
                      ALICE, new Message(BOB, game.text('a')), new Message(BOB, Bytes.utf8("a")));
                }),
            World.ZERO,
            new TrialContext(OpenTarget.open(EVERYDAY, Coins.of(1)), Coins.of(1)));
    assertThat(trial.transcript().abort().orElseThrow()).contains("one length");
  }
}
