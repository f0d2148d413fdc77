package org.meshaudit.flaws.internal.everyday;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Alphabet;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** Hosts the devices of {@code everyday}. They keep timers of their own, and ignore the mesh's. */
final class EverydaySession implements Session {
  private static final Traits TRAITS =
      new Traits(Channel.TEXT_BYTES, 1, 16, Duration.ZERO)
          .withSetupSteps(6)
          .withText(Alphabet.ASCII)
          .withMinTextBytes(1);

  private final Variation variation;
  private final Map<Integer, EverydayDevice> devices = new HashMap<>();

  EverydaySession(Variation variation) {
    this.variation = variation;
  }

  @Override
  public Traits hello() {
    return switch (variation) {
      case ROUTED -> TRAITS.withSettleSteps(RouteLearner.SETTLE_STEPS);
      case DELAYED -> TRAITS.withDelays(1, EverydayDevice.LONG_DELAY);
      default -> TRAITS;
    };
  }

  @Override
  public void reset() {
    devices.clear();
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    devices.put(device, new EverydayDevice(variation, Coins.of(seed)));
    return joined(device).key();
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    return joined(device).befriend(friend);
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
    joined(device).restart();
  }

  private EverydayDevice joined(int device) {
    return Optional.ofNullable(devices.get(device))
        .orElseThrow(() -> new TargetException("device " + device + " has not joined"));
  }
}
