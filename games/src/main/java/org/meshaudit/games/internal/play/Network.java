package org.meshaudit.games.internal.play;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Transcript.Injection;
import org.meshaudit.games.internal.play.Transcript.Round;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/**
 * Runs the devices of one trial in rounds. What a device broadcasts in a round crosses that round's
 * graph, and its neighbours hear it in the next.
 */
final class Network {
  static final int MAX_ROUNDS = 100_000;
  static final int MAX_PARTIES = 1_000;

  private final OpenTarget arena;
  private final Coins coins;
  private final ViewLog view;
  private final Map<Party, RunningDevice> hosts = new LinkedHashMap<>();
  private final List<Round> rounds = new ArrayList<>();
  private final List<Injection> injected = new ArrayList<>();
  private final Set<List<Party>> friendships = new HashSet<>();
  private Timing timing = Setup.of().timing();
  private Graph graph = Graph.EMPTY;
  private String phase = "";
  private Optional<String> abort = Optional.empty();
  private boolean expectsDelivery;
  private int devices;
  private long nowMs;

  Network(OpenTarget arena, Coins coins) {
    this.arena = arena;
    this.coins = coins;
    view = new ViewLog(arena.traits());
  }

  /** The setup phase: the adversary's keys are fixed before any honest key exists. */
  void begin(Setup setup, Supplier<Secret> adversarySeeds) {
    if (!view.parties().isEmpty()
        || setup.parties().isEmpty()
        || setup.parties().size() > MAX_PARTIES) {
      throw new IllegalStateException("call begin once, with 1 to " + MAX_PARTIES + " parties");
    }
    arena.session().reset();
    timing = setup.timing();
    Map<Party, PublicKey> keys = new LinkedHashMap<>();
    for (Party party : setup.parties()) {
      if (setup.runsDevice(party)) {
        keys.put(
            party,
            join(
                party,
                party.isHonest() ? coins.fork(party.name()).nextSeed() : adversarySeeds.get()));
      }
      setup.chosenKey(party).ifPresent(key -> keys.put(party, key));
    }
    view.introduce(setup.parties(), keys);
    for (Party party : hosts.keySet()) {
      befriend(
          party, keys.keySet().stream().filter(other -> setup.areFriends(party, other)).toList());
    }
  }

  void startDevice(Party malicious, Secret seed) {
    join(malicious, seed);
    befriend(malicious, view.parties().stream().filter(Party::isHonest).toList());
  }

  void stopDevice(Party malicious) {
    hosts.remove(malicious);
  }

  /** Returns whether the setup made them friends, whatever the device then made of the key. */
  boolean areFriends(Party party, Party other) {
    return friendships.contains(List.of(party, other));
  }

  void post(Party sender, Message message, boolean challenge) {
    RunningDevice host = hosts.get(sender);
    if (host == null) {
      throw new IllegalArgumentException(sender + " runs no device");
    }
    host.post(sender, message, view.key(message.to()), rounds.size() + 1, challenge);
  }

  void rewire(UnaryOperator<Graph> change) {
    graph = change.apply(graph);
  }

  void inject(Party to, Bytes frame) {
    injected.add(new Injection(to, frame));
  }

  void phase(String name) {
    phase = name;
  }

  void expectDelivery() {
    expectsDelivery = true;
  }

  void skip(int skipped) {
    nowMs += skipped * Game.ROUND.toMillis();
  }

  Round round() {
    if (rounds.size() == MAX_ROUNDS) {
      throw new IllegalStateException("a trial has at most " + MAX_ROUNDS + " rounds");
    }
    skip(1);
    injected.forEach(packet -> reach(packet.to(), List.of(packet.frame())));
    List<Session.Hearing> hearings = new ArrayList<>();
    for (RunningDevice host : hosts.values()) {
      host.feed(arena);
      hearings.add(host.takeHeard());
    }
    Iterator<Step> results = arena.session().stepAll(nowMs, hearings).iterator();
    Map<Party, Step> steps = new LinkedHashMap<>();
    hosts.forEach(
        (party, host) -> {
          Step step = results.next();
          steps.put(party, step);
          host.left(step.sent(), rounds.size() + 1);
          if (!step.broadcast().isEmpty()) {
            graph.neighbours(party).forEach(neighbour -> reach(neighbour, step.broadcast()));
          }
        });
    Round round = new Round(rounds.size() + 1, nowMs, phase, graph, List.copyOf(injected), steps);
    injected.clear();
    rounds.add(round);
    view.observe(round);
    return round;
  }

  /** Ends the trial for good, even if the strategy catches what is thrown. */
  void abortIf(boolean broken, String rule) {
    if (broken && abort.isEmpty()) {
      abort = Optional.of(rule);
    }
    if (abort.isPresent()) {
      throw new Abort(abort.get());
    }
  }

  ViewLog view() {
    return view;
  }

  OpenTarget arena() {
    return arena;
  }

  Graph graph() {
    return graph;
  }

  Pace pace() {
    return new Pace(timing, arena.traits());
  }

  Transcript transcript() {
    List<Transcript.Posted> posted =
        hosts.values().stream()
            .flatMap(RunningDevice::posted)
            .filter(each -> each.sender().isHonest())
            .toList();
    return new Transcript(timing, List.copyOf(rounds), posted, view, expectsDelivery, abort);
  }

  private PublicKey join(Party party, Secret seed) {
    RunningDevice host = new RunningDevice(devices++);
    hosts.put(party, host);
    return arena.session().join(host.device(), seed, nowMs, timing);
  }

  private void befriend(Party party, List<Party> others) {
    RunningDevice host = requireNonNull(hosts.get(party));
    List<Session.Friendship> requests =
        others.stream()
            .map(other -> new Session.Friendship(host.device(), view.key(other)))
            .toList();
    List<Boolean> accepted = arena.session().befriendAll(requests);
    for (int i = 0; i < others.size(); i++) {
      friendships.add(List.of(party, others.get(i)));
      if (accepted.get(i)) {
        host.befriended(requests.get(i).friend());
      }
    }
  }

  private void reach(Party party, List<Bytes> frames) {
    RunningDevice host = hosts.get(party);
    if (host != null) {
      host.hear(frames);
    }
  }
}
