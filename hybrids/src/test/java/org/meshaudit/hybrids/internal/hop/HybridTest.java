package org.meshaudit.hybrids.internal.hop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.hybrids.internal.ProofAudits;
import org.meshaudit.protocol.Bytes;

class HybridTest {
  private static final TrialContext HARDENED = ProofAudits.context("hardened");

  private static List<EventLog.Round> rounds(World world, long seed) {
    return Mconf.MCONF.play(Ring.SCENE, world, HARDENED.sample(seed)).transcript().rounds();
  }

  @Property(seed = "1", tries = 4)
  void theEndsOfTheChainAreTheTwoWorldsOfMconf(@ForAll long seed) {
    assertThat(rounds(Hybrid.HYB0, seed)).isEqualTo(rounds(World.ZERO, seed));
    assertThat(rounds(Hybrid.HYB3, seed)).isEqualTo(rounds(World.ONE, seed));
  }

  @Property(seed = "2", tries = 2)
  void theInnerHybridsLeadFromHyb0ToHyb1(@ForAll long seed) {
    assertThat(rounds(Hybrid.inner(Ring.HONEST, 0), seed)).isEqualTo(rounds(Hybrid.HYB0, seed));
    assertThat(rounds(Hybrid.inner(Ring.HONEST, 3), seed)).isEqualTo(rounds(Hybrid.HYB1, seed));
  }

  @Test
  void everyHopChangesTheSceneThatMeasuresIt() {
    assertThat(
            Stream.concat(
                Stream.of(Hop.FIRST, Hop.SECOND, Hop.THIRD),
                Stream.of(1, 2, 3).map(gamma -> Hop.inner(Ring.HONEST, gamma))))
        .allSatisfy(hop -> assertThat(rounds(hop.from(), 1)).isNotEqualTo(rounds(hop.to(), 1)));
  }

  @Test
  void theMiddleHybridsSendZerosAndDifferInTheReceiver() {
    Query query =
        new Query(
            ALICE,
            Optional.of(new Message(BOB, Bytes.repeat(1, 4))),
            Optional.of(new Message(CAROL, Bytes.repeat(2, 4))),
            1);
    assertThat(Hybrid.HYB1.choose(query)).contains(new Message(BOB, Bytes.repeat(0, 4)));
    assertThat(Hybrid.HYB2.choose(query)).contains(new Message(CAROL, Bytes.repeat(0, 4)));
  }

  @ParameterizedTest
  @EnumSource(Hybrid.class)
  void aTextToAMaliciousUserIsKept(Hybrid hybrid) {
    Optional<Message> message = Optional.of(new Message(MALLORY, Bytes.repeat(1, 4)));
    assertThat(hybrid.choose(new Query(ALICE, message, message, 1))).isEqualTo(message);
  }
}
