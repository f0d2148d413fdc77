package org.meshaudit.phases.internal.attack;

import java.util.List;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Learning;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.ListingGame;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;

/**
 * A client asks about a name that nobody has. In a directory of one user, the proof ends at that
 * user's leaf, and any bit that follows from their name or key lets the client test guesses
 * offline.
 */
final class Enumeration {
  private Enumeration() {}

  static Experiment against(AppBlueprint app) {
    return new Learning(
        new Check(
            "directory/enumeration",
            "A client tries to tell who is listed from proofs about other names.",
            Property.DIRECTORY,
            Measure.GUESS),
        // Twins share the directory's key, and so half of its work.
        ListingGame.against(
            app.withVrf(new RememberedVrf(app.vrf())),
            card("Alice", 0x00),
            card("Bob", 0xff),
            List.of("nobody")),
        List.of(),
        b -> (b ? "Bob" : "Alice") + " is listed, though the proof is about another name");
  }

  private static ContactCard card(String name, int fill) {
    return new ContactCard(name, new PublicKey(Bytes.repeat(fill, 64)));
  }
}
