package org.meshaudit.protocol.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;

class DeliveryTest {
  private static BiPredicate<Integer, Integer> randomGraph(int size, Random random) {
    BitSet edges = new BitSet();
    double density = random.nextDouble();
    IntStream.range(0, size * size).filter(i -> random.nextDouble() < density).forEach(edges::set);
    return (a, b) -> edges.get(a * size + b);
  }

  /** Each link of the path lasts a digest interval and 3 steps; all others change every step. */
  @Property(seed = "1", tries = 120)
  void aMessageFollowsAGoodPathThroughAChangingGraph(
      @ForAll Mesh.Kind kind,
      @ForAll @IntRange(min = 2, max = 9) int size,
      @ForAll @IntRange(min = 1, max = 12) int digestSteps,
      @ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = new Mesh(kind.factory, size, Mesh.timing(digestSteps, 1_000), seed);
    boolean floods = kind == Mesh.Kind.SIMPLE;
    Bytes message = mesh.send(0);
    mesh.run(1, (a, b) -> false);
    for (int hop = 1; hop < size; hop++) {
      int next = hop;
      // Flooding stores nothing for later, so its good paths move on in every step.
      for (int step = 0; step < (floods ? 1 : digestSteps + 3); step++) {
        BiPredicate<Integer, Integer> others = randomGraph(size, random);
        mesh.send(random.nextInt(size));
        mesh.run(
            1,
            (a, b) ->
                (a == next - 1 && b == next)
                    || (b != next && others.test(a, b) && (!floods || b < next)));
      }
      assertThat(mesh.received.get(hop)).contains(message);
    }
  }

  @Property(seed = "2", tries = 40)
  void aNewcomerCatchesUpWithinADigestIntervalAndThreeSteps(
      @ForAll @IntRange(min = 1, max = 10) int digestSteps,
      @ForAll boolean jump,
      @ForAll long seed) {
    Mesh mesh = new Mesh(Mesh::unlimited, 9, Mesh.timing(digestSteps, 1_000), seed);
    List<Bytes> messages = new ArrayList<>();
    for (int step = 0; step < 15; step++) {
      IntStream.range(0, 8).forEach(device -> messages.add(mesh.send(device)));
      mesh.run(1, (a, b) -> b < 8);
    }
    mesh.run(1, (a, b) -> b < 8);
    mesh.nowMs += jump ? 7_300 : 0;
    mesh.run(digestSteps + 3, (a, b) -> b < 8 || a == 0);
    assertThat(mesh.received.get(8)).containsExactlyInAnyOrderElementsOf(messages);
  }

  @Property(seed = "3", tries = 16)
  void aMeshThatRunsForManyKeepsHoldsASteadyNumberAndThenFallsSilent(
      @ForAll Mesh.Kind kind, @ForAll long seed) {
    int keep = 20;
    Mesh mesh = new Mesh(kind.factory, 5, Mesh.timing(2, keep), seed);
    for (int step = 0; step < 15 * keep; step++) {
      mesh.send(step % 5);
      mesh.run(1, Mesh::line);
      if (step > 2 * keep) {
        // One message a step, give or take those under way along the line.
        assertThat(mesh.relays).allSatisfy(r -> assertThat(r.held()).isBetween(keep - 6, keep + 6));
      }
    }
    mesh.run(2 * keep, Mesh::line);
    assertThat(mesh.relays).allMatch(relay -> relay.held() == 0);
    assertThat(mesh.onAir()).allMatch(frame -> frame.length() <= Paging.DIGEST.frameBytes(0));
    assertThat(mesh.received)
        .allSatisfy(all -> assertThat(all).hasSize(12 * keep).doesNotHaveDuplicates());
  }

  @Test
  void aNeighbourThatGotAMessageLaterCannotHandItBack() {
    Mesh mesh = new Mesh(Mesh::unlimited, 2, Mesh.timing(1, 20), 1);
    mesh.send(0);
    mesh.run(14, (a, b) -> false);
    mesh.run(12, Mesh::line);
    assertThat(mesh.relays).extracting(Relay::held).containsExactly(0, 1);
    assertThat(mesh.received.get(0)).isEmpty();
  }

  @Test
  void offersCarryAMessageFarBeforeAnyDigestIsDue() {
    Mesh mesh = new Mesh(Mesh::unlimited, 6, Mesh.timing(1_000_000, 1_000), 1);
    Bytes message = mesh.send(0);
    mesh.run(5 * 30, Mesh::line);
    assertThat(mesh.received.get(5)).containsExactly(message);
  }

  @Test
  void aNewcomerToACrowdCatchesUpAlthoughItsWaitsAreInterrupted() {
    Mesh mesh = new Mesh(Mesh::unlimited, 30, Mesh.timing(10, 1_000), 1);
    Bytes message = mesh.send(0);
    mesh.run(20, (a, b) -> b < 29);
    mesh.relays.get(29).hear(mesh.nowMs, Collections.nCopies(29, Bytes.fromHex("120100000000")));
    mesh.run(150, (a, b) -> true);
    assertThat(mesh.received.get(29)).containsExactly(message);
  }

  @Property(seed = "4", tries = 12)
  void theShapeOfTheTrafficDoesNotDependOnWhatTheCiphertextsAre(
      @ForAll Mesh.Kind kind, @ForAll long seed) {
    Mesh one = new Mesh(kind.factory, 5, Mesh.timing(7, 30), seed, 1);
    Mesh other = new Mesh(kind.factory, 5, Mesh.timing(7, 30), seed, 2);
    for (int step = 0; step < 80; step++) {
      Bytes message = one.send(step % 5);
      other.send(step % 5);
      one.run(1, Mesh::line);
      other.run(1, Mesh::line);
      assertThat(one.air.get(step % 5)).contains(Mesh.frame(message));
      assertThat(one.onAir().stream().map(Bytes::length).toList())
          .isEqualTo(other.onAir().stream().map(Bytes::length).toList());
    }
  }
}
