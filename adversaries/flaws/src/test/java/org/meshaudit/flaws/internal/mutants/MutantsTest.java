package org.meshaudit.flaws.internal.mutants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

class MutantsTest {
  private static final Target FLOOD = new FloodTarget();

  @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
  void everyFlawShowsOnTheMutantAndNotOnItsBase(@ForAll long seed) {
    Mutant mutant = Mutants.flawed(FLOOD, Coins.of(seed));

    assertThat(mutant.property()).isPresent();
    assertThat(mutant.witness().getAsBoolean()).as(mutant.target().description()).isTrue();
  }

  @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
  void nothingShowsOnAControl(@ForAll long seed) {
    Mutant control = Mutants.sound(FLOOD, Coins.of(seed));

    assertThat(control.property()).isEmpty();
    assertThat(control.witness().getAsBoolean()).as(control.target().description()).isTrue();
  }

  @Test
  void drawsHaveNamesOfTheirOwnAndSpreadOverTheProperties() {
    List<Mutant> mutants = draw(FLOOD, 700);

    assertThat(mutants).extracting(each -> each.target().name()).doesNotHaveDuplicates();
    assertThat(
            mutants.stream().collect(Collectors.groupingBy(each -> each.property().orElseThrow())))
        .containsOnlyKeys(
            "content", "receiver", "activity", "authenticity", "replay", "delivery", "censorship")
        .allSatisfy((property, drawn) -> assertThat(drawn).hasSizeBetween(70, 130));
    assertThat(mutants)
        .extracting(Mutant::kind)
        .containsAll(TriggerKind.SENDING.stream().map(TriggerKind::toString).toList());
  }

  @Test
  void aBaseWithoutOperationsGetsNoFlawThatNeedsThem() {
    Target bare =
        new Target() {
          @Override
          public String name() {
            return "bare";
          }

          @Override
          public Session open() {
            return FLOOD.open();
          }
        };

    assertThat(draw(bare, 500))
        .extracting(Mutant::target)
        .allMatch(target -> target.operations().isEmpty())
        .noneMatch(target -> target.description().matches(".*(restart|unwrap).*"));
    assertThat(draw(FLOOD, 20))
        .allMatch(each -> each.target().operations().equals(FLOOD.operations()));
  }

  @Test
  void aTrialRepeatsAfterResetAndFromTheSameDraw() {
    List<Mutant> twins = draw(FLOOD, 40);
    List<Mutant> mutants = draw(FLOOD, 40);
    for (int i = 0; i < mutants.size(); i++) {
      try (Session session = mutants.get(i).target().open();
          Session twin = twins.get(i).target().open()) {
        List<Step> first = trial(session);

        assertThat(trial(session)).isEqualTo(first);
        assertThat(trial(twin)).isEqualTo(first);
      }
    }
  }

  @Test
  void aShortTagPassesExactlyOneValueForEachBody() {
    Bytes frame = Coins.bytes(Coins.of(1), 64);
    PublicKey nobody = new PublicKey(Bytes.EMPTY);
    Original original = new Original(nobody, new Mail(nobody, Bytes.EMPTY, frame), frame, 0, 64, 0);
    Bytes body = original.damaged().slice(0, 63);

    assertThat(IntStream.range(0, 256).mapToObj(tag -> Bytes.concat(body, Bytes.of((byte) tag))))
        .filteredOn(guess -> WeakCheck.shortTag(8).passes().test(original, guess, new SentIndex()))
        .hasSize(1);
  }

  private static List<Mutant> draw(Target base, int count) {
    Coins coins = Coins.of(1);
    return Stream.generate(() -> Mutants.flawed(base, coins)).limit(count).toList();
  }

  private static List<Step> trial(Session session) {
    Coins coins = Coins.of(2);
    session.reset();
    PublicKey alice = session.join(0, coins.nextSeed(), 0, Rehearsal.TIMING);
    PublicKey bob = session.join(1, coins.nextSeed(), 0, Rehearsal.TIMING);
    session.befriend(0, bob);
    session.befriend(1, alice);
    List<Step> steps = new ArrayList<>();
    for (long nowMs = 100; nowMs <= 5000; nowMs += 100) {
      session.send(0, bob, Bytes.repeat('a', FloodChannel.TEXT_BYTES));
      Step step = session.step(0, nowMs, List.of());
      steps.addAll(List.of(step, session.step(1, nowMs, step.broadcast())));
    }
    return steps;
  }
}
