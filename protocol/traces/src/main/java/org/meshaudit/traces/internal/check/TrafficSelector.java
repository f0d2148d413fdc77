package org.meshaudit.traces.internal.check;

import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AdStructures;

/** Picks the advertisements to judge, by one structure of their data. */
public sealed interface TrafficSelector permits ServiceUuid, AdTypeSelector {
  /** Returns what the structure holds after the selector's own id, or null if it is another. */
  @Nullable Bytes payloadOf(AdStructures.Structure structure);

  /** Returns whether the structure is a list that names what is selected. */
  default boolean isListedIn(AdStructures.Structure structure) {
    return false;
  }

  /** Returns whether the structure is a list that names nothing else. */
  default boolean isListedAloneIn(AdStructures.Structure structure) {
    return false;
  }

  /** Returns words such as "service 0xFF01". */
  String describe();
}
