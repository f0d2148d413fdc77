package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.search.internal.conversation.ConversationFile;

/** An adversary who could win {@code sender} or {@code tracking} on any target is stopped. */
class IdentityRulesTest {
  private static final OpenTarget TARGET =
      OpenTarget.open(Audits.CATALOGUE.target("flood"), Coins.of(1));
  private static final String SENDER =
      "property sender;honest Alice Carol Relay Bob Dave;listener Eve;"
          + "link Relay Alice Carol Bob Dave;unlink Eve Alice Carol Bob Dave;";
  private static final String TRACKING =
      "property tracking;honest Alice Carol;absent Bob Stranger;listener Eve;"
          + "write Alice Bob;write Carol Bob;";
  private static final String EITHER = "either Alice Carol Bob";
  private static final String FOLLOW = "follow Alice Carol Bob Stranger";

  private static TwoWorlds.Twins play(String lines) {
    String text = "meshaudit-conversation 1\n" + lines.replace(';', '\n');
    return ConversationFile.read("test", text, Audits.CATALOGUE.games())
        .worlds()
        .twins(new TrialContext(TARGET, Coins.of(1)));
  }

  private static void assertAborts(String lines, String rule) {
    assertThat(play(lines).transcripts())
        .allSatisfy(log -> assertThat(log.abort().orElse("no abort")).contains(rule));
  }

  @Test
  void fairConversationsCount() {
    assertThat(play(SENDER + EITHER).count()).isTrue();
    assertThat(play(TRACKING + FOLLOW).count()).isTrue();
  }

  @Test
  void sheMayHearTheSendersBeforeTheChallenge() {
    assertThat(play(SENDER + "link Eve Alice;known Alice Bob;unlink Eve Alice;" + EITHER).count())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "link Eve Alice;EITHER, reaches its senders",
    "link Eve Carol;EITHER, reaches its senders",
    "EITHER;link Eve Alice;wait 1, reaches its senders",
    "EITHER;inject Carol 00, reaches its senders",
    "sleep Carol;EITHER, the same neighbours",
    "unlink Relay Carol;EITHER, the same neighbours",
    "write Alice Bob or nothing, two queries at once",
    "write Alice Bob or nothing;write Carol nothing or Bob, two queries at once",
    "queue Alice Bob:zeros or nothing;queue Carol nothing or Dave:zeros, two queries at once",
    "queue Alice Bob:zeros or nothing;queue Carol nothing or Bob:ones, two queries at once"
  })
  void senderAbortsAnUnfairConversation(String moves, String rule) {
    assertAborts(SENDER + moves.replace("EITHER", EITHER), rule);
  }

  @ParameterizedTest
  @CsvSource({
    "write Alice Bob;FOLLOW",
    "restart Alice;FOLLOW",
    "wake Bob;link Bob Alice;write Bob Alice;wait 2;FOLLOW",
    "FOLLOW;FOLLOW",
    "FOLLOW;link Eve Alice;wait 2"
  })
  void trackingAbortsAnUnfairConversation(String moves) {
    assertAborts(TRACKING + moves.replace("FOLLOW", FOLLOW), "like histories");
  }

  @Test
  void aTrialInWhichOnePhoneWasNeverHeardTestsNothing() {
    Trial trial = play(TRACKING.replace("Eve;", "Eve;unlink Eve Carol;") + FOLLOW).zero();

    assertThat(trial.stranded().orElse("it counts")).contains("did not hear both phones");
  }
}
