package org.meshaudit.games.target;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/**
 * Hosts the devices of one trial after another, for one thread. Everything that a device does must
 * follow from its seed and these calls, or results will not repeat.
 */
public interface Session extends AutoCloseable {
  /**
   * The arguments of one {@link #befriend}.
   *
   * @param device the device that gains a friend
   * @param friend the friend's key
   */
  record Friendship(int device, PublicKey friend) {}

  /**
   * The arguments of one {@link #step}.
   *
   * @param device the device to run
   * @param heard the frames that reach it
   */
  record Hearing(int device, List<Bytes> heard) {}

  Traits hello();

  /** Forgets every device. */
  void reset();

  /** Makes a device whose keys and random choices all come from the 32 bytes of {@code seed}. */
  PublicKey join(int device, Secret seed, long nowMs, Timing timing);

  /** Lets the device write to and accept from {@code friend}. Returns false if it refuses. */
  boolean befriend(int device, PublicKey friend);

  /** Queues a text that {@link Traits#allows}. Returns false if it refuses. */
  boolean send(int device, PublicKey to, Bytes text);

  /** Runs the device for one round. Any bytes can be heard, the empty frame too. */
  Step step(int device, long nowMs, List<Bytes> heard);

  /**
   * Kills the device with no warning to the app, and starts it again with only what was on disk at
   * that moment, such as keys and friends.
   */
  default void restart(int device, long nowMs) {
    throw Operation.RESTART.notOffered();
  }

  /**
   * Takes the outer encryption off a {@link Mail#ciphertext} with this device's keys, and checks
   * nothing inside. Returns nothing if they do not fit. Only malicious parties' devices are asked.
   */
  default Optional<Bytes> unwrap(int device, Bytes ciphertext) {
    throw Operation.UNWRAP.notOffered();
  }

  /**
   * Encrypts and frames {@code inner} as this device would, adding no signature. Returns no frames
   * if it refuses. Only malicious parties' devices are asked.
   */
  default List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
    throw Operation.WRAP.notOffered();
  }

  /**
   * Serves one of the target's {@link Target#requests}. Arguments and the reply are JSON values:
   * strings, numbers, booleans, lists and maps, with bytes in hex. A reply with the field {@code
   * refused} is a refusal.
   */
  default Map<String, Object> request(int device, String name, Map<String, Object> arguments) {
    throw new TargetException("the target lists the request '" + name + "' and lacks it");
  }

  /** Calls {@link #befriend} for each in order. A remote session overrides this to pipeline. */
  default List<Boolean> befriendAll(List<Friendship> friendships) {
    return friendships.stream().map(each -> befriend(each.device(), each.friend())).toList();
  }

  /** Calls {@link #step} for each in order. A remote session overrides this to pipeline. */
  default List<Step> stepAll(long nowMs, List<Hearing> hearings) {
    return hearings.stream().map(each -> step(each.device(), nowMs, each.heard())).toList();
  }

  /** Frees what the session holds. It may be called from another thread, to end a stuck call. */
  @Override
  default void close() {}
}
