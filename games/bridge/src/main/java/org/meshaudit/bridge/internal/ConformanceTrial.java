package org.meshaudit.bridge.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;

/**
 * Two neighbours who send each other a message, and all that their devices said of it.
 *
 * @param fromZero every step of device 0, with those of the handshake
 */
record ConformanceTrial(List<Side> sides, List<Step> fromZero, int turnRounds, int rounds) {
  /**
   * One device.
   *
   * @param queued whether it took both the other's key and the text
   */
  record Side(PublicKey key, Bytes text, boolean queued, List<Step> steps) {
    List<Mail> sent() {
      return steps.stream().flatMap(step -> step.sent().stream()).toList();
    }

    List<Mail> delivered() {
      return steps.stream().flatMap(step -> step.delivered().stream()).toList();
    }

    /** Returns what it accepted with the key and the text of {@code sender}. */
    List<Mail> arrivalsFrom(Side sender) {
      return delivered().stream()
          .filter(mail -> mail.peer().equals(sender.key()) && mail.text().equals(sender.text()))
          .toList();
    }
  }

  private static final int SEND_ROUNDS = 8;
  private static final int DIGEST_ROUNDS = 2;
  private static final long ROUND_MS = Game.ROUND.toMillis();

  /** Plays the same trial every time. */
  static ConformanceTrial play(Session session) {
    Traits traits = session.hello();
    int delay = (int) ((traits.maxDelay().toMillis() + ROUND_MS - 1) / ROUND_MS);
    int turn = SEND_ROUNDS + delay + 1;
    int rounds =
        handshake(traits) + 2 * turn + 4 * (DIGEST_ROUNDS + delay + traits.exchangeSteps());
    List<PublicKey> keys = join(session, rounds);
    List<Step> fromZero = new ArrayList<>();
    List<Side> sides =
        exchange(
            session,
            keys,
            befriend(session, keys),
            0,
            rounds,
            (now, hearings) -> {
              List<Step> steps = session.stepAll(now, hearings);
              fromZero.add(steps.get(0));
              return steps;
            });
    return new ConformanceTrial(sides, fromZero, turn, rounds);
  }

  /** Plays device 1 again, with the recorded steps of device 0 in place of that device. */
  Side replayAlone(Session session) {
    List<PublicKey> keys = join(session, rounds);
    List<Boolean> friends = List.of(false, befriend(session, keys).get(1));
    Iterator<Step> recorded = fromZero.iterator();
    return exchange(
            session,
            keys,
            friends,
            0,
            rounds,
            (now, hearings) ->
                List.of(recorded.next(), session.step(1, now, hearings.get(1).heard())))
        .get(1);
  }

  private static List<PublicKey> join(Session session, int rounds) {
    Timing timing =
        new Timing(
            Game.ROUND.multipliedBy(SEND_ROUNDS),
            Game.ROUND.multipliedBy(DIGEST_ROUNDS),
            Game.ROUND.multipliedBy(2L * rounds));
    Coins coins = Coins.of(0).fork("conformance");
    session.reset();
    return List.of(
        session.join(0, coins.nextSeed(), 0, timing), session.join(1, coins.nextSeed(), 0, timing));
  }

  private static List<Boolean> befriend(Session session, List<PublicKey> keys) {
    return session.befriendAll(
        List.of(new Session.Friendship(0, keys.get(1)), new Session.Friendship(1, keys.get(0))));
  }

  /** Returns the time of the last round. */
  long endMs() {
    return rounds * ROUND_MS;
  }

  /** Returns a time at which all that was sent has expired. */
  long afterKeepMs() {
    return 4 * endMs();
  }

  /** Lets the same devices send each other a second message, from {@link #endMs} on. */
  List<Side> playOn(Session session) {
    return exchange(
        session,
        sides.stream().map(Side::key).toList(),
        sides.stream().map(Side::queued).toList(),
        1,
        rounds,
        session::stepAll);
  }

  private static List<Side> exchange(
      Session session,
      List<PublicKey> keys,
      List<Boolean> friends,
      int earlier,
      int rounds,
      BiFunction<Long, List<Session.Hearing>, List<Step>> stepAll) {
    List<Side> sides = new ArrayList<>();
    List<Bytes> toZero = List.of();
    List<Bytes> toOne = List.of();
    for (int round = 1; round <= rounds; round++) {
      for (int device = 0; device < 2 && round == 1 + handshake(session.hello()); device++) {
        // Letters, so that a target that strips padding is left for the games to judge.
        Bytes text = Bytes.repeat('a' + 2 * earlier + device, session.hello().textBytes());
        boolean queued = friends.get(device) && session.send(device, keys.get(1 - device), text);
        sides.add(new Side(keys.get(device), text, queued, new ArrayList<>()));
      }
      List<Step> steps =
          stepAll.apply(
              (earlier * rounds + round) * ROUND_MS,
              List.of(new Session.Hearing(0, toZero), new Session.Hearing(1, toOne)));
      IntStream.range(0, sides.size())
          .forEach(device -> sides.get(device).steps().add(steps.get(device)));
      toZero = steps.get(1).broadcast();
      toOne = steps.get(0).broadcast();
    }
    return sides;
  }

  /** Returns the rounds before the first message, with one for the last frames to be heard. */
  private static int handshake(Traits traits) {
    return traits.setupSteps() == 0 ? 0 : traits.setupSteps() + 1;
  }
}
