package org.meshaudit.games.strategy;

import java.util.List;
import org.meshaudit.protocol.Bytes;

/**
 * A frame that a malicious party heard or broadcast.
 *
 * @param round when, counted from 1
 * @param phase the latest name given to {@link Game#phase}
 * @param from who broadcast it
 * @param heardBy the malicious parties that were linked to the broadcaster
 * @param frame its bytes
 */
public record Sighting(int round, String phase, Party from, List<Party> heardBy, Bytes frame) {
  /** The phase in which the challenger lets friends shake hands. */
  public static final String HANDSHAKE = "handshake";
}
