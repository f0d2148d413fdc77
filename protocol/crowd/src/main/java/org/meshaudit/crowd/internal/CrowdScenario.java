package org.meshaudit.crowd.internal;

import java.util.List;
import org.meshaudit.protocol.internal.relay.Pacing;

/**
 * Everything that decides a run.
 *
 * @param hostile the tricks of the device in the middle, which is honest if there are none
 */
public record CrowdScenario(
    Crowd crowd,
    RelaySettings protocol,
    Radio radio,
    double minutes,
    long seed,
    List<Heckler.Trick> hostile) {
  static final int STEPS_PER_SECOND = 1_000 / Pacing.TICK_MS;

  public CrowdScenario {
    SettingsException.requireBetween("minutes", minutes, 0.1, 600, "");
    hostile = List.copyOf(hostile);
    if (!hostile.isEmpty() && protocol.relay() != RelaySettings.Broadcast.HARDENED) {
      throw new SettingsException("a hostile device speaks only the hardened relay's frames");
    }
    if (!hostile.isEmpty() && crowd.devices() < 3) {
      throw new SettingsException("with a hostile device, a crowd needs at least 3");
    }
  }

  public CrowdScenario(
      Crowd crowd, RelaySettings protocol, Radio radio, double minutes, long seed) {
    this(crowd, protocol, radio, minutes, seed, List.of());
  }

  /** Returns the paper's setting: a still grid, an ideal radio, a digest per 10 s, 5 minutes. */
  public static CrowdScenario paper(
      RelaySettings.Broadcast relay,
      int devices,
      double spacingFeet,
      double sendSeconds,
      long seed) {
    return new CrowdScenario(
        Crowd.grid(devices, spacingFeet),
        RelaySettings.plain(relay, sendSeconds, 10),
        Radio.IDEAL,
        5,
        seed);
  }

  public CrowdScenario withDevices(int devices) {
    return with(new Crowd(devices, crowd.placement(), crowd.spacingFeet(), crowd.moving()));
  }

  public CrowdScenario with(Crowd other) {
    return new CrowdScenario(other, protocol, radio, minutes, seed, hostile);
  }

  public CrowdScenario with(RelaySettings other) {
    return new CrowdScenario(crowd, other, radio, minutes, seed, hostile);
  }

  public CrowdScenario with(Radio other) {
    return new CrowdScenario(crowd, protocol, other, minutes, seed, hostile);
  }

  public CrowdScenario withMinutes(double other) {
    return new CrowdScenario(crowd, protocol, radio, other, seed, hostile);
  }

  public CrowdScenario withHostile(List<Heckler.Trick> tricks) {
    return new CrowdScenario(crowd, protocol, radio, minutes, seed, tricks);
  }

  /** The fast model of the hardened relay knows no budget and no liar. */
  boolean needsRealRelays() {
    return radio.bluetooth().isPresent()
        || !hostile.isEmpty()
        || (radio.capped() && protocol.relay() == RelaySettings.Broadcast.HARDENED);
  }

  int honestDevices() {
    return devices() - (hostile.isEmpty() ? 0 : 1);
  }

  int devices() {
    return crowd.devices();
  }

  int seconds() {
    return (int) Math.round(minutes * 60);
  }

  int steps() {
    return seconds() * STEPS_PER_SECOND;
  }

  double messagesPerStep() {
    return (double) devices() / protocol.sendSteps();
  }
}
