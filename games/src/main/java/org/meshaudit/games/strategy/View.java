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

  /**
   * Returns the frames that were overheard while friends shook hands. Those of the first time come
   * before round 1, and are not among the {@link #sightings}.
   */
  default List<Sighting> handshakes() {
    return List.of();
  }

  /** Returns what the scene gave to {@link Game#note}. */
  Bytes note(String name);

  /** Returns what was learned of the target before the games. */
  default Survey survey() {
    throw new IllegalStateException("this view is not from an audit");
  }

  /**
   * Returns the first sighting of each message, dummies included. Digests, announcements and the
   * copies that relays pass on are left out.
   */
  default List<Sighting> messages() {
    throw new IllegalStateException("this view is not from an audit");
  }

  /** Returns the frames of those {@link #messages} that a party sent in a phase. */
  default List<Bytes> messages(Party party, String phase) {
    return messages().stream()
        .filter(seen -> seen.from().equals(party) && seen.phase().equals(phase))
        .map(Sighting::frame)
        .toList();
  }

  default List<Sighting> from(Party party) {
    return sightings().stream().filter(seen -> seen.from().equals(party)).toList();
  }

  default List<Sighting> from(Party party, String phase) {
    return from(party).stream().filter(seen -> seen.phase().equals(phase)).toList();
  }
}
