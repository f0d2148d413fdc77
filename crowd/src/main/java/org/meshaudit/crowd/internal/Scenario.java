package org.meshaudit.crowd.internal;

import org.meshaudit.protocol.internal.relay.Pacing;

/** Everything that decides a run. */
public record Scenario(Crowd crowd, Protocol protocol, Radio radio, double minutes, long seed) {
  static final int STEPS_PER_SECOND = 1_000 / Pacing.TICK_MS;

  public Scenario {
    SettingsException.requireBetween("minutes", minutes, 0.1, 600, "");
  }

  /** Returns the paper's setting: a still grid, an ideal radio, a digest per 10 s, 5 minutes. */
  public static Scenario paper(
      Protocol.Broadcast relay, int devices, double spacingFeet, double sendSeconds, long seed) {
    return new Scenario(
        Crowd.grid(devices, spacingFeet),
        Protocol.plain(relay, sendSeconds, 10),
        Radio.IDEAL,
        5,
        seed);
  }

  public Scenario withDevices(int devices) {
    return with(new Crowd(devices, crowd.placement(), crowd.spacingFeet(), crowd.moving()));
  }

  public Scenario with(Crowd other) {
    return new Scenario(other, protocol, radio, minutes, seed);
  }

  public Scenario with(Protocol other) {
    return new Scenario(crowd, other, radio, minutes, seed);
  }

  public Scenario with(Radio other) {
    return new Scenario(crowd, protocol, other, minutes, seed);
  }

  public Scenario withMinutes(double other) {
    return new Scenario(crowd, protocol, radio, other, seed);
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
