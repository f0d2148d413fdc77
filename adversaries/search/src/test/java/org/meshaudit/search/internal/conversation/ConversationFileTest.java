package org.meshaudit.search.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.search.internal.draw.DeliveryDraft;
import org.meshaudit.search.internal.draw.Depth;
import org.meshaudit.search.internal.draw.ForgeryDraft;
import org.meshaudit.search.internal.draw.GuessingDraft;

class ConversationFileTest {
  private static final Target HARDENED = Blueprint.HARDENED.named("hardened", "");
  private static final String HEAD =
      "meshaudit-conversation 1\nproperty %s\nhonest Alice Bob Carol\nlistener Eve\ninsider Mallory\n";

  /** It has a handshake and texts of many lengths, so that every kind of move is drawn for it. */
  private static final OpenTarget TARGET =
      new OpenTarget(
          HARDENED,
          HARDENED.open(),
          new Traits(40, 1).withSetupSteps(3).withMinTextBytes(1),
          SurveyFindings.NONE);

  /** What is drawn keeps every rule that a file is held to. */
  @net.jqwik.api.Property(seed = "1", tries = 300)
  void whatIsDrawnIsReadBackTheSame(
      @ForAll long seed,
      @ForAll @IntRange(max = 400) int sample,
      @ForAll @IntRange(max = 7) int game) {
    Property property = List.copyOf(EnumSet.range(Property.CONTENT, Property.CENSORSHIP)).get(game);
    Depth depth = Depth.of(sample, DeliveryDraft.THEMES, game);
    Conversation drawn =
        switch (property) {
          case AUTHENTICITY, REPLAY -> ForgeryDraft.draw(property, depth, Coins.of(seed), TARGET);
          case DELIVERY -> DeliveryDraft.amongHonest(depth, Coins.of(seed), TARGET);
          case CENSORSHIP -> DeliveryDraft.underAttack(depth, Coins.of(seed), TARGET);
          default -> GuessingDraft.draw(property, depth, false, Coins.of(seed), TARGET);
        };
    assertThat(ConversationFile.read("f", ConversationFile.write(drawn))).isEqualTo(drawn);
    Conversation half = drawn.halved();
    assertThat(ConversationFile.read("f", ConversationFile.write(half))).isEqualTo(half);
    assertThat(half.size()).isLessThanOrEqualTo(drawn.size());
    assertThat(half.crowd()).isEqualTo(drawn.crowd() / 2);
  }

  @Test
  void letterCaseCommentsAndSpacesChangeNothing() {
    String head = HEAD.replace("%s", "receiver");
    assertThat(
            ConversationFile.read(
                "f",
                "# mine\n\n"
                    + head.replace("property receiver", "PROPERTY\tReceiver")
                    + " WRITE\u00a0alice BOB:Prose OR carol:prose # why\n"))
        .isEqualTo(ConversationFile.read("f", head + "write Alice Bob:prose or Carol:prose\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      receiver | wirte Alice Bob | 6 | Did you mean 'write'?
      receiver | write Alice Dave | 6 | 'dave' is not a party
      receiver | write Alice Bob:poem | 6 | 'poem' is none of
      receiver | write Alice Bob or Mallory | 6 | between honest parties
      receiver | write Alice Bob:zeros or Carol:ones | 6 | both sides have one text
      content | write Alice Bob or Carol | 6 | one receiver
      receiver | write Alice Bob or nothing | 6 | both sides have one text
      activity | repeat 2;write Alice Mallory;write Alice Bob or nothing;end | 9 | may not write to a malicious party
      replay | write Alice Bob or Carol | 6 | two sides only for
      replay | write Alice Alice | 6 | themselves
      replay | write Eve Bob | 6 | with a device
      replay | write Alice Bob;repeat 2;wait 1 | 7 | has no 'end'
      replay | repeat 2;repeat 2 | 7 | cannot hold another
      replay | repeat 50000;write Alice Bob;end | 7 | more than 50000 rounds
      replay | hand Bob Alice last junk 1048576;hand Bob Alice last | 7 | more than 1048576
      replay | wait 99999999999999 | 6 | not a whole number
      replay | wait 1 2 | 6 | one word too many
      replay | write Alice Bob;honest Dave | 7 | before the first move
      receiver | write Alice Bob | 6 | no query has two sides
      delivery | write Alice Bob | 6 | among honest parties
      censorship | hand Bob Alice last | 6 | use 'pester'
      """)
  void aDamagedOrIllegalFileIsRefusedAtItsLine(
      String property, String moves, int line, String cause) {
    assertThatThrownBy(
            () ->
                ConversationFile.read(
                    "bug.txt", HEAD.replace("%s", property) + moves.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("bug.txt, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void anotherVersionOrKindOfFileIsRefused() {
    assertThatThrownBy(() -> ConversationFile.read("f", "meshaudit-conversation 2"))
        .hasMessageContaining("only version 1");
    assertThatThrownBy(() -> ConversationFile.read("f", "{}")).hasMessageContaining("starts with");
    assertThatThrownBy(() -> ConversationFile.read("f", "")).hasMessageContaining("empty");
    assertThatThrownBy(() -> ConversationFile.read("f", "\n".repeat(10_001)))
        .hasMessageContaining("at most 10000 lines");
  }

  @net.jqwik.api.Property(seed = "2", tries = 300)
  void aFileWithAnyPartCutOutIsReadOrRefusedByItsLine(
      @ForAll long seed,
      @ForAll @IntRange(max = 10_000) int at,
      @ForAll @IntRange(max = 12) int length) {
    String text =
        ConversationFile.write(
            GuessingDraft.draw(Property.RECEIVER, Depth.shallow(8), false, Coins.of(seed), TARGET));
    try {
      assertThat(
              ConversationFile.read(
                      "f",
                      new StringBuilder(text)
                          .delete(at % text.length(), at % text.length() + length)
                          .toString())
                  .moves())
          .isNotEmpty();
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("f, line ");
    }
  }

  @Test
  void anAccentMayBeSavedApartFromItsLetter() {
    String file =
        "meshaudit-conversation 1\nproperty delivery\nhonest Alice NAME\nwrite Alice NAME";
    assertThat(ConversationFile.read("f", file.replace("NAME", "Zoe\u0308")))
        .isEqualTo(ConversationFile.read("f", file.replace("NAME", "Zo\u00eb")));
  }
}
