package org.meshaudit.crowd.internal;

import java.util.Optional;

/**
 * Who stands where.
 *
 * @param spacingFeet the grid's pitch; a normal crowd has that grid's variance on each axis
 * @param moving whether each device steps by up to 4 ft on each axis in each second
 * @param movement where a file sends them, in place of all that
 */
public record Crowd(
    int devices,
    Placement placement,
    double spacingFeet,
    boolean moving,
    Optional<Movement> movement) {
  public static final int MAX_DEVICES = 20_000;

  /** The paper's {@code Placement}. */
  public enum Placement {
    GRID,
    NORMAL
  }

  public Crowd {
    SettingsException.requireBetween("devices", devices, 2, MAX_DEVICES, "");
    SettingsException.requireBetween("spacing", spacingFeet, 0.1, 1_000, " ft");
  }

  public Crowd(int devices, Placement placement, double spacingFeet, boolean moving) {
    this(devices, placement, spacingFeet, moving, Optional.empty());
  }

  public static Crowd following(Movement movement) {
    return new Crowd(movement.devices(), Placement.GRID, 1, true, Optional.of(movement));
  }

  /** Returns a grid that stands still. */
  public static Crowd grid(int devices, double spacingFeet) {
    return new Crowd(devices, Placement.GRID, spacingFeet, false);
  }
}
