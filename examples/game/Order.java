import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.GameProvider;
import org.meshaudit.games.rules.MoveKind;
import org.meshaudit.games.rules.Referee;
import org.meshaudit.games.rules.Rule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;

/** A game: messages are shown in the order in which they were written. */
public final class Order implements GameProvider {
  private static final SecurityProperty ORDER =
      SecurityProperty.of(
          "order",
          "Messages are shown in the order in which they were written",
          "Messages are shown out of order",
          "No attacker is needed: an answer can appear before its question.",
          "Number each sender's messages, and hold one back until those before it have come.");

  @Override
  public List<SecurityGame> games() {
    Rule control = Rule.that(log -> log.accepted().size() > 1, "fewer than two messages arrived");
    return List.of(
        SecurityGame.won(ORDER, SecurityGame.Style.AWAITED, Order::overtaken, control)
            .amongHonest()
            .allowing(new MoveKind("pair FROM TO", "FROM writes twice to TO", Order::pair))
            .closingWith(referee -> referee.game().run(8 * referee.game().hopRounds()))
            .drawing(Order::draw));
  }

  /** The rule of winning: a message is shown after one that its sender wrote later. */
  private static Optional<String> overtaken(EventLog log) {
    for (int i = 0; i < log.accepted().size(); i++) {
      EventLog.Accepted late = log.accepted().get(i);
      for (EventLog.Accepted early : log.accepted().subList(0, i)) {
        if (early.sender().equals(late.sender())
            && early.message().to().equals(late.message().to())
            && place(log, early) > place(log, late)) {
          return Optional.of(
              "In round %d, %s was shown a message from %s that a later one had overtaken."
                  .formatted(late.round(), late.message().to(), late.sender()));
        }
      }
    }
    return Optional.empty();
  }

  private static int place(EventLog log, EventLog.Accepted shown) {
    return log.posted().stream().map(EventLog.Posted::message).toList().indexOf(shown.message());
  }

  /** The game's own move. */
  private static void pair(Referee referee, List<Party> parties) {
    SendingGame game = referee.game();
    game.ask(parties.get(0), new Message(parties.get(1), game.randomText()));
    game.ask(parties.get(0), new Message(parties.get(1), game.randomText()));
    game.run(2 * game.turnRounds());
  }

  /** What the search plays: a line of three, where Bob is sometimes out of range for a while. */
  private static String draw(RandomGenerator random, int size) {
    return """
        honest Alice Carol Bob
        link Carol Alice %s
        repeat %d
          pair Alice Bob
        end
        link Carol Bob
        pair Alice Bob
        """
        .formatted(random.nextBoolean() ? "Bob" : "", 1 + random.nextInt(size));
  }
}
