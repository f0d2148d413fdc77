package org.meshaudit.bridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;

class NodeExampleTest {
  private static final String COMMAND = "node ../../examples/node-target/adapter.mjs";
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final long TURN_MS = Timing.DEFAULT.sendRate().toMillis();
  private static final Bytes TEXT = Bytes.repeat('a', 32);

  @BeforeAll
  static void needsNode() throws IOException, InterruptedException {
    assumeTrue(
        new ProcessBuilder("/bin/sh", "-c", "command -v node").start().waitFor() == 0,
        "needs node");
  }

  @Test
  void itServesEveryOperationWithoutAWarning() {
    List<String> warnings = new ArrayList<>();
    Target target = ProcessTarget.start(COMMAND, PATIENT, warnings::add);
    target.open().close();

    assertThat(target.operations()).containsExactlyInAnyOrder(Operation.values());
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRestartRepeatsNeitherAMessageNorRandomness() {
    try (Session session = new ProcessSession(COMMAND, PATIENT)) {
      PublicKey bob = makeFriends(session).get(1);
      List<Bytes> aired = new ArrayList<>();
      List<Mail> accepted = new ArrayList<>();
      for (int turn = 1; turn <= 3; turn++) {
        session.send(0, bob, TEXT);
        aired.addAll(session.step(0, turn * TURN_MS, List.of()).broadcast());
        accepted.addAll(session.step(1, turn * TURN_MS, aired).delivered());
        session.restart(0, turn * TURN_MS);
        session.restart(1, turn * TURN_MS);
      }

      assertThat(aired).hasSize(3).doesNotHaveDuplicates();
      assertThat(accepted).extracting(Mail::ciphertext).isEqualTo(aired);
    }
  }

  @Test
  void whatIsWrappedIsUnwrappedByItsReceiverAlone() {
    try (Session session = new ProcessSession(COMMAND, PATIENT)) {
      Bytes frame = session.wrap(0, makeFriends(session).get(1), TEXT).get(0);

      assertThat(session.unwrap(1, frame)).contains(TEXT);
      assertThat(session.unwrap(0, frame)).isEmpty();
    }
  }

  private static List<PublicKey> makeFriends(Session session) {
    Coins coins = Coins.of(1);
    PublicKey alice = session.join(0, coins.nextSeed(), 0, Timing.DEFAULT);
    PublicKey bob = session.join(1, coins.nextSeed(), 0, Timing.DEFAULT);
    session.befriend(0, bob);
    session.befriend(1, alice);
    return List.of(alice, bob);
  }
}
