import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.meshaudit.flaws.internal.ForwardingSession;
import org.meshaudit.games.Property;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.rules.GameProvider;
import org.meshaudit.games.rules.MoveKind;
import org.meshaudit.games.rules.Referee;
import org.meshaudit.games.rules.Rule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.protocol.Bytes;

/** For GamePluginTest: a game with an optional request, targets, and two faulty strategies. */
public final class Probes implements GameProvider, TargetProvider {
  private static final Target FLOOD = Catalogue.load().target("flood");

  @Override
  public List<SecurityGame> games() {
    return List.of(
        SecurityGame.won(
                SecurityProperty.of("tidy", "No text is kept", "Texts are kept", "Gain.", "Mend."),
                SecurityGame.Style.AWAITED,
                log -> log.note("kept").filter(n -> !n.equals("0")).map("It keeps %s texts."::formatted),
                Rule.that(log -> log.note("kept").isPresent(), "no device was asked"))
            .needing("kept")
            .allowing(new MoveKind("inspect WHO", "WHO is inspected", Probes::inspect))
            .drawing((random, size) -> "honest Alice Bob\nwrite Alice Bob\ninspect Alice"));
  }

  private static void inspect(Referee referee, List<Party> parties) {
    referee.note("kept", "0");
    referee
        .request(parties.get(0), "kept", Map.of("of", "texts"))
        .ifPresent(reply -> referee.note("kept", reply.get("texts").toString()));
  }

  @Override
  public List<Target> targets() {
    return List.of(
        new Variant("hoarding", Set.of("kept"), real -> keeping(real, 3)),
        new Variant("tidying", Set.of("kept"), real -> keeping(real, 0)),
        new Variant("refusing", Set.of("kept"), real -> keeping(real, -1)),
        new Variant("swapping", Set.of(), Probes::swapping));
  }

  private record Variant(String name, Set<String> requests, UnaryOperator<Session> change)
      implements Target {
    @Override
    public Session open() {
      return change.apply(FLOOD.open());
    }
  }

  private static Session keeping(Session real, int count) {
    return new ForwardingSession(real) {
      @Override
      public Map<String, Object> request(int device, String name, Map<String, Object> arguments) {
        return count < 0 ? Map.of("refused", "no") : Map.of(arguments.get("of").toString(), count);
      }
    };
  }

  /** A device holds a message back for a while, and shows the next one first. */
  private static Session swapping(Session real) {
    record Held(Mail mail, long until) {}
    Map<Integer, Held> held = new HashMap<>();
    return new ForwardingSession(real) {
      @Override
      public void reset() {
        held.clear();
        super.reset();
      }

      @Override
      public Step step(int device, long nowMs, List<Bytes> heard) {
        Step step = super.step(device, nowMs, heard);
        List<Mail> shown = new ArrayList<>(step.delivered());
        Held waiting = held.get(device);
        if (waiting == null && !shown.isEmpty()) {
          held.put(device, new Held(shown.remove(0), nowMs + 1_000));
        } else if (waiting != null && (!shown.isEmpty() || nowMs >= waiting.until())) {
          shown.add(held.remove(device).mail());
        }
        return new Step(step.broadcast(), step.sent(), shown);
      }
    };
  }

  private static void toBobOrCarol(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE));
    game.link(EVE, ALICE);
    Bytes text = game.randomText();
    game.ask(ALICE, new Message(BOB, text), new Message(CAROL, text));
    game.run(game.turnRounds());
  }

  /** It says that it attacks activity, and varies the receiver. */
  public static final class TwoReceivers implements Distinguisher {
    @Override
    public String id() {
      return "cover/two-receivers";
    }

    @Override
    public String description() {
      return "Alice writes to Bob or to Carol.";
    }

    @Override
    public Property property() {
      return Property.ACTIVITY;
    }

    @Override
    public Scene scene() {
      return new Scene("two-receivers", Probes::toBobOrCarol);
    }

    @Override
    public boolean guess(View view) {
      return false;
    }
  }

  public static final class OneQuery implements Learner {
    @Override
    public String id() {
      return "mconf/one-query";
    }

    @Override
    public String description() {
      return "Alice writes once, to Bob or to Carol.";
    }

    @Override
    public Scene scene() {
      return new Scene("one-query", Probes::toBobOrCarol);
    }
  }
}
