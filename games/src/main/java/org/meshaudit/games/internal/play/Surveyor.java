package org.meshaudit.games.internal.play;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.Survey.ByteRole;
import org.meshaudit.games.target.Session;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Sha256;

/** Runs a target with throwaway keys and full knowledge, to learn what attacks would guess. */
public final class Surveyor {
  private static final int RUNS = 8;
  private static final int MESSAGES = 6;

  /** No scene that waits for acceptance has longer turns, if that should wait for a turn too. */
  private static final int PERIOD = 16;

  /** A message that takes over a minute to be accepted is taken for lost. */
  private static final int PATIENCE = 600;

  /** A frame that carried a message, beside the one that carried its sender's last. */
  private record Carrier(Bytes frame, Bytes ciphertext, Bytes previous) {}

  private final List<Carrier> carriers = new ArrayList<>();
  private final List<Carrier> relayed = new ArrayList<>();

  /** The frames of texts shorter than the longest. They show lengths and framing, and no roles. */
  private final List<Carrier> shorter = new ArrayList<>();

  private final List<Bytes> others = new ArrayList<>();
  private final IntSummaryStatistics waits = new IntSummaryStatistics();

  private int keyBytes;

  private Surveyor() {}

  public static SurveyFindings survey(OpenTarget opened, Coins coins) {
    TrialContext context = new TrialContext(opened, coins).fork(Purpose.SURVEY);
    Surveyor surveyor = new Surveyor();
    List<List<EventLog.Round>> runs =
        IntStream.range(0, RUNS).mapToObj(i -> surveyor.play(context.sample(i))).toList();
    SurveyFindings findings =
        surveyor.findings(
            IntStream.range(0, 3).allMatch(i -> again(context.sample(i)).equals(runs.get(i)))
                ? fingerprint(runs)
                : "");
    return findings.with(
        Habits.of(context.on(opened.with(findings)).fork(Purpose.SCENE), patience(findings)),
        Probes.unplayed(opened.target()));
  }

  /** Returns how many rounds to wait for a message to be accepted. */
  static int patience(SurveyFindings findings) {
    return findings.isAccepted() ? 2 * findings.acceptRounds() + PERIOD : PATIENCE;
  }

  private static String fingerprint(List<List<EventLog.Round>> runs) {
    return Sha256.of(
            Bytes.concat(
                runs.stream()
                    .flatMap(List::stream)
                    .flatMap(round -> round.steps().values().stream())
                    .flatMap(step -> step.broadcast().stream())
                    .map(Sha256::of)
                    .toArray(Bytes[]::new)))
        .hex();
  }

  /**
   * Some devices come between, so that no count that outlives a reset is at the same point by luck.
   */
  private static List<EventLog.Round> again(TrialContext context) {
    Session session = context.opened().session();
    session.reset();
    Coins seeds = context.coins().fork(Purpose.ORDER);
    IntStream.range(0, (int) context.index())
        .forEach(device -> session.join(device, seeds.nextSeed(), 0, Timing.DEFAULT));
    return new Surveyor().play(context);
  }

  /** Alice writes, Carol relays, and Bob is handed what Alice has sent. */
  private List<EventLog.Round> play(TrialContext context) {
    Network network = new Network(context);
    Courier courier = new Courier(network);
    List<Recording> recordings = new ArrayList<>();
    network.play(
        game -> {
          game.begin(Setup.of(ALICE, BOB, CAROL, EVE).sendEvery(PERIOD).digestEvery(PERIOD));
          game.link(ALICE, CAROL, EVE);
          keyBytes = game.view().key(ALICE).bytes().length();
          // Runs start at different times, so that no byte of a time stamp passes for fixed.
          game.skip(game.random().nextInt(1 << (3 * (int) context.index() + 1)));
          int handed = 0;
          for (Bytes text : texts(game)) {
            boolean isFirst = context.index() == 0 && recordings.isEmpty();
            Recording message = courier.send(ALICE, new Message(BOB, text), false);
            recordings.add(message);
            List<Sighting> heard = game.view().from(ALICE);
            heard.stream()
                .skip(handed)
                .filter(seen -> !seen.phase().equals(Sighting.HANDSHAKE))
                .map(Sighting::frame)
                .filter(frame -> !message.frames().contains(frame))
                .forEach(frame -> game.inject(BOB, frame));
            handed = heard.size();
            courier
                .deliver(
                    BOB,
                    message,
                    waits.getCount() > 0
                        ? 2 * waits.getMax() + PERIOD
                        : isFirst ? PATIENCE : PERIOD)
                .ifPresent(waits);
          }
        });
    sort(network.rounds, recordings);
    network.view().handshakes().forEach(seen -> others.add(seen.frame()));
    return network.rounds;
  }

  /** Returns the longest texts first, and then the shortest and one between, if there are any. */
  private static List<Bytes> texts(Game game) {
    int least = game.traits().minTextBytes();
    int most = game.traits().textBytes();
    return Stream.concat(
            IntStream.range(0, MESSAGES)
                .mapToObj(i -> i % 3 == 2 ? game.text(0) : game.randomText()),
            least == most
                ? Stream.empty()
                : Stream.of(Math.max(1, least), game.random().nextInt(Math.max(1, least), most + 1))
                    .map(length -> game.randomText().slice(0, length)))
        .toList();
  }

  private void sort(List<EventLog.Round> rounds, List<Recording> recordings) {
    Bytes previous = Bytes.EMPTY;
    for (int i = 0; i < recordings.size(); i++) {
      Recording message = recordings.get(i);
      for (Bytes frame : message.frames()) {
        (i < MESSAGES ? carriers : shorter).add(new Carrier(frame, message.ciphertext(), previous));
        previous = frame;
      }
    }
    for (EventLog.Round round : rounds) {
      for (Bytes frame :
          round.steps().values().stream().flatMap(step -> step.broadcast().stream()).toList()) {
        Recording held =
            recordings.stream()
                .filter(
                    each ->
                        each.frames().contains(frame)
                            || (each.frames().size() == 1 && frame.contains(each.ciphertext())))
                .findFirst()
                .orElse(null);
        if (held == null) {
          others.add(frame);
        } else if (!held.frames().contains(frame)) {
          (recordings.indexOf(held) < MESSAGES ? relayed : shorter)
              .add(new Carrier(frame, held.ciphertext(), held.frames().get(0)));
        }
      }
    }
  }

  private SurveyFindings findings(String fingerprint) {
    List<Carrier> full = Stream.concat(carriers.stream(), relayed.stream()).toList();
    if (full.isEmpty()) {
      return SurveyFindings.NONE;
    }
    List<Carrier> all = Stream.concat(full.stream(), shorter.stream()).toList();
    IntSummaryStatistics lengths =
        full.stream().mapToInt(each -> each.frame().length()).summaryStatistics();
    // Where lengths vary, the survey has not seen them all.
    int spread = lengths.getMax() - lengths.getMin();
    int shortest =
        Math.max(
            1, all.stream().mapToInt(each -> each.frame().length()).min().orElseThrow() - spread);
    int longest = all.stream().mapToInt(each -> each.frame().length()).max().orElseThrow() + spread;
    List<ByteRole> roles = IntStream.range(0, lengths.getMin()).mapToObj(this::role).toList();
    others.removeIf(frame -> frame.length() < shortest || frame.length() > longest);
    Map<Integer, Integer> markers = new TreeMap<>();
    for (int offset = 0; offset < roles.size(); offset++) {
      int at = offset;
      int value = all.get(0).frame().get(at);
      if (roles.get(at) == ByteRole.FIXED
          && shorter.stream()
              .allMatch(each -> at < each.frame().length() && each.frame().get(at) == value)
          && others.removeIf(frame -> at >= frame.length() || frame.get(at) != value)) {
        markers.put(at, value);
      }
    }
    all.forEach(each -> others.removeIf(frame -> frame.length() == each.frame().length()));
    boolean whole = all.stream().allMatch(each -> each.frame().contains(each.ciphertext()));
    ToIntFunction<Carrier> header = each -> whole ? each.frame().indexOf(each.ciphertext()) : -1;
    return new SurveyFindings(
        carriers.size(),
        shortest,
        longest,
        others.stream().map(Bytes::length).collect(Collectors.toSet()),
        markers,
        constant(all, header),
        constant(
            all,
            each ->
                whole
                    ? each.frame().length() - each.ciphertext().length() - header.applyAsInt(each)
                    : -1),
        constant(all, each -> each.ciphertext().length()),
        roles,
        keyBytes,
        // Where the wait varies, the survey may not have seen the longest.
        waits.getCount() == 0 ? 1 : waits.getMax() + (waits.getMax() - waits.getMin()) / 2,
        waits.getCount() > 0,
        !fingerprint.isEmpty(),
        fingerprint,
        Habits.USUAL,
        Probes.NONE);
  }

  private ByteRole role(int at) {
    if (relayed.stream().anyMatch(each -> each.frame().get(at) != each.previous().get(at))) {
      return ByteRole.RELAYED;
    }
    long values = carriers.stream().map(each -> each.frame().get(at)).distinct().count();
    long rises =
        carriers.stream()
            .filter(
                each ->
                    each.previous().length() > at
                        && (each.frame().get(at) - each.previous().get(at) - 1 & 0xff) < 4)
            .count();
    if (values == 1) {
      return ByteRole.FIXED;
    }
    return 2 * rises > carriers.size()
        ? ByteRole.COUNTS
        : 2 * values < Math.min(carriers.size(), 128) ? ByteRole.STRUCTURED : ByteRole.RANDOM;
  }

  private static int constant(List<Carrier> all, ToIntFunction<Carrier> measure) {
    IntSummaryStatistics values = all.stream().mapToInt(measure).summaryStatistics();
    return values.getMin() == values.getMax() ? values.getMin() : -1;
  }
}
