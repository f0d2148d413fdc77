package org.meshaudit.adversaries.internal.phases;

import java.util.List;
import java.util.Map;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.phases.Guesses;
import org.meshaudit.games.internal.phases.ListingGame;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;

/**
 * A client asks about a name that nobody has. In a directory of one user, the proof ends at that
 * user's leaf, and any bit that follows from their name or key lets the client test guesses
 * offline.
 */
final class Enumeration {
  private static final Check CHECK =
      new Check(
          "directory/enumeration",
          "A client tries to tell who is listed from proofs about other names.",
          Measure.GUESS);

  private Enumeration() {}

  static Experiment against(AppBlueprint phases, Options options) {
    TellingBit guesser =
        new TellingBit(
            "", "A client told whether Alice or Bob was listed, without asking about either.");
    return new Guesses<>(
        CHECK.id(),
        ListingGame.against(phases, card("Alice", 0x00), card("Bob", 0xff), List.of("nobody")),
        Map.of(CHECK, guesser),
        options);
  }

  private static ContactCard card(String name, int fill) {
    return new ContactCard(name, new PublicKey(Bytes.repeat(fill, 64)));
  }
}
