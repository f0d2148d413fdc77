package org.meshaudit.games.internal.play;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/**
 * The adversary's handle on a trial. No field leads to the challenger: moves reach it through the
 * thread, so b, the honest devices and the challenger's coins are outside the adversary's object
 * graph.
 */
final class AdversaryHandle implements GuessingGame, SendingGame {
  private record Table(AdversaryHandle handle, Network network, Consumer<Query> challenger) {}

  private static final ThreadLocal<Table> TABLE = new ThreadLocal<>();

  private final Target target;
  private final Coins coins;
  private final ViewLog view;

  private AdversaryHandle(Target target, Coins coins, ViewLog view) {
    this.target = target;
    this.coins = coins;
    this.view = view;
  }

  /** Lets {@code adversary} play on {@code network}. Its queries go to {@code challenger}. */
  static void play(
      Network network,
      Coins coins,
      Consumer<? super AdversaryHandle> adversary,
      Consumer<Query> challenger) {
    AdversaryHandle handle = new AdversaryHandle(network.arena().target(), coins, network.view());
    Table outer = TABLE.get();
    TABLE.set(new Table(handle, network, challenger));
    try {
      adversary.accept(handle);
    } catch (Abort e) {
      // The network has recorded the broken rule for the transcript.
    } finally {
      TABLE.set(outer);
    }
  }

  @Override
  public Target target() {
    return target;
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
    return Bytes.repeat(fill, traits().textBytes());
  }

  @Override
  public Bytes randomText() {
    return Coins.bytes(coins, traits().textBytes());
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
    Query query = new Query(known(sender), zero, one);
    Stream.concat(zero.stream(), one.stream()).forEach(this::check);
    network().abortIf(!sender.isHonest(), "the sender of a query must be honest");
    network()
        .abortIf(
            query.receivers().anyMatch(to -> !network().areFriends(sender, to)),
            "the receiver of a query must be a friend of its sender");
    table().challenger().accept(query);
  }

  @Override
  public void link(Party party, Party... others) {
    for (Party other : others) {
      if (known(party).equals(known(other))) {
        throw new IllegalArgumentException(party + " cannot be linked to itself");
      }
      network().rewire(graph -> graph.with(Graph.Edge.of(party, other)));
    }
  }

  @Override
  public void isolate(Party... parties) {
    for (Party party : parties) {
      known(party);
      network().rewire(graph -> graph.without(edge -> edge.touches(party)));
    }
  }

  @Override
  public void unlink(Party one, Party other) {
    Graph.Edge edge = Graph.Edge.of(known(one), known(other));
    network().rewire(graph -> graph.without(edge::equals));
  }

  @Override
  public void inject(Party to, Bytes frame) {
    if (view.parties().stream().allMatch(Party::isHonest)) {
      throw new IllegalStateException("only a malicious party can inject, and the setup has none");
    }
    network().inject(known(to), requireNonNull(frame));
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
    network().stopDevice(own(malicious));
  }

  @Override
  public void sendFrom(Party malicious, Message message) {
    check(message);
    network().post(own(malicious), message, false);
  }

  @Override
  public void phase(String name) {
    network().phase(name);
  }

  @Override
  public void note(String name, Bytes value) {
    view.write(name, value);
  }

  @Override
  public void expectDelivery() {
    network().expectDelivery();
  }

  @Override
  public void run(int rounds) {
    Network network = network();
    for (int i = 0; i < rounds; i++) {
      network.round();
    }
  }

  @Override
  public void skip(int rounds) {
    if (rounds < 0) {
      throw new IllegalArgumentException("the clock cannot go back");
    }
    network().skip(rounds);
  }

  private void check(Message message) {
    known(message.to());
    if (message.text().length() != traits().textBytes()) {
      throw new IllegalArgumentException(
          "texts have "
              + traits().textBytes()
              + " bytes here, not "
              + message.text().length()
              + "; use game.text or game.randomText");
    }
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
    network.abortIf(false, "");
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
