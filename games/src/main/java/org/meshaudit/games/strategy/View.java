package org.meshaudit.games.strategy;

import java.util.List;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * All that the adversary knows. It holds no b, no honest secret and no seed of the challenger's.
 */
public interface View {
  Traits traits();

  List<Party> parties();

  /** Returns the key of an honest party, or of a malicious one that has any. */
  PublicKey key(Party party);

  /** Returns how many rounds have been played. */
  int rounds();

  /** Returns the frames seen so far, in the order of their broadcast. */
  List<Sighting> sightings();

  List<Receipt> receipts();

  /** Returns what the scene gave to {@link Game#note}. */
  Bytes note(String name);

  default List<Sighting> from(Party party) {
    return sightings().stream().filter(seen -> seen.from().equals(party)).toList();
  }

  default List<Sighting> from(Party party, String phase) {
    return from(party).stream().filter(seen -> seen.phase().equals(phase)).toList();
  }
}
