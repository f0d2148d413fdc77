package org.meshaudit.games.strategy;

import java.time.Duration;
import java.util.random.RandomGenerator;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/**
 * The adversary's side of one trial. Call {@link #begin} once; then links, queries and injected
 * frames take effect in the next round that {@link #run} plays. It works only on the thread that
 * was given it, and only during the trial.
 */
public interface Game {
  /** The time from one round to the next. */
  Duration ROUND = Duration.ofMillis(100);

  Target target();

  Traits traits();

  /** Returns the adversary's own coins. */
  RandomGenerator random();

  /** Returns all that the adversary has learned, which grows as rounds are played. */
  View view();

  /** Returns a longest text, with {@code fill} in every byte, or its stand-in in the alphabet. */
  Bytes text(int fill);

  /** Returns a longest text. Where texts vary in length, a slice of it is a text too. */
  Bytes randomText();

  default Bytes randomBytes(int length) {
    byte[] bytes = new byte[length];
    random().nextBytes(bytes);
    return Bytes.of(bytes);
  }

  /** Returns the most rounds that a message at the head of a queue takes to leave. */
  int turnRounds();

  /** Returns the most rounds that a message takes to cross one link. */
  int hopRounds();

  /**
   * Plays the setup phase, with the target's handshake if it has one. Then there are no links.
   * After a restart or a {@link #skip}, the handshake is played again before the next message.
   */
  void begin(Setup setup);

  /** Links {@code party} with each of {@code others}, both ways. */
  void link(Party party, Party... others);

  /** Removes every link of each party. */
  void isolate(Party... parties);

  /** Removes one link. */
  void unlink(Party one, Party other);

  /**
   * Has a malicious party send {@code frame} so that only {@code to} hears it. In {@code mint} and
   * {@code replay}, a round is played whenever a device has been given all that it reads in one.
   */
  void inject(Party to, Bytes frame);

  /**
   * Has a malicious party run a new device of the target, in place of any that it ran. The device
   * befriends the honest parties, who do not know its key.
   */
  void startDevice(Party malicious, Secret seed);

  /** Starts a device from a seed of the adversary's coins. */
  void startDevice(Party malicious);

  void stopDevice(Party malicious);

  /**
   * Returns the keys of a malicious party's device, to open and seal with. They follow from the
   * trial's seed. The target must be one that {@link Insider#worksOn}.
   */
  default Insider insider(Party malicious) {
    throw new IllegalStateException("this game has no insiders");
  }

  /**
   * Stops running these parties' devices, until they are woken or given a frame. For a device that
   * is a jump of the clock. A scene is far cheaper if those who play no part in it sleep.
   */
  default void sleep(Party... parties) {}

  default void wake(Party... parties) {}

  /** Restarts a party's device with what it keeps on disk, if the target has that operation. */
  default void restart(Party party) {
    throw new IllegalStateException("this game has no restarts");
  }

  /** Queues a message on the device of a malicious party. */
  void sendFrom(Party malicious, Message message);

  /**
   * Makes one of the game's own moves, such as {@code follow} in {@code tracking}.
   *
   * @throws IllegalArgumentException if the game has no such move for these parties
   */
  default void make(String move, Party... parties) {
    throw new IllegalArgumentException("this game has no move '" + move + "'");
  }

  /** Names the rounds from here on, for {@link Sighting#phase}. */
  void phase(String name);

  /** Leaves a note for the guess, in {@link View#note}. */
  void note(String name, Bytes value);

  /**
   * Declares that the scene tests nothing unless a challenge is delivered. Otherwise it is enough
   * that a malicious party hears one. In {@code mint} and {@code replay}, every message that is
   * handed whole to its receiver must then be accepted.
   */
  void expectDelivery();

  /** Plays rounds. A trial that asks for more than 100,000 is cut short, and decides nothing. */
  void run(int rounds);

  /** Plays as many rounds as devices take to accept what they have been given. */
  default void settle() {
    run(view().survey().acceptRounds());
  }

  /** Moves the clock on by this many rounds without playing them. */
  void skip(int rounds);
}
