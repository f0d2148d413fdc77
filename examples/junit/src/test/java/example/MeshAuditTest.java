package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.meshaudit.bridge.CommandTarget;
import org.meshaudit.games.Audit;
import org.meshaudit.games.AuditResult;
import org.meshaudit.games.Verdict;

class MeshAuditTest {
  @Test
  void theNodeExampleHidesItsReceivers() {
    Audit.of(CommandTarget.start("node ../node-target/adapter.mjs"))
        .only("mconf/key-search") // Leave this out to play every game.
        .seed(7)
        .run()
        .assertPassed();
  }

  @Test
  void postcardsCanBeReadAndForged() {
    AuditResult result =
        Audit.of(new Postcards()).only("mconf/key-search", "mint/bit-flips").seed(7).run();

    assertEquals(Verdict.FAIL, result.check("mconf/key-search").verdict());
    assertEquals(Verdict.FAIL, result.check("mint/bit-flips").verdict());
    System.out.println(assertThrows(AssertionError.class, result::assertPassed).getMessage());
  }
}
