package org.meshaudit.crowd.internal;

import org.meshaudit.protocol.internal.relay.Pacing;

/** Everything that decides a run. */
public record CrowdScenario(
    Crowd crowd, RelaySettings protocol, Radio radio, double minutes, long seed) {
  static final int STEPS_PER_SECOND = 1_000 / Pacing.TICK_MS;

  public CrowdScenario {
    SettingsException.requireBetween("minutes", minutes, 0.1, 600, "");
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
    return new CrowdScenario(other, protocol, radio, minutes, seed);
  }

  public CrowdScenario with(RelaySettings other) {
    return new CrowdScenario(crowd, other, radio, minutes, seed);
  }

  public CrowdScenario with(Radio other) {
    return new CrowdScenario(crowd, protocol, other, minutes, seed);
  }

  public CrowdScenario withMinutes(double other) {
    return new CrowdScenario(crowd, protocol, radio, other, seed);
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
