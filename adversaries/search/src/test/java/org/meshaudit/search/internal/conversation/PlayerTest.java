package org.meshaudit.search.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.search.internal.Fixtures.conversation;
import static org.meshaudit.search.internal.Fixtures.hardened;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.protocol.Bytes;

class PlayerTest {
  private static final String FORGERY = "property authenticity;honest Alice Bob;listener Eve;";
  private static final String TRIO = "honest Alice Bob Carol;listener Eve;";

  private static Transcript played(String lines) {
    Trial trial = conversation(lines).attack(hardened());
    assertThat(trial.transcript().abort()).isEmpty();
    return trial.transcript();
  }

  private static TwoWorlds.Twins twins(String lines) {
    TwoWorlds.Twins twins = conversation(lines).worlds().twins(hardened());
    assertThat(twins.count()).isTrue();
    return twins;
  }

  private static List<Message> written(Trial trial) {
    return trial.transcript().posted().stream().map(EventLog.Posted::message).toList();
  }

  private static List<Bytes> injected(EventLog log) {
    return log.rounds().stream()
        .flatMap(round -> round.injected().stream())
        .map(EventLog.Injection::frame)
        .toList();
  }

  /** Leaves out the genuine messages with which the challenger ends a forgery game. */
  private static long acceptedInTheAttack(EventLog log) {
    return log.accepted().stream()
        .filter(each -> !log.rounds().get(each.round() - 1).phase().equals("control"))
        .count();
  }

  @Test
  void inAForgeryGameAMessageArrivesOnlyIfItIsHandedOver() {
    Transcript log = played(FORGERY + "write Alice Bob;write Alice Bob;hand Bob Alice last");

    assertThat(log.posted()).extracting(log::isAccepted).containsExactly(false, true);
  }

  @Test
  void everyCopyIsHandedOver() {
    String written = FORGERY + "write Alice Bob;hand Bob Alice last junk ";

    List<Bytes> few = injected(played(written + 1));
    Transcript many = played(written + 41);

    assertThat(injected(many)).hasSize(few.size() + 40);
    assertThat(acceptedInTheAttack(many)).isZero();
  }

  @Test
  void mixedMessagesWaitForTheNextHandAndAllGoAmongItsFrames() {
    String mixed = FORGERY + "repeat 3;write Alice Bob;end;hand Bob Alice mixed";

    assertThat(played(mixed).accepted()).isEmpty();
    assertThat(acceptedInTheAttack(played(mixed + ";hand Bob Alice last junk 20"))).isEqualTo(3);
  }

  @Test
  void aListenerStartsInRangeOfAllAndAnAbsentDeviceDoesNotRun() {
    Transcript log =
        twins(
                "property receiver;honest Alice Bob;absent Carol;listener Eve;write Alice Bob or Carol")
            .zero()
            .transcript();

    assertThat(log.rounds().get(0).graph().neighbours(EVE))
        .containsExactlyInAnyOrder(ALICE, BOB, CAROL);
    assertThat(log.view().from(BOB)).isNotEmpty();
    assertThat(log.view().from(CAROL)).isEmpty();
  }

  @Test
  void theWorldsOfAReceiversGameHaveTheSameTextsEvenIfEachFollowsFromTheLast() {
    TwoWorlds.Twins twins =
        twins(
            "property receiver;"
                + TRIO
                + "write Alice Bob;write Alice Bob:near or Carol:near;write Alice Bob:same");
    List<Bytes> texts = written(twins.zero()).stream().map(Message::text).toList();

    assertThat(written(twins.one())).extracting(Message::text).isEqualTo(texts);
    assertThat(written(twins.zero())).extracting(Message::to).containsExactly(BOB, BOB, BOB);
    assertThat(written(twins.one())).extracting(Message::to).containsExactly(BOB, CAROL, BOB);
    assertThat(texts.get(2)).isEqualTo(texts.get(1)).isNotEqualTo(texts.get(0));
  }

  @Test
  void theAdversaryNotesTheChallengesOfBothWorldsInEither() {
    TwoWorlds.Twins twins = twins("property content;" + TRIO + "write Alice Bob:zeros or Bob:ones");

    for (Trial trial : List.of(twins.zero(), twins.one())) {
      assertThat(trial.view().note(Player.TEXTS + 0))
          .isEqualTo(written(twins.zero()).get(0).text());
      assertThat(trial.view().note(Player.TEXTS + 1)).isEqualTo(written(twins.one()).get(0).text());
    }
    assertThat(written(twins.zero())).isNotEqualTo(written(twins.one()));
  }

  @Test
  void whatIsStillQueuedAtTheEndIsGivenTimeToLeave() {
    TwoWorlds.Twins twins =
        twins("property receiver;" + TRIO + "repeat 5;queue Alice Bob or Carol;end");

    assertThat(twins.one().transcript().posted())
        .hasSize(5)
        .allMatch(posted -> posted.departure().isPresent());
  }

  @Test
  void aPesterGivesAtMostOneFrameInEachRound() {
    Transcript log =
        played(
            "property censorship;honest Alice Bob;listener Eve;link Alice Bob;"
                + "pester Bob Alice last junk;repeat 3;write Alice Bob;end");

    assertThat(log.rounds()).extracting(round -> round.injected().size()).containsOnly(0, 1);
    assertThat(log.accepted()).hasSize(3);
  }

  @Test
  void aPlayerGivesUpAfterFourWaitsInVain() {
    Transcript log =
        played("property delivery;honest Alice Bob;repeat 9;write Alice Bob;await;end");

    assertThat(log.posted()).hasSize(4);
  }
}
