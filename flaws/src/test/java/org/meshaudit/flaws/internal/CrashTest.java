package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.conversation.ConversationFile;

/** One frame that brings every phone down is a finding, and comes with its conversation. */
class CrashTest {
  private static final String TOLD = "save it for --conversation:\n";

  private static Target crashingAt(Predicate<Bytes> isFatal) {
    return new Changed(
        Audits.CATALOGUE.target("flood"),
        real ->
            new ForwardingSession(real) {
              @Override
              public Step step(int device, long nowMs, List<Bytes> heard) {
                if (heard.stream().anyMatch(isFatal)) {
                  throw new IndexOutOfBoundsException("past the end");
                }
                return super.step(device, nowMs, heard);
              }
            });
  }

  private static String crash(String check, Target target, Options options) {
    return catchThrowableOfType(TargetException.class, () -> Audits.check(check, target, options))
        .getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mint/truncation", "search/authenticity"})
  void theConversationIsSmallAndCrashesTheTargetAgain(String check) {
    Target target = crashingAt(frame -> frame.length() == 60);
    Options options = Options.of(Profile.QUICK, 1);
    String message = crash(check, target, options);
    assertThat(message).contains("past the end", TOLD);
    String file = message.substring(message.indexOf(TOLD) + TOLD.length());
    assertThat(ConversationFile.read("crash", file).moves()).hasSize(2);

    Options again =
        options.withConversations(List.of(new Options.SavedConversation("crash", file)));
    assertThat(crash("conversation/crash", target, again)).contains("past the end");
  }

  @Test
  void noFrameIsBlamedWhereAnHonestMessageIsFatal() {
    assertThat(crash("mint/truncation", crashingAt(frame -> true), Options.of(Profile.QUICK, 1)))
        .contains("past the end")
        .doesNotContain(TOLD);
  }
}
