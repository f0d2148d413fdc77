package org.meshaudit.search.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.Fixtures;

class EditTest {
  private static final List<Recording> MESSAGES = new ArrayList<>();
  private static final Game GAME = record();
  private static final Bytes FRAME = MESSAGES.get(0).frames().get(0);
  private static final Bytes OTHER = MESSAGES.get(1).frames().get(0);

  private static Game record() {
    List<Game> played = new ArrayList<>();
    Fixtures.forging(
        game -> {
          game.begin(Setup.of(ALICE, BOB, EVE));
          game.link(EVE, ALICE);
          MESSAGES.add(game.intercept(ALICE, new Message(BOB, game.randomText())));
          MESSAGES.add(game.intercept(ALICE, new Message(BOB, game.randomText())));
          played.add(game);
        });
    return played.get(0);
  }

  private static List<Bytes> variants(Edit edit, int count) {
    return IntStream.range(0, count).mapToObj(i -> edit.apply(FRAME, OTHER, i, GAME)).toList();
  }

  private static List<Integer> changed(Bytes edited) {
    return IntStream.range(0, FRAME.length())
        .filter(at -> FRAME.get(at) != edited.get(at))
        .boxed()
        .toList();
  }

  @Property(seed = "1", tries = 3000)
  void everyEditButIntactChangesAnyFrame(
      @ForAll Edit edit,
      @ForAll @Size(min = 1, max = 80) byte[] frame,
      @ForAll @Size(max = 80) byte[] other,
      @ForAll @IntRange(max = 1 << 21) int variant) {
    Assume.that(edit != Edit.INTACT);

    assertThat(edit.apply(Bytes.of(frame), Bytes.of(other), variant, GAME))
        .isNotEqualTo(Bytes.of(frame));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INTACT")
  void noVariantOfARealFrameIsOneOfTheRecordedMessages(Edit edit) {
    assertThat(variants(edit, 2 * Edit.FIELDS)).doesNotContain(FRAME, OTHER);
  }

  @Test
  void intactChangesNothing() {
    assertThat(variants(Edit.INTACT, 8)).containsOnly(FRAME);
  }

  @Test
  void flipsReachEveryBitOnce() {
    int bits = 8 * FRAME.length();

    assertThat(Set.copyOf(variants(Edit.FLIP, bits)))
        .isEqualTo(IntStream.range(0, bits).mapToObj(FRAME::flipBit).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @EnumSource(names = {"CUT", "STUB"})
  void aCutLeavesAShorterStartOfTheFrame(Edit edit) {
    assertThat(variants(edit, 128))
        .allMatch(cut -> cut.length() < FRAME.length() && cut.equals(FRAME.slice(0, cut.length())))
        .contains(edit == Edit.STUB ? Bytes.EMPTY : lastByteOff());
  }

  private static Bytes lastByteOff() {
    return FRAME.slice(0, FRAME.length() - 1);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXTEND", "OVERSIZE"})
  void aLongerFrameStartsWithTheOriginal(Edit edit) {
    assertThat(variants(edit, 12))
        .allMatch(
            longer ->
                longer.length() > FRAME.length() && longer.slice(0, FRAME.length()).equals(FRAME));
  }

  @Test
  void aSwapExchangesTwoFieldsAndACopyRepeatsTheFirst() {
    int fourBytesAtTwo = 2 * 6 + 2;
    Bytes first = FRAME.slice(2, 6);
    Bytes second = FRAME.slice(6, 10);

    assertThat(Edit.SWAP.apply(FRAME, OTHER, fourBytesAtTwo, GAME))
        .isEqualTo(Bytes.concat(FRAME.slice(0, 2), second, first, FRAME.slice(10)));
    assertThat(Edit.COPY.apply(FRAME, OTHER, fourBytesAtTwo, GAME))
        .isEqualTo(Bytes.concat(FRAME.slice(0, 2), first, first, FRAME.slice(10)));
  }

  @Test
  void aSpliceEndsAsTheOtherMessageDoes() {
    int at = 131 % FRAME.length();

    assertThat(Edit.SPLICE.apply(FRAME, OTHER, 1, GAME))
        .isEqualTo(Bytes.concat(FRAME.slice(0, at), OTHER.slice(at)));
  }

  @Test
  void junkKeepsTheFramingAndLittleElse() {
    assertThat(variants(Edit.JUNK, 8))
        .allMatch(GAME.view().survey()::isMessage)
        .allMatch(junk -> changed(junk).size() > 0.9 * FRAME.length());
  }

  /** One message has no other to take a field from, and a short frame has no two wide fields. */
  @ParameterizedTest
  @EnumSource(names = {"SPLICE", "MIX", "RETYPE", "SWAP", "COPY"})
  void anEditThatDoesNotFitFlipsOneBit(Edit edit) {
    Bytes frame = FRAME.slice(0, 20);
    int sixteenBytesAtZero = 4;

    assertThat(edit.apply(frame, frame, sixteenBytesAtZero, GAME))
        .isIn(IntStream.range(0, 8 * frame.length()).mapToObj(frame::flipBit).toList());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "TAG_.*")
  void aSweepTriesEveryValueOfATagAndNeverTheMessage(Edit edit) {
    IntFunction<List<Bytes>> sweep = edit.sweep(MESSAGES.get(0), GAME);

    Set<Bytes> all =
        IntStream.range(0, Edit.TAG_VALUES)
            .mapToObj(variant -> sweep.apply(variant).get(0))
            .collect(Collectors.toSet());

    assertThat(edit.sweepsTag()).isTrue();
    assertThat(all.size()).isEqualTo(Edit.TAG_VALUES);
    assertThat(all.contains(FRAME)).isFalse();
    assertThat(changed(sweep.apply(0x1234).get(0))).hasSizeBetween(1, 3);
  }
}
