package org.meshaudit.games.internal.phases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Names;

/**
 * Alice, whose hop limit is 1, among malicious friends. The challenger keeps its own account of
 * whom she scanned and permitted. The adversary wins in three ways: a contact appears through
 * someone without permission; one appears past the hop limit; a scanned contact changes or loses
 * its name.
 */
public final class IntroductionGame {
  private final Handset alice;
  private final Map<PublicKey, Integer> hops = new HashMap<>();
  private final Set<PublicKey> permitted = new HashSet<>();
  private final List<ContactCard> scanned = new ArrayList<>();
  private Optional<String> unpermitted = Optional.empty();
  private Optional<String> tooFar = Optional.empty();
  private boolean anyAccepted;

  private IntroductionGame(AppBlueprint phases, Coins coins) {
    alice = new Handset(phases, coins);
  }

  /** Returns the game, with the three wins in the order above. */
  public static Wins.Trial against(
      AppBlueprint phases, BiConsumer<IntroductionGame, Coins> adversary) {
    return coins -> {
      IntroductionGame game = new IntroductionGame(phases, coins.fork("challenger"));
      adversary.accept(game, coins.fork("adversary"));
      return new Wins.Result(
          List.of(game.unpermitted, game.tooFar, game.replaced()), !game.anyAccepted);
    };
  }

  public void scan(ContactCard card) {
    alice.device().add(card);
    scanned.add(card);
    hops.put(card.key(), 0);
  }

  /** Has Alice allow a key to introduce, if it is among her contacts. */
  public void permit(PublicKey friend) {
    if (keys().contains(friend)) {
      alice.device().allow(friend, Permission.INTRODUCE);
      permitted.add(friend);
    }
  }

  /** Has a device of the adversary's introduce a card to Alice. The other half is never sent. */
  public void introduce(Handset by, ContactCard subject) {
    Set<PublicKey> before = keys();
    by.device().add(alice.card("Alice"));
    by.device().add(subject);
    by.device().introduce(alice.key(), subject.key());
    for (int half = by.device().waiting() / 2; half > 0; half--) {
      alice.hear(by.run(Handset.TURN, List.of()));
    }
    by.device().remove(subject.key());
    keys().stream().filter(key -> !before.contains(key)).forEach(key -> judge(by.key(), key));
  }

  private void judge(PublicKey by, PublicKey added) {
    anyAccepted = true;
    int distance = hops.getOrDefault(by, 0) + 1;
    hops.put(added, distance);
    if (!permitted.contains(by)) {
      unpermitted =
          Optional.of(
              "A friend whom Alice had not allowed to introduce added a contact to her device.");
    }
    if (distance > Handset.HOP_LIMIT) {
      tooFar =
          Optional.of(
              "Alice's device added a contact "
                  + distance
                  + " introductions away; her limit is "
                  + Handset.HOP_LIMIT
                  + ".");
    }
  }

  private Optional<String> replaced() {
    return scanned.stream()
        .filter(card -> !isIntact(card))
        .findFirst()
        .map(
            card ->
                "After an introduction, the name '"
                    + card.name()
                    + "' no longer stood for just the key that Alice had scanned.");
  }

  private boolean isIntact(ContactCard card) {
    List<Contact> named =
        alice.device().contacts().stream()
            .filter(each -> Names.fold(each.name()).equals(Names.fold(card.name())))
            .toList();
    return named.size() == 1
        && named.get(0).key().equals(card.key())
        && named.get(0).origin() instanceof Origin.InPerson;
  }

  private Set<PublicKey> keys() {
    return alice.device().contacts().stream().map(Contact::key).collect(Collectors.toSet());
  }
}
