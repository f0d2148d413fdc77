package org.meshaudit.games.target;

import java.util.List;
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

  /** Queues a text of exactly {@link Traits#textBytes} bytes. Returns false if it refuses. */
  boolean send(int device, PublicKey to, Bytes text);

  /** Runs the device for one round. Any bytes can be heard, the empty frame too. */
  Step step(int device, long nowMs, List<Bytes> heard);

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
