package org.meshaudit.games.internal.phases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.directory.Directory;
import org.meshaudit.protocol.internal.Names;

/**
 * The adversary is a client. It names two cards, of which the directory lists card b. It may ask
 * about any other name, and wins by guessing b.
 */
public final class ListingGame {
  private ListingGame() {}

  /** Returns the game, whose view has the directory's key and each proof. */
  public static Guesses.Trial<Map<String, Bytes>> against(
      AppBlueprint phases, ContactCard zero, ContactCard one, List<String> questions) {
    Set<String> challenges = Set.copyOf(List.of(Names.fold(zero.name()), Names.fold(one.name())));
    boolean aborted = questions.stream().map(Names::fold).anyMatch(challenges::contains);
    return (b, coins) -> {
      Directory directory = phases.directory(coins.fork("challenger").nextSeed());
      directory.register(b ? one : zero);
      int epoch = directory.publish();
      Map<String, Bytes> view = new LinkedHashMap<>();
      view.put("the directory's key", directory.key());
      questions.forEach(
          name ->
              view.put("the proof that '" + name + "' is absent", directory.prove(name, epoch)));
      return new Guesses.Played<>(view, aborted, zero.equals(one) || questions.isEmpty());
    };
  }
}
