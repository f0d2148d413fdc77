package org.meshaudit.phases.internal.game;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.play.Network;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Permission;

/**
 * What the games of groups, introductions and distancing share: the network of MCONF and MINT, with
 * whole devices in it. A device sleeps unless a move runs it, since dummies would be most of a
 * trial's cost.
 */
public abstract class AppGame {
  final AppBlueprint app;
  final AppSession session;
  final Network network;
  final Coins coins;
  int forgeries;
  private List<Party> running = List.of();
  private @Nullable Game game;

  AppGame(AppBlueprint app, TrialContext context) {
    this.app = app;
    session = new AppSession(app);
    network = new Network(context.on(context.opened().with(session)));
    coins = context.coins().fork(Purpose.CHALLENGER).fork("app");
  }

  /** Returns the moves that every game has: links, frames, time and the view. */
  public Game net() {
    return requireNonNull(game);
  }

  /** Returns a party's card, under its own name. */
  public ContactCard card(Party party) {
    return new ContactCard(party.name(), net().view().key(party));
  }

  /** Returns the device of a malicious party, which is the adversary's to use. */
  public Device own(Party malicious) {
    if (malicious.isHonest()) {
      throw new IllegalArgumentException(
          malicious + " is honest, and the adversary cannot run its device");
    }
    return device(malicious);
  }

  /** Runs one device for some rounds, and returns the new messages that were heard from it. */
  public List<Bytes> watch(Party party, int rounds) {
    int earlier = net().view().messages().size();
    net().wake(party);
    net().run(rounds);
    net().sleep(party);
    return net().view().messages().stream().skip(earlier).map(Sighting::frame).toList();
  }

  /** Runs a device that has a turn in each round until all that waits has left. */
  public List<Bytes> flush(Party party) {
    return watch(party, device(party).waiting());
  }

  /** Has {@code party} scan each of {@code others}, and give them every permission. */
  public void trust(Party party, Party... others) {
    for (Party other : others) {
      device(party).allow(device(party).add(card(other)).key(), Permission.values());
    }
  }

  /** Sets a device's wall clock off the true time, as a false time server can. */
  public void setClock(Party party, Duration error) {
    session.clockErrorsMs.put(number(party), error.toMillis());
    network.did(
        party,
        error.isZero()
            ? "has the right time"
            : "has a clock that is off by " + error.toSeconds() + " s",
        0);
  }

  /** Gives a party some frames, and returns what its app is told. */
  public List<Event> hand(Party to, List<Bytes> frames) {
    session.events.clear();
    frames.forEach(frame -> net().inject(to, frame));
    watch(to, net().view().survey().acceptRounds());
    return List.copyOf(session.events);
  }

  void play(Setup setup, Runnable moves) {
    network.play(
        handle -> {
          game = handle;
          running = setup.parties().stream().filter(setup::runsDevice).toList();
          handle.begin(setup);
          handle.sleep(running.toArray(Party[]::new));
          moves.run();
        },
        query -> {});
  }

  /** Has a user do something, and notes it in the transcript. */
  void act(Party user, String words, Consumer<Device> action) {
    action.accept(device(user));
    network.did(user, words, 0);
  }

  Device device(Party party) {
    return session.devices.get(number(party));
  }

  int number(Party party) {
    return running.indexOf(party);
  }

  Instant now() {
    return Instant.ofEpochMilli(network.nowMs());
  }

  Trial end(Optional<String> win, Optional<String> stranded) {
    return new Trial(network.transcript(), win, stranded, forgeries);
  }
}
