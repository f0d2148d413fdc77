package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.ConversationFile;

/** What the search must find, and how small. Each bound is what the attack cannot do without. */
class SearchQualityTest {
  @ParameterizedTest
  @CsvSource({
    // One challenge, among a sender, the receivers and a listener.
    "receiver-id, search/receiver, 4, 1",
    "no-cover, search/activity, 3, 1",
    // A link to the relay, the listener's retreat, a known message and the challenge.
    "sender-named, search/sender, 5, 4",
    // A message from each, and the hour.
    "tracking-by-name, search/tracking, 5, 3"
  })
  void aFlawIsFoundAndShrunkToItsCore(String flaw, String check, int parties, int moves) {
    CheckResult found =
        Audits.check(
            check, Audits.CATALOGUE.target(flaw), Options.of(Profile.QUICK, 1).withMaxTrials(32));

    assertThat(found.verdict()).isEqualTo(Verdict.FAIL);
    String file = found.explanation().conversation().orElseThrow();
    Conversation small = ConversationFile.read(flaw, file, Audits.CATALOGUE.games());
    assertThat(small.cast()).as(file).hasSizeLessThanOrEqualTo(parties);
    assertThat(small.moves()).as(file).hasSizeLessThanOrEqualTo(moves);
    assertThat(file).doesNotContain("repeat");
  }
}
