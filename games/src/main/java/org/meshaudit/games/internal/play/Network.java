package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Accepted;
import org.meshaudit.games.rules.EventLog.Deed;
import org.meshaudit.games.rules.EventLog.Injection;
import org.meshaudit.games.rules.EventLog.Round;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Mail;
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
public final class Network {
  static final int MAX_PARTIES = 1_000;

  final OpenTarget opened;
  final List<Round> rounds = new ArrayList<>();
  final List<Accepted> accepted = new ArrayList<>();
  final Map<Party, RunningDevice> devices = new LinkedHashMap<>();
  final List<Query> queries = new ArrayList<>();
  final List<EventLog.Made> made = new ArrayList<>();
  final Map<String, String> notes = new HashMap<>();
  final List<Secret> adversarySeeds = new ArrayList<>();
  final Handshakes handshakes = new Handshakes(this);
  Graph graph = Graph.EMPTY;
  String phase = "";

  boolean hasHiddenBit;

  /** Whether a round is played whenever a device has been given all that it reads in one. */
  boolean pacesInjections;

  /** Whether a message waits until the target's routes have settled. */
  boolean awaitsRoutes;

  Optional<EventLog> withoutAttacker = Optional.empty();
  Consumer<Round> observer;
  BiConsumer<String, List<Party>> ownMoves =
      (word, parties) -> {
        throw new IllegalArgumentException("this game has no move '" + word + "'");
      };
  long nowMs;
  private final TrialContext context;
  private final ViewLog view;
  private final List<Injection> injected = new ArrayList<>();
  private final List<Deed> deeds = new ArrayList<>();
  private final Set<List<Party>> friendships = new HashSet<>();
  private final Map<PublicKey, Party> honest = new HashMap<>();
  private Setup setup = Setup.of();
  private Timing timing = setup.timing();
  private Optional<String> abort = Optional.empty();
  private Optional<Overrun> overrun = Optional.empty();
  private long aired;
  private int unverified;
  private int joined;
  private int moves;

  public Network(TrialContext context) {
    this.context = context;
    opened = context.opened();
    view = new ViewLog(opened.traits(), opened.survey());
    observer = view::observe;
  }

  /** Lets an adversary play a guessing game, and hands its queries to {@code challenger}. */
  public void play(Consumer<? super AdversaryHandle> adversary, Consumer<Query> challenger) {
    hasHiddenBit = true;
    AdversaryHandle.play(this, context.coins().fork(Purpose.ADVERSARY), adversary, challenger);
  }

  /** Plays as all won-or-lost games do: every query is sent as asked. */
  public void play(Consumer<SendingGame> adversary) {
    AdversaryHandle.play(
        this,
        context.coins().fork(Purpose.ADVERSARY),
        adversary,
        query -> post(query.sender(), query.zero().orElseThrow(), true));
  }

  /** The setup phase: the adversary's keys are fixed before any honest key exists. */
  void begin(Setup setup, Supplier<Secret> seeds) {
    if (!view.parties().isEmpty()
        || setup.parties().isEmpty()
        || setup.parties().size() > MAX_PARTIES) {
      throw new IllegalStateException("call begin once, with 1 to " + MAX_PARTIES + " parties");
    }
    opened.session().reset();
    this.setup = setup;
    timing = setup.timing();
    Coins coins = context.deviceCoins();
    Map<Party, PublicKey> keys = new LinkedHashMap<>();
    for (Party party : setup.parties()) {
      if (party.isHonest()) {
        keys.put(party, join(party, coins.fork(party.name()).nextSeed()));
        honest.put(keys.get(party), party);
      } else if (setup.runsDevice(party)) {
        Secret seed = seeds.get();
        adversarySeeds.add(seed);
        keys.put(party, join(party, seed));
      }
      setup
          .chosenKey(party)
          .ifPresent(
              key -> {
                keys.put(party, key);
                notes.put(Challenger.CHOSE_KEY, "");
              });
    }
    view.introduce(setup.parties(), keys);
    for (Party party : devices.keySet()) {
      befriend(
          party, keys.keySet().stream().filter(other -> setup.areFriends(party, other)).toList());
    }
    handshakes.begin(setup);
  }

  void startDevice(Party malicious, Secret seed) {
    join(malicious, seed);
    befriend(malicious, view.parties().stream().filter(Party::isHonest).toList());
  }

  /** Goes before each query, whichever side is then chosen. */
  void prepareToWrite() {
    handshakes.renew();
    if (awaitsRoutes) {
      Routes.await(this);
    }
  }

  void restart(Party party) {
    opened.session().restart(device(party).number, nowMs);
    device(party).restarted();
    handshakes.lapse();
    did(party, "restarts", 0);
  }

  /** Returns whether the setup made them friends, whatever the device then made of the key. */
  boolean areFriends(Party party, Party other) {
    return friendships.contains(List.of(party, other));
  }

  RunningDevice.Waiting post(Party sender, Message message, boolean challenge) {
    // A hybrid's zeros may not be in the alphabet.
    Message fitted = new Message(message.to(), opened.traits().text().fit(message.text()));
    return device(sender)
        .post(sender, fitted, view.key(message.to()), rounds.size() + 1, challenge);
  }

  void inject(Party to, Bytes frame) {
    RunningDevice device = devices.get(to);
    if (device != null) {
      if (pacesInjections && device.handed >= opened.survey().readsPerStep()) {
        round();
      }
      device.handed++;
      device.isAsleep = false;
    }
    injected.add(new Injection(to, frame));
  }

  public void did(Party party, String words, int challenges) {
    deeds.add(new Deed(rounds.size() + 1, party, words, challenges));
  }

  /** Counts a move of the adversary's, and returns whether shrinking has left it in. */
  public boolean keepsMove() {
    return !context.cuts().contains(moves++);
  }

  void round() {
    nowMs += Game.ROUND.toMillis();
    int number = rounds.size() + 1;
    injected.forEach(packet -> reach(packet.to(), List.of(packet.frame())));
    List<Party> awake = new ArrayList<>();
    List<Session.Hearing> hearings = new ArrayList<>();
    devices.forEach(
        (party, device) -> {
          if (!device.isAsleep && overrun.isEmpty()) {
            device.feed(opened, number);
            awake.add(party);
            hearings.add(device.takeHeard());
          }
        });
    Iterator<Step> results = opened.session().stepAll(nowMs, hearings).iterator();
    Map<Party, Step> steps = new LinkedHashMap<>();
    for (Party party : awake) {
      Step step = results.next();
      steps.put(party, step);
      device(party).left(step.sent(), number);
      aired += step.broadcast().size();
      unverified += party.isHonest() ? step.unverified().size() : 0;
      if (!step.broadcast().isEmpty()) {
        graph.neighbours(party).forEach(neighbour -> reach(neighbour, step.broadcast()));
      }
      for (Mail mail : step.delivered()) {
        Party sender = honest.get(mail.peer());
        if (party.isHonest() && sender != null) {
          accepted.add(
              new Accepted(number, sender, new Message(party, mail.text()), mail.ciphertext()));
        }
      }
    }
    Round round = new Round(number, nowMs, phase, graph, List.copyOf(injected), steps);
    injected.clear();
    rounds.add(round);
    observer.accept(round);
    if (overrun.isEmpty()) {
      weighAir();
    }
  }

  /** Ends the trial. The challenger may play on, but no device runs again. */
  void end(Overrun passed) {
    overrun = overrun.or(() -> Optional.of(passed));
  }

  private void weighAir() {
    for (RunningDevice device : devices.values()) {
      aired += device.unread();
      if (device.unread() > Overrun.STEP.limit) {
        end(Overrun.STEP);
      }
    }
    if (aired > Overrun.TRIAL.limit) {
      end(Overrun.TRIAL);
    }
  }

  /** Plays at most {@code most} rounds, until {@code done}, and returns whether it is. */
  boolean runUntil(BooleanSupplier done, int most) {
    for (int i = 0; i < most && !done.getAsBoolean(); i++) {
      round();
    }
    return done.getAsBoolean();
  }

  /** Records the first rule that the adversary broke, and returns whether there is one. */
  public boolean breaks(boolean broken, String rule) {
    if (broken && abort.isEmpty()) {
      abort = Optional.of(rule);
    }
    return abort.isPresent();
  }

  /** Ends the trial for good, even if the strategy catches what is thrown. */
  void abortIf(boolean broken, String rule) {
    if (breaks(broken, rule)) {
      throw new Abort(abort.orElseThrow());
    }
  }

  void unwindIfEnded() {
    abortIf(false, "");
    if (overrun.isPresent()) {
      throw new Abort(overrun.get().cause());
    }
  }

  Setup setup() {
    return setup;
  }

  public long nowMs() {
    return nowMs;
  }

  public ViewLog view() {
    return view;
  }

  Pace pace() {
    return new Pace(timing, opened.traits());
  }

  boolean hasMalicious() {
    return !view.parties().stream().allMatch(Party::isHonest);
  }

  RunningDevice device(Party party) {
    RunningDevice device = devices.get(party);
    if (device == null) {
      throw new IllegalArgumentException(party + " runs no device");
    }
    return device;
  }

  public Transcript transcript() {
    List<EventLog.Posted> posted =
        devices.values().stream()
            .flatMap(device -> device.all.stream())
            .map(each -> each.posted)
            .filter(each -> each.sender().isHonest())
            .toList();
    return new Transcript(
        timing,
        List.copyOf(rounds),
        posted,
        List.copyOf(accepted),
        unverified,
        List.copyOf(deeds),
        view,
        abort,
        overrun,
        Feeding.of(devices.values()),
        moves,
        new Transcript.Minutes(
            List.copyOf(queries), List.copyOf(made), Map.copyOf(notes), withoutAttacker));
  }

  private PublicKey join(Party party, Secret seed) {
    devices.put(party, new RunningDevice(joined, seed));
    return opened.session().join(joined++, seed, nowMs, timing);
  }

  private void befriend(Party party, List<Party> others) {
    RunningDevice device = device(party);
    List<Boolean> taken =
        opened
            .session()
            .befriendAll(
                others.stream()
                    .map(other -> new Session.Friendship(device.number, view.key(other)))
                    .toList());
    for (int i = 0; i < others.size(); i++) {
      friendships.add(List.of(party, others.get(i)));
      if (taken.get(i)) {
        device.friends.add(view.key(others.get(i)));
      } else if (!setup.mayBeRefused(others.get(i))) {
        notes.putIfAbsent(
            Challenger.REFUSED, party + "'s device refused " + others.get(i) + "'s key");
      }
    }
  }

  private void reach(Party party, List<Bytes> frames) {
    RunningDevice device = devices.get(party);
    if (device != null) {
      device.hear(frames);
    }
  }
}
