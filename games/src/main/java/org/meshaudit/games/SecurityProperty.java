package org.meshaudit.games;

/**
 * What a user asks of a messenger: a constant of {@link Property}, or one that a game defines. Its
 * {@code toString} is its id.
 */
public sealed interface SecurityProperty permits Property, DefinedProperty {
  /**
   * Defines a property. It decides an audit only where it is claimed.
   *
   * @param id what options and reports call it, in lower case, digits and hyphens
   * @param description what holds if it is not broken, as one sentence with no full stop
   * @param title the heading of a finding
   * @param gain what an attacker gains, in one sentence
   * @param mend how such flaws are mended, in one line
   */
  static SecurityProperty of(
      String id, String description, String title, String gain, String mend) {
    return new DefinedProperty(id, description, title, gain, mend);
  }

  String description();
}
