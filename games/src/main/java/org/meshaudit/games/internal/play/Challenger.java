package org.meshaudit.games.internal.play;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.MoveKind;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.rules.Referee;
import org.meshaudit.games.rules.Rule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.target.Operation;

/** Plays one trial of any {@link SecurityGame}, in the order that its description gives. */
public final class Challenger implements Referee {
  // The notes that any log may have. The prefix keeps them apart from a game's own.
  public static final String REFUSED = "challenger: refused";
  public static final String UNSENT = "challenger: unsent";
  public static final String EXPECTS_DELIVERY = "challenger: expects delivery";
  static final String CHOSE_KEY = "challenger: chose a key";
  static final String STORES = "challenger: stores and forwards";

  final Network network;
  private final SecurityGame game;
  private final boolean b;
  private final TrialContext context;
  private @Nullable AdversaryHandle handle;
  private Optional<String> refusal = Optional.empty();

  private Challenger(SecurityGame game, boolean b, TrialContext context) {
    this.game = game;
    this.b = b;
    this.context = context;
    network = new Network(context);
    network.hasHiddenBit = game.style() == SecurityGame.Style.GUESSED;
    network.pacesInjections = game.style() == SecurityGame.Style.CARRIED;
    network.awaitsRoutes = game.style() == SecurityGame.Style.AWAITED;
    network.ownMoves = this::make;
  }

  public static TwoWorlds guessing(SecurityGame game, Scene scene) {
    return (b, context) -> play(game, scene.script(), b, b ? World.ONE : World.ZERO, context);
  }

  /** Plays a game that is won or lost, in which every query is sent as asked. */
  public static Trial attacked(
      SecurityGame game, Consumer<SendingGame> adversary, TrialContext context) {
    return play(game, adversary, false, World.ZERO, context);
  }

  static Trial play(
      SecurityGame game,
      Consumer<? super AdversaryHandle> adversary,
      boolean b,
      World world,
      TrialContext context) {
    return new Challenger(game, b, context).play(adversary, world);
  }

  private Trial play(Consumer<? super AdversaryHandle> adversary, World world) {
    AdversaryHandle.play(
        network,
        context.coins().fork(Purpose.ADVERSARY),
        own -> {
          handle = own;
          adversary.accept(own);
          network.unwindIfEnded();
          if (!own.view().parties().isEmpty()) {
            close();
          }
        },
        query -> answer(query, world));
    Transcript log = network.transcript();
    if (log.abort().isPresent() || log.overrun().isPresent() || log.view().parties().isEmpty()) {
      return Trial.of(log, Optional.of("the adversary never began"));
    }
    Optional<String> win = game.win().check(log);
    return new Trial(
        log,
        win,
        win.isPresent() ? Optional.empty() : refusal.or(() -> first(game.controls(), log)),
        game.hostileFrames().applyAsInt(log));
  }

  private void answer(Query query, World world) {
    game.queryRules()
        .forEach(
            rule -> network.abortIf(!rule.allows().test(network.queries, query), rule.words()));
    network.queries.add(query);
    world
        .choose(query)
        .ifPresent(
            message ->
                network.post(query.sender(), message, query.differs() || !network.hasHiddenBit));
  }

  private void close() {
    network.abortIf(
        game.isAmongHonest() && network.hasMalicious(), game + " is played among honest devices");
    if (!game.validity().isEmpty()) {
      first(game.validity(), log()).ifPresent(rule -> network.abortIf(true, rule));
    }
    unsent().ifPresent(cause -> note(UNSENT, cause));
    if (network.opened.target().storesAndForwards()) {
      note(STORES, "");
    }
    game.closing().accept(this);
  }

  /**
   * An insider who arranges her own handshakes may get no session, which is the defence at work.
   */
  private Optional<String> unsent() {
    return network.devices.values().stream()
        .flatMap(device -> device.all.stream())
        .filter(each -> each.posted.departure().isEmpty() && !each.isLost)
        .map(each -> each.posted)
        .filter(posted -> posted.sender().isHonest() || network.setup().arrangesHandshakes())
        .findFirst()
        .map(
            posted ->
                posted.sender() + "'s message to " + posted.message().to() + " was never sent");
  }

  private void make(String word, List<Party> parties) {
    MoveKind move =
        game.moves().stream()
            .filter(each -> each.word().equals(word))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(game + " has no move '" + word + "'"));
    if (!move.takes(parties)) {
      throw new IllegalArgumentException(
          "'" + move.usage() + "' takes that many honest parties, all different");
    }
    network.made.add(new EventLog.Made(network.rounds.size() + 1, word, parties));
    move.play().accept(this, parties);
  }

  private static Optional<String> first(List<Rule> rules, EventLog log) {
    return rules.stream().flatMap(rule -> rule.check(log).stream()).findFirst();
  }

  @Override
  public boolean b() {
    return b;
  }

  @Override
  public AdversaryHandle game() {
    return requireNonNull(handle);
  }

  @Override
  public void ask(Party sender, Optional<Message> zero, Optional<Message> one) {
    game().ask(sender, zero, one);
  }

  @Override
  public EventLog log() {
    return network.transcript();
  }

  @Override
  public void note(String name, String text) {
    network.notes.put(name, text);
  }

  @Override
  public void hearOnly(Party source, Party label, Runnable moves) {
    Consumer<EventLog.Round> usual = network.observer;
    network.observer = round -> network.view().observeOnly(round, source, label);
    try {
      moves.run();
    } finally {
      network.observer = usual;
    }
  }

  @Override
  public Optional<Map<String, Object>> request(
      Party party, String name, Map<String, Object> arguments) {
    if (!game.needs().contains(name)) {
      throw new IllegalArgumentException(
          "to make the request '" + name + "', a game must be needing it");
    }
    if (Stream.of(Operation.values()).anyMatch(known -> known.toString().equals(name))) {
      throw new IllegalArgumentException(
          "'" + name + "' is a move of the adversary's, and no request of a game's");
    }
    if (arguments.containsKey("op") || arguments.containsKey("device")) {
      throw new IllegalArgumentException("a request's arguments cannot be called 'op' or 'device'");
    }
    Map<String, Object> reply =
        network.opened.session().request(network.device(party).number, name, arguments);
    if (reply.containsKey("refused")) {
      refusal = Optional.of(party + "'s device refused the request '" + name + "'");
      return Optional.empty();
    }
    return Optional.of(reply);
  }

  @Override
  public void replayWithoutAttacker() {
    network.withoutAttacker = Optional.of(Unattacked.replay(network, context).transcript());
  }
}
