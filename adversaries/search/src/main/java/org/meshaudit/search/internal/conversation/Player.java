package org.meshaudit.search.internal.conversation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Delivery;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Insider;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.search.internal.conversation.Conversation.Role;

/** Makes a conversation's moves in a game, through the API that every strategy has. */
public final class Player {
  /** The note that holds the inner layer of the last messages that an insider can open. */
  public static final String INNER = "inner";

  /** The start of the name of the note that holds the texts of one world's challenges. */
  public static final String TEXTS = "texts ";

  /** Each wait in vain is long, and after so many the challenger has a lost message to show. */
  private static final int MOST_TIMEOUTS = 4;

  private static final int MOST_STOLEN = 8;

  private final Conversation conversation;
  private final Game game;
  private final Recordings recordings;
  final GoBetween goBetween;
  private final Map<Party, Bytes[]> lastTexts = new HashMap<>();
  private final List<List<Bytes>> challenges = List.of(new ArrayList<>(), new ArrayList<>());
  private final Map<Party, Integer> queuesEmptyBy = new HashMap<>();
  private final Deque<List<Bytes>> toMix = new ArrayDeque<>();
  private Optional<Pester> pester = Optional.empty();
  private int written;
  private int awaited;
  private int unheard;
  private int timeouts;

  Player(Conversation conversation, Game game) {
    this.conversation = conversation;
    this.game = game;
    recordings = new Recordings(game, isForgery());
    goBetween = new GoBetween(game, () -> run(1));
  }

  void play() {
    Conversation.Intervals intervals = conversation.intervals();
    Setup setup = Setup.of(conversation.cast().stream().map(Conversation.Member::party).toList());
    cast(Role.INSIDER).forEach(setup::withDevice);
    cast(Role.HOSTILE)
        .forEach(
            party ->
                setup.withRefusableKey(
                    party, new PublicKey(Bytes.repeat(0, game.view().survey().keyBytes()))));
    cast(Role.ACQUAINTANCE)
        .forEach(
            one ->
                cast(Role.ACQUAINTANCE)
                    .filter(other -> !other.equals(one))
                    .forEach(other -> setup.withStrangers(one, other)));
    if (conversation.carriesFrames()) {
      setup.withoutHandshakes();
    }
    game.begin(
        setup
            .sendEvery(intervals.sendEvery())
            .digestEvery(intervals.digestEvery())
            .keepFor(intervals.keepFor()));
    Stream.concat(cast(Role.ABSENT), cast(Role.ACQUAINTANCE)).forEach(game::sleep);
    cast(Role.LISTENER)
        .forEach(
            eve ->
                game.link(
                    eve, setup.parties().stream().filter(Party::isHonest).toArray(Party[]::new)));
    conversation.moves().forEach(this::make);
    if (conversation.isGuessed()) {
      drain();
      run(game.traits().exchangeSteps() + game.view().survey().acceptRounds());
      leaveNotes();
    } else if (isForgery()) {
      drain();
    } else {
      await();
    }
  }

  void make(Move move) {
    if (timeouts < MOST_TIMEOUTS) {
      move.play(this);
    }
  }

  void makeOwn(OwnMove move) {
    drain();
    game.make(move.kind().word(), move.parties().toArray(Party[]::new));
  }

  void pester(Pester mode) {
    pester = Optional.of(mode);
  }

  void hand(Hand hand) {
    Consumer<List<Bytes>> give = frames -> frames.forEach(frame -> inject(hand.to(), frame));
    int[] left = {hand.copies()};
    Consumer<List<Bytes>> mixing =
        frames -> {
          while (!toMix.isEmpty() && game.random().nextInt(Math.max(1, left[0])) < toMix.size()) {
            give.accept(toMix.remove());
          }
          left[0]--;
          give.accept(frames);
        };
    if (hand.pick() == Pick.MIXED && isForgery()) {
      game.expectDelivery();
    }
    recordings.forge(
        hand.to(),
        hand.from(),
        hand.pick(),
        hand.edit(),
        game.random().nextInt(1 << 20),
        hand.copies(),
        hand.pick() == Pick.MIXED ? toMix::add : mixing);
  }

  void act(Act act) {
    Party first = act.parties().get(0);
    switch (act.verb()) {
      case LINK -> act.parties().stream().skip(1).forEach(other -> game.link(first, other));
      case UNLINK -> act.parties().stream().skip(1).forEach(other -> game.unlink(first, other));
      case WAKE -> act.parties().forEach(game::wake);
      case SLEEP, RESTART -> {
        drain();
        act.parties().forEach(act.verb() == Act.Verb.SLEEP ? game::sleep : game::restart);
      }
    }
  }

  void pass(Pass pass) {
    switch (pass.clock()) {
      case WAIT -> run(pass.number() * turn());
      case AWAIT -> await();
      case JUMP -> {
        drain();
        game.skip(pass.number());
        // A turn of its own, for a device that forgets only after it has listened.
        run(isForgery() ? 1 : turn());
      }
    }
  }

  void write(Write write) {
    Party sender = write.sender();
    Optional<Message> zero = message(write, 0);
    Optional<Message> one = message(write, 1);
    written++;
    game.wake(sender);
    if (isForgery() && !write.queued()) {
      Recording recording = ((SendingGame) game).intercept(sender, zero.orElseThrow());
      recordings.add(sender, zero.orElseThrow().to(), recording);
      // A message that never leaves makes the wait for each later one longer.
      timeouts += recording.frames().isEmpty() && !conversation.attacksHandshake() ? 1 : 0;
      return;
    }
    if (!sender.isHonest()) {
      game.sendFrom(sender, zero.orElseThrow());
    } else if (conversation.isGuessed()) {
      ((GuessingGame) game).ask(sender, zero, one);
    } else {
      ((SendingGame) game).ask(sender, zero.orElseThrow());
      awaited += zero.orElseThrow().to().isHonest() ? 1 : 0;
    }
    int now = game.view().rounds();
    queuesEmptyBy.put(sender, Math.max(now, queuesEmptyBy.getOrDefault(sender, 0)) + turn());
    run(write.queued() ? 0 : turn());
  }

  /** Both sides draw the same coins, so sides of one kind have one text. */
  private Optional<Message> message(Write write, int b) {
    Bytes[] last =
        lastTexts.computeIfAbsent(
            write.sender(), sender -> new Bytes[] {Bytes.EMPTY, Bytes.EMPTY, Bytes.EMPTY});
    if (b == 1 && !write.isChallenge()) {
      last[1] = last[0];
      return write.one().map(side -> new Message(side.to(), last[0]));
    }
    // What is the same in both worlds, and all texts of the receiver's game, follow one history.
    boolean ownHistory =
        b == 1
            && (conversation.property() == Property.CONTENT
                || conversation.property() == Property.LENGTH);
    last[2] = b == 0 ? last[0] : last[2];
    Bytes before = ownHistory ? last[1] : last[2];
    return (b == 0 ? write.zero() : write.one())
        .map(
            side -> {
              Traits traits = game.traits();
              int length =
                  Math.min(traits.textBytes(), Math.max(traits.minTextBytes(), side.bytes()));
              Bytes text =
                  traits
                      .text()
                      .fit(
                          side.text()
                              .make(
                                  length, before, Coins.of(conversation.textSeed()).fork(written)));
              last[ownHistory ? 1 : 0] = text;
              if (write.isChallenge()) {
                challenges.get(b).add(text);
              }
              return new Message(side.to(), text);
            });
  }

  void forward(Forward forward) {
    Insider insider = game.insider(forward.insider());
    int first = game.random().nextInt(1 << 20);
    recordings
        .lastTo(forward.insider())
        .flatMap(insider::unwrap)
        .ifPresent(
            inner -> {
              for (int i = 0; i < forward.number(); i++) {
                insider
                    .wrap(forward.to(), forward.edit().apply(inner, inner, first + i, game))
                    .forEach(frame -> inject(forward.to(), frame));
              }
            });
  }

  void inject(Party to, Bytes frame) {
    game.inject(to, frame);
    // A flood goes no faster than a device reads.
    if (++unheard >= game.view().survey().readsPerStep()) {
      run(isForgery() ? 1 : turn());
    }
  }

  /** Plays until what was handed over is accepted, and what was queued has left. */
  private void drain() {
    int wait = unheard > 0 ? game.view().survey().acceptRounds() : 0;
    int rounds =
        Math.max(wait, queuesEmptyBy.values().stream().reduce(0, Math::max) - game.view().rounds());
    run(isForgery() ? rounds : (rounds + turn() - 1) / turn() * turn());
  }

  /** Only a message that is lost costs the whole of the challenger's patience. */
  private void await() {
    SendingGame sending = (SendingGame) game;
    Delivery rules =
        conversation.property() == Property.CENSORSHIP ? Delivery.CENSORSHIP : Delivery.DELIVERY;
    long links = Math.max(1, cast(Role.HONEST).count() + cast(Role.ABSENT).count());
    int queued =
        Math.max(0, queuesEmptyBy.values().stream().reduce(0, Math::max) - game.view().rounds());
    long patience =
        2L * (queued + game.turnRounds())
            + links * rules.patienceHops() * game.hopRounds()
            + game.view().survey().acceptRounds();
    for (long round = 0; round < patience && sending.accepted() < awaited; round++) {
      run(1);
    }
    timeouts += sending.accepted() < awaited ? 1 : 0;
    awaited = sending.accepted();
  }

  private void run(int rounds) {
    for (int round = 0; round < rounds; round++) {
      pester.ifPresent(
          mode -> recordings.one(mode).ifPresent(frame -> game.inject(mode.to(), frame)));
      game.run(1);
      unheard = 0;
    }
  }

  private void leaveNotes() {
    for (int b = 0; b < 2; b++) {
      game.note(TEXTS + b, Bytes.concat(challenges.get(b).toArray(Bytes[]::new)));
    }
    Optional<Bytes> inner =
        game.view().receipts().stream()
            .reduce((earlier, later) -> later)
            .filter(last -> Insider.worksOn(game.target()))
            .flatMap(last -> game.insider(last.by()).unwrap(last.mail().ciphertext()));
    game.note(INNER, Bytes.concat(inner.orElse(Bytes.EMPTY), stolen()));
  }

  /** Returns what an insider's keys open of the last messages that her device did not accept. */
  private Bytes stolen() {
    Optional<Party> insider =
        cast(Role.INSIDER)
            .findFirst()
            .filter(
                unused ->
                    conversation.property() == Property.CONTENT && Insider.worksOn(game.target()));
    if (insider.isEmpty()) {
      return Bytes.EMPTY;
    }
    List<Party> suspects = conversation.suspects();
    List<Bytes> others =
        game.view().messages().stream()
            .filter(
                seen ->
                    suspects.contains(seen.from())
                        && game.view().receipts().stream()
                            .noneMatch(own -> seen.frame().contains(own.mail().ciphertext())))
            .map(seen -> game.view().survey().ciphertext(seen.frame()))
            .toList();
    return Bytes.concat(
        others.stream()
            .skip(Math.max(0, others.size() - MOST_STOLEN))
            .flatMap(ciphertext -> game.insider(insider.get()).unwrap(ciphertext).stream())
            .toArray(Bytes[]::new));
  }

  private boolean isForgery() {
    return conversation.game().style() == SecurityGame.Style.CARRIED;
  }

  private int turn() {
    return game.turnRounds() - 1;
  }

  private Stream<Party> cast(Role role) {
    return conversation.cast().stream()
        .filter(member -> member.role() == role)
        .map(Conversation.Member::party);
  }
}
