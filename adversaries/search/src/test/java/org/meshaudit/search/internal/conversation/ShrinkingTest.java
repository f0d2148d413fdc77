package org.meshaudit.search.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShrinkingTest {
  private static final String HEAD =
      "meshaudit-conversation 1\nproperty replay\nintervals %d 2 60\ntext-seed 0\n";

  @Test
  void leavesTheFewestPartiesMessagesAndMoves() {
    Conversation whole =
        ConversationFile.read(
            "f",
            HEAD.replace("%d", "8")
                + """
        honest Alice Bob Carol Dave
        listener Eve
        link Alice Bob Carol
        wait 40
        repeat 300
          write Carol Dave
          write Alice Bob
          hand Bob Alice new flip 7
        end
        jump 900
        """);
    Conversation small = Shrinking.shrink(whole, each -> messagesFromAlice(each.moves()) >= 37);
    assertThat(ConversationFile.write(small))
        .isEqualTo(
            HEAD.replace("%d", "1")
                + "honest Alice Bob\nlistener Eve\nrepeat 37\n  write Alice Bob:random\nend\n");
  }

  private static int messagesFromAlice(List<Move> moves) {
    return moves.stream()
        .mapToInt(
            move ->
                move instanceof Repeat repeat
                    ? repeat.number() * messagesFromAlice(repeat.body())
                    : move instanceof Write write && write.sender().equals(ALICE) ? 1 : 0)
        .sum();
  }
}
