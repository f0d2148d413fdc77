package org.meshaudit.games.internal.play;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Insider;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/**
 * The adversary's handle on a trial. No field leads to the challenger: moves reach it through the
 * thread, so b, the honest devices and the challenger's coins are outside the adversary's object
 * graph.
 */
public final class AdversaryHandle implements GuessingGame, SendingGame {

  private record Table(AdversaryHandle handle, Network network, Consumer<Query> challenger) {}

  private static final ThreadLocal<Table> TABLE = new ThreadLocal<>();

  private final Coins coins;
  private final ViewLog view;

  private AdversaryHandle(Coins coins, ViewLog view) {
    this.coins = coins;
    this.view = view;
  }

  static void play(
      Network network,
      Coins coins,
      Consumer<? super AdversaryHandle> adversary,
      Consumer<Query> challenger) {
    AdversaryHandle handle = new AdversaryHandle(coins, network.view());
    Table outer = TABLE.get();
    TABLE.set(new Table(handle, network, challenger));
    try {
      adversary.accept(handle);
    } catch (Abort e) {
      // The network has recorded the reason for the transcript.
    } finally {
      TABLE.set(outer);
    }
  }

  @Override
  public Target target() {
    return table().network().opened.target();
  }

  @Override
  public Traits traits() {
    return view.traits();
  }

  @Override
  public RandomGenerator random() {
    return coins;
  }

  @Override
  public View view() {
    return view;
  }

  @Override
  public Bytes text(int fill) {
    return traits().text().fit(Bytes.repeat(fill, traits().textBytes()));
  }

  @Override
  public Bytes randomText() {
    return traits().text().fit(randomBytes(traits().textBytes()));
  }

  @Override
  public int turnRounds() {
    return network().pace().turn();
  }

  @Override
  public int hopRounds() {
    return network().pace().hop();
  }

  @Override
  public void begin(Setup setup) {
    network().begin(setup, coins::nextSeed);
  }

  @Override
  public void ask(Party sender, Message message) {
    ask(sender, message, message);
  }

  @Override
  public void ask(Party sender, Optional<Message> zero, Optional<Message> one) {
    check(new Query(sender, zero, one, 0));
    network().prepareToWrite();
    Query query = new Query(sender, zero, one, view.rounds() + 1);
    move(network -> table().challenger().accept(query));
  }

  /** Only a game that is won or lost may tell which frames carry a query. */
  @Override
  public Recording intercept(Party sender, Message message) {
    Network network = network();
    if (network.hasHiddenBit) {
      throw new IllegalStateException("intercept is not a move of a guessing game");
    } else if (known(sender).isHonest()) {
      check(new Query(sender, Optional.of(message), Optional.of(message), 0));
    }
    Recording recording = new Courier(network).send(sender, checked(message), true);
    boolean heard =
        !sender.isHonest()
            || network.graph.neighbours(sender).stream().anyMatch(each -> !each.isHonest());
    return heard && !recording.frames().isEmpty()
        ? recording
        : new Recording(List.of(), Bytes.EMPTY);
  }

  @Override
  public int accepted() {
    return network().hasHiddenBit ? 0 : network().accepted.size();
  }

  @Override
  public void link(Party party, Party... others) {
    for (Party other : others) {
      if (known(party).equals(known(other))) {
        throw new IllegalArgumentException(party + " cannot be linked to itself");
      }
      move(network -> network.graph = network.graph.with(Graph.Edge.of(party, other)));
    }
  }

  @Override
  public void isolate(Party... parties) {
    for (Party party : parties) {
      known(party);
      network().graph = network().graph.without(edge -> edge.touches(party));
    }
  }

  @Override
  public void unlink(Party one, Party other) {
    network().graph = network().graph.without(Graph.Edge.of(known(one), known(other))::equals);
  }

  @Override
  public void inject(Party to, Bytes frame) {
    if (!network().hasMalicious()) {
      throw new IllegalStateException("only a malicious party can inject, and the setup has none");
    }
    move(network -> network.inject(known(to), requireNonNull(frame)));
  }

  @Override
  public void sleep(Party... parties) {
    Stream.of(parties).forEach(party -> network().device(known(party)).isAsleep = true);
  }

  @Override
  public void wake(Party... parties) {
    Stream.of(parties).forEach(party -> network().device(known(party)).isAsleep = false);
  }

  @Override
  public void restart(Party party) {
    require(Operation.RESTART);
    move(network -> network.restart(known(party)));
  }

  @Override
  public void startDevice(Party malicious, Secret seed) {
    if (seed.expose().length != 32) {
      throw new IllegalArgumentException("a device's seed has 32 bytes");
    }
    network().startDevice(own(malicious), seed);
  }

  @Override
  public void startDevice(Party malicious) {
    startDevice(malicious, coins.nextSeed());
  }

  @Override
  public void stopDevice(Party malicious) {
    network().devices.remove(own(malicious));
  }

  @Override
  public void sendFrom(Party malicious, Message message) {
    network().prepareToWrite();
    move(network -> network.post(own(malicious), checked(message), false));
  }

  @Override
  public Insider insider(Party malicious) {
    require(Operation.UNWRAP);
    require(Operation.WRAP);
    return new DeviceInsider(this::network, own(malicious));
  }

  @Override
  public void make(String word, Party... parties) {
    List<Party> named = Stream.of(parties).map(this::known).toList();
    move(network -> network.ownMoves.accept(word, named));
  }

  @Override
  public void phase(String name) {
    network().phase = name;
  }

  @Override
  public void note(String name, Bytes value) {
    view.write(name, value);
  }

  @Override
  public void expectDelivery() {
    network().notes.put(Challenger.EXPECTS_DELIVERY, "");
  }

  @Override
  public void run(int rounds) {
    if ((long) view.rounds() + rounds > Overrun.ROUNDS.limit) {
      network().end(Overrun.ROUNDS);
    }
    network().runUntil(() -> false, rounds);
  }

  @Override
  public void skip(int rounds) {
    if (rounds < 0) {
      throw new IllegalArgumentException("the clock cannot go back");
    }
    network().nowMs += rounds * ROUND.toMillis();
    network().handshakes.lapse();
  }

  /** Makes a move that shrinking may leave out. */
  private void move(Consumer<Network> move) {
    Network network = network();
    if (network.keepsMove()) {
      move.accept(network);
    }
  }

  private void require(Operation operation) {
    if (!target().operations().contains(operation)) {
      throw new IllegalStateException(
          "this target has no '" + operation + "'; ask for it in appliesTo");
    }
  }

  private void check(Query query) {
    Party sender = known(query.sender());
    Stream.concat(query.zero().stream(), query.one().stream()).forEach(this::checked);
    network().abortIf(!sender.isHonest(), "the sender of a query must be honest");
    network()
        .abortIf(
            query.receivers().anyMatch(to -> !network().areFriends(sender, to)),
            "the receiver of a query must be a friend of its sender");
  }

  private Message checked(Message message) {
    known(message.to());
    if (!traits().allows(message.text())) {
      throw new IllegalArgumentException(
          traits().whyNot(message.text()) + "; use game.text or game.randomText");
    }
    return message;
  }

  private Party known(Party party) {
    if (!view.parties().contains(party)) {
      throw new IllegalArgumentException(party + " is not in the setup given to begin");
    }
    return party;
  }

  private Party own(Party party) {
    if (known(party).isHonest()) {
      throw new IllegalArgumentException(
          party + " is honest, and the adversary cannot run its device");
    }
    return party;
  }

  private Network network() {
    Network network = table().network();
    network.unwindIfEnded();
    return network;
  }

  private Table table() {
    Table table = TABLE.get();
    if (table == null || !equals(table.handle())) {
      throw new IllegalStateException(
          "a game works only during its trial, on the thread that was given it");
    }
    return table;
  }
}
