package org.meshaudit.search.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.search.internal.Fixtures.conversation;
import static org.meshaudit.search.internal.Fixtures.hardened;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.learn.FeatureTable;
import org.meshaudit.games.internal.learn.FeatureTable.Cell;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.conversation.Conversation;

class ShapeTest {
  private static final Conversation CONVERSATION =
      conversation(
          "property receiver;honest Alice Bob Carol Dave;listener Eve;"
              + "repeat 3;write Alice Bob or Carol;end");
  private static final Shape SHAPE = Shape.of(CONVERSATION);
  private static final TwoWorlds.Twins TWINS = CONVERSATION.worlds().twins(hardened());
  private static final View VIEW = TWINS.zero().view();
  private static final Sighting LAST =
      VIEW.messages().stream()
          .filter(seen -> seen.from().equals(ALICE))
          .reduce((earlier, later) -> later)
          .orElseThrow();
  private static final String FRAMES = "Alice's " + LAST.frame().length() + "-byte frames";

  private static List<String> changedRows(View before, View after) {
    List<String> rows = new ArrayList<>();
    FeatureTable.of(SHAPE, after)
        .minus(
            FeatureTable.of(SHAPE, before),
            (row, changes) -> {
              if (Arrays.stream(changes).anyMatch(change -> change != 0)) {
                rows.add(row);
              }
            });
    return rows;
  }

  /** Returns the features that move when Alice's last message is seen otherwise. */
  private static List<String> movedBy(int delay, UnaryOperator<Bytes> change) {
    Sighting other =
        new Sighting(
            LAST.round() + delay, LAST.phase(), ALICE, LAST.heardBy(), change.apply(LAST.frame()));
    Object changed =
        Proxy.newProxyInstance(
            View.class.getClassLoader(),
            new Class<?>[] {View.class},
            (proxy, method, arguments) -> {
              Object answer = method.invoke(VIEW, arguments);
              return answer instanceof List<?> list
                  ? list.stream().map(each -> each.equals(LAST) ? other : each).toList()
                  : answer;
            });
    return changedRows(VIEW, (View) changed);
  }

  private static UnaryOperator<Bytes> holding(Bytes piece) {
    return frame -> Bytes.concat(frame.slice(0, 40), piece, frame.slice(40 + piece.length()));
  }

  @Test
  void theSuspectsAreThoseWhomAChallengeNames() {
    assertThat(SHAPE.suspects()).containsExactly(ALICE, BOB, CAROL);
  }

  @Test
  void pseudorandomBytesAreNoPartOfAShape() {
    assertThat(TWINS.differ()).isTrue();
    assertThat(changedRows(VIEW, TWINS.one().view())).isEmpty();
    assertThat(movedBy(0, frame -> frame.flipBit(8 * 100))).isEmpty();
  }

  @Test
  void framesAreCountedBySenderAndLength() {
    assertThat(FeatureTable.of(SHAPE, VIEW).get(new Cell("the number of " + FRAMES, 0)))
        .isGreaterThanOrEqualTo(3)
        .isEqualTo(
            VIEW.from(ALICE).stream()
                .filter(seen -> seen.frame().length() == LAST.frame().length())
                .count());
    assertThat(movedBy(0, frame -> frame.slice(0, frame.length() - 1)))
        .contains("the number of " + FRAMES, "the number of " + FRAMES + " in turn {i}");
  }

  @Test
  void aDelayOfOneRoundShows() {
    assertThat(movedBy(1, frame -> frame)).contains("the sum of the rounds of " + FRAMES);
  }

  @Test
  void aPieceOfASuspectsKeyShows() {
    assertThat(movedBy(0, holding(VIEW.key(CAROL).bytes().slice(0, 8))))
        .anyMatch(row -> row.contains(Shape.RECURS) && row.contains("Carol"));
  }

  @Test
  void aPieceOfAnEarlierMessageShows() {
    Bytes earlier =
        VIEW.messages().stream()
            .filter(seen -> seen.from().equals(ALICE))
            .findFirst()
            .orElseThrow()
            .frame();

    assertThat(movedBy(0, holding(earlier.slice(40, 56))))
        .anyMatch(row -> row.contains(Shape.RECURS));
  }

  @Test
  void aGamesOwnFeaturesAreMeasuredToo() {
    Shape shape =
        new Shape(4, List.of(), List.of((view, sheet) -> sheet.add("own", view.rounds())));

    assertThat(FeatureTable.of(shape, VIEW).get(new Cell("own", 0))).isEqualTo(VIEW.rounds());
  }

  @Test
  void thePlainestFeatureRanksFirst() {
    assertThat(
            Stream.of(
                    "the number of " + FRAMES,
                    "the number of Alice" + Shape.RECURS + "a key",
                    "the sum of the rounds of " + FRAMES)
                .map(row -> Shape.obscurity(new Cell(row, 0))))
        .containsExactly(0, 1, 2);
  }
}
