import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;

/**
 * The cluster test's plugin. Its guess is a coin that depends on every byte on the air, so one
 * sample lost, repeated or played differently is likely to show in the report.
 */
public final class Parity implements Distinguisher {
  private static final int GUESSES_BEFORE_STALL = 20;
  private int guesses;

  @Override
  public String id() {
    return "mconf/parity";
  }

  @Override
  public String description() {
    return "Guesses the parity of what Alice sent.";
  }

  @Override
  public Scene scene() {
    return new Scene("parity", Parity::play);
  }

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, EVE));
    game.link(EVE, ALICE);
    game.ask(ALICE, new Message(BOB, game.text(0)), new Message(BOB, game.text(1)));
    game.run(game.turnRounds());
  }

  @Override
  public boolean guess(View view) {
    String stall = System.getenv("MESHAUDIT_TEST_STALL");
    if (stall != null && ++guesses == GUESSES_BEFORE_STALL) {
      awaitDeath(Path.of(stall));
    }
    return view.sightings().stream().mapToInt(seen -> seen.frame().hashCode()).sum() % 2 == 0;
  }

  /** Tells the test that this executor is in the middle of a task, and stays there. */
  private static void awaitDeath(Path signal) {
    try {
      Files.createFile(signal);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    LockSupport.parkNanos(Duration.ofMinutes(5).toNanos());
  }
}
