package org.meshaudit.hybrids.internal.coupled;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Timing;

/**
 * What to leave out of a scene. Any scene can be cut, since the cuts are made as it plays.
 *
 * @param parties those who are gone, each with who takes its place, if anyone
 */
record Cuts(Map<Party, Optional<Party>> parties, Set<Move> moves) {
  static final Cuts NONE = new Cuts(Map.of(), Set.of());

  /** The n-th move of its kind. Counting by kind keeps names steady when others come and go. */
  record Move(String kind, int number) {}

  Cuts without(Party party, Optional<Party> heir) {
    Map<Party, Optional<Party>> more = new HashMap<>(parties);
    more.put(party, heir);
    return new Cuts(more, moves);
  }

  Cuts without(Collection<Move> others) {
    Set<Move> more = new HashSet<>(moves);
    more.addAll(others);
    return new Cuts(parties, more);
  }

  /** Returns who plays the part of {@code party}. */
  Optional<Party> cast(Party party) {
    return parties.containsKey(party)
        ? parties.getOrDefault(party, Optional.empty()).flatMap(this::cast)
        : Optional.of(party);
  }

  Scene apply(Scene scene) {
    return apply(scene, Story::new);
  }

  /** Writes each trial into a story from {@code stories}. */
  Scene apply(Scene scene, Supplier<Story> stories) {
    return new Scene(
        scene.name(), game -> scene.script().accept(new CutGame(game, this, stories.get())));
  }

  Setup apply(Setup whole) {
    List<Party> left =
        whole.parties().stream().filter(party -> !parties.containsKey(party)).toList();
    Timing timing = whole.timing();
    Setup setup =
        Setup.of(left)
            .sendEvery(rounds(timing.sendRate()))
            .digestEvery(rounds(timing.digestInterval()))
            .keepFor(rounds(timing.keep()));
    for (Party party : left) {
      whole.chosenKey(party).ifPresent(key -> setup.withKey(party, key));
      if (!party.isHonest() && whole.runsDevice(party)) {
        setup.withDevice(party);
      }
      left.stream()
          .filter(other -> !other.equals(party) && !whole.areFriends(party, other))
          .forEach(other -> setup.withStrangers(party, other));
    }
    return setup;
  }

  static int rounds(Duration time) {
    return (int) time.dividedBy(Game.ROUND);
  }
}
