package org.meshaudit.search.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.Fixtures;

class RecordingsTest {
  /** Returns a game in which Eve has listened to Alice for so many turns. */
  private static Game overheard(int turns) {
    List<Game> played = new ArrayList<>();
    Fixtures.forging(
        game -> {
          game.begin(Setup.of(ALICE, BOB, CAROL, EVE).sendEvery(4).digestEvery(2));
          game.link(EVE, ALICE);
          game.run(turns * game.turnRounds());
          played.add(game);
        });
    return played.get(0);
  }

  private static Bytes frame(int number) {
    return Bytes.repeat(number, 8);
  }

  /** Returns recordings of so many messages from Alice, each in one frame that bears its number. */
  private static Recordings told(int messages) {
    Recordings recordings = new Recordings(overheard(0), true);
    IntStream.range(0, messages)
        .forEach(i -> recordings.add(ALICE, BOB, new Recording(List.of(frame(i)), frame(i))));
    return recordings;
  }

  private static List<Bytes> hand(Recordings recordings, Party to, Pick pick, Edit edit) {
    List<Bytes> given = new ArrayList<>();
    recordings.forge(to, ALICE, pick, edit, 0, 1, given::addAll);
    return given;
  }

  @ParameterizedTest
  @CsvSource({
    "NEW, 0 1 2 3 4 5 6 7",
    "REVERSED, 7 6 5 4 3 2 1 0",
    "HALF, 1 3 5 7",
    "FIRST, 0",
    "LAST, 7",
    "OLD, 0 1 7 6 4",
    "CONTROL, 7"
  })
  void aPickTakesTheseOfEightMessages(Pick pick, String numbers) {
    assertThat(hand(told(8), BOB, pick, Edit.INTACT))
        .extracting(frame -> Integer.toString(frame.get(0)))
        .containsExactly(numbers.split(" ", -1));
  }

  @Test
  void aMessageIsNewToEachReceiverUntilItWasHandedOverAsItWas() {
    Recordings recordings = told(2);

    assertThat(hand(recordings, BOB, Pick.NEW, Edit.FLIP))
        .hasSize(2)
        .doesNotContain(frame(0), frame(1));
    assertThat(hand(recordings, BOB, Pick.NEW, Edit.INTACT)).containsExactly(frame(0), frame(1));
    assertThat(hand(recordings, BOB, Pick.NEW, Edit.INTACT)).isEmpty();
    assertThat(hand(recordings, CAROL, Pick.NEW, Edit.INTACT)).containsExactly(frame(0), frame(1));
  }

  @Test
  void eachCopyOfAMessageInSeveralFramesHasOneOfThemEdited() {
    Recordings recordings = told(0);
    recordings.add(ALICE, BOB, new Recording(List.of(frame(1), frame(2)), frame(1)));
    List<List<Bytes>> copies = new ArrayList<>();

    recordings.forge(BOB, ALICE, Pick.LAST, Edit.FLIP, 0, 2, copies::add);

    assertThat(copies)
        .extracting(copy -> List.of(copy.get(0).equals(frame(1)), copy.get(1).equals(frame(2))))
        .containsExactly(List.of(false, true), List.of(true, false));
  }

  @Test
  void aMessageThatNeverLeftIsNotRecorded() {
    Recordings recordings = told(1);
    recordings.add(ALICE, BOB, new Recording(List.of(), Bytes.EMPTY));

    assertThat(hand(recordings, BOB, Pick.LAST, Edit.INTACT)).containsExactly(frame(0));
    assertThat(recordings.lastTo(BOB)).contains(frame(0));
    assertThat(recordings.lastTo(CAROL)).isEmpty();
  }

  @Test
  void anAdversaryWhoIsToldNothingSortsWhatSheHeardByTheSurvey() {
    Game game = overheard(3);
    Recordings recordings = new Recordings(game, false);
    List<Bytes> heard = game.view().from(ALICE).stream().map(Sighting::frame).toList();
    List<Bytes> messages = heard.stream().filter(game.view().survey()::isMessage).toList();
    List<Bytes> others = heard.stream().filter(frame -> !messages.contains(frame)).toList();

    assertThat(hand(recordings, BOB, Pick.NEW, Edit.INTACT)).isNotEmpty().isEqualTo(messages);
    assertThat(hand(recordings, BOB, Pick.CONTROL, Edit.INTACT))
        .containsExactly(others.get(others.size() - 1));
    assertThat(hand(recordings, BOB, Pick.ALL, Edit.INTACT)).isEqualTo(heard);
    assertThat(hand(recordings, BOB, Pick.ALL, Edit.INTACT)).isEmpty();
  }

  @Test
  void aPesterGivesOneFrameARoundAndDropsTheRestForNewerOnes() {
    Recordings recordings = told(3);
    Pester mode = new Pester(BOB, ALICE, Pick.NEW, Edit.INTACT);

    assertThat(recordings.one(mode)).contains(frame(0));
    assertThat(recordings.one(mode)).contains(frame(1));
    recordings.add(ALICE, BOB, new Recording(List.of(frame(9)), frame(9)));
    assertThat(recordings.one(mode)).contains(frame(9));
    assertThat(recordings.one(mode)).isEmpty();
  }
}
