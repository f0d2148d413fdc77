package org.meshaudit.crowd.internal;

/** A scenario that makes no sense or is too large to run. The message says what to change. */
public final class SettingsException extends IllegalArgumentException {
  SettingsException(String message) {
    super(message);
  }

  static void requireBetween(String name, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new SettingsException(
          "%s must be from %s to %s%s, not %s"
              .formatted(
                  name,
                  FigureFormat.exact(least),
                  FigureFormat.exact(most),
                  unit,
                  FigureFormat.exact(value)));
    }
  }
}
