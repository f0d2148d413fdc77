package org.meshaudit.games;

import java.util.Objects;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Wording;

/** A property that a game defines, with the words for its findings. */
record DefinedProperty(String id, String description, String title, String gain, String mend)
    implements SecurityProperty, Wording {
  DefinedProperty {
    if (!id.matches("[a-z][a-z0-9-]{0,39}")) {
      throw new IllegalArgumentException(
          "a property's id has up to 40 lower-case letters, digits and hyphens");
    }
    Stream.of(description, title, gain, mend).forEach(Objects::requireNonNull);
  }

  @Override
  public String toString() {
    return id;
  }
}
