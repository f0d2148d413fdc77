package org.meshaudit.flaws.internal.mutants;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** Hosts the devices of {@code flood}. */
final class FloodSession implements Session {
  private static final Traits TRAITS =
      new Traits(FloodChannel.TEXT_BYTES, 1, FloodDevice.MAX_QUEUED, Duration.ZERO);
  private static final int MAX_AGREEMENTS = 4096;

  private final Map<Integer, FloodDevice> devices = new HashMap<>();

  /**
   * X25519 is most of a trial's cost, and both friends, in both worlds, arrive at the same secret.
   * It follows from the two keys, so keeping it across {@link #reset} changes no result.
   */
  private final Map<Set<PublicKey>, Optional<Secret>> agreements = new HashMap<>();

  @Override
  public Traits hello() {
    return TRAITS;
  }

  @Override
  public void reset() {
    devices.clear();
    if (agreements.size() > MAX_AGREEMENTS) {
      agreements.clear();
    }
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    FloodDevice joined = new FloodDevice(Coins.of(seed), nowMs, timing);
    devices.put(device, joined);
    return joined.key();
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    FloodDevice own = joined(device);
    if (friend.equals(own.key())) {
      return false;
    }
    Optional<Secret> shared =
        agreements.computeIfAbsent(Set.of(own.key(), friend), pair -> own.agree(friend));
    shared.ifPresent(secret -> own.befriend(friend, secret));
    return shared.isPresent();
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    return joined(device).send(to, text);
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    return joined(device).step(nowMs, heard);
  }

  @Override
  public void restart(int device, long nowMs) {
    joined(device).restart(nowMs);
  }

  @Override
  public Optional<Bytes> unwrap(int device, Bytes ciphertext) {
    return joined(device).open(ciphertext).map(Mail::text);
  }

  @Override
  public List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
    return joined(device).seal(to, inner).stream().toList();
  }

  private FloodDevice joined(int device) {
    FloodDevice joined = devices.get(device);
    if (joined == null) {
      throw new TargetException("device " + device + " has not joined");
    }
    return joined;
  }
}
