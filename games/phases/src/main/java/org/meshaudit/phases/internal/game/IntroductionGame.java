package org.meshaudit.phases.internal.game;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Origin;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Names;

/**
 * Alice, whose hop limit is 1, among her malicious friends Mallory and Eve. The challenger keeps
 * its own account of whom she scanned and permitted. The control is an introduction that works.
 */
public final class IntroductionGame extends AppGame {
  /** The ways to win. */
  public enum Goal {
    /** A contact appears through someone without permission. */
    UNPERMITTED,
    /** One appears past the hop limit. */
    TOO_FAR,
    /** A scanned contact changes, or loses its name. */
    REPLACED,
    /** An introduction shows the name under which Alice has filed a contact for herself. */
    PRIVATE_NAME
  }

  private final Map<PublicKey, Integer> hops = new HashMap<>();
  private final Set<PublicKey> permitted = new HashSet<>();
  private final List<ContactCard> scanned = new ArrayList<>();
  private final Map<Goal, String> wins = new EnumMap<>(Goal.class);
  private boolean anyAccepted;

  private IntroductionGame(AppBlueprint app, TrialContext context) {
    super(app, context);
  }

  public static Trial play(
      AppBlueprint app, Goal goal, Consumer<IntroductionGame> adversary, TrialContext context) {
    IntroductionGame game = new IntroductionGame(app, context);
    game.play(
        Setup.of(ALICE, MALLORY, EVE).withDevice(MALLORY).withDevice(EVE).sendEvery(1),
        () -> adversary.accept(game));
    game.scanned.stream()
        .filter(card -> !game.isIntact(card))
        .findFirst()
        .ifPresent(
            card ->
                game.wins.put(
                    Goal.REPLACED,
                    "After an introduction, the name '"
                        + card.name()
                        + "' no longer stood for just the key that Alice had scanned."));
    return game.end(
        Optional.ofNullable(game.wins.get(goal)),
        Controls.unless(game.anyAccepted, "a proper introduction was not accepted either"));
  }

  public void scan(ContactCard card) {
    act(ALICE, "scans the card of " + card.name(), alice -> alice.add(card));
    scanned.add(card);
    hops.put(card.key(), 0);
  }

  /** Has Alice allow a party to introduce, if it is among her contacts. */
  public void permit(Party friend) {
    PublicKey key = card(friend).key();
    if (keys().contains(key)) {
      act(
          ALICE,
          "allows " + friend + " to introduce",
          alice -> alice.allow(key, Permission.INTRODUCE));
      permitted.add(key);
    }
  }

  /** Has a malicious party introduce a card to Alice. The other half is never sent. */
  public void introduce(Party by, ContactCard subject) {
    Set<PublicKey> before = keys();
    own(by).add(card(ALICE));
    own(by).add(subject);
    act(
        by,
        "introduces '" + subject.name() + "' to Alice",
        device -> device.introduce(card(ALICE).key(), subject.key()));
    hand(ALICE, watch(by, own(by).waiting() / 2));
    own(by).remove(subject.key());
    forgeries++;
    keys().stream().filter(key -> !before.contains(key)).forEach(key -> judge(card(by).key(), key));
  }

  /** Has Alice file Eve under a name of her own, and introduce her to Mallory. */
  public void aliceIntroducesEve() {
    String secret = Long.toHexString(coins.nextLong());
    trust(ALICE, EVE);
    trust(MALLORY, ALICE);
    act(
        ALICE,
        "files Eve under a private name",
        alice -> alice.add(new ContactCard(secret, card(EVE).key())));
    act(
        ALICE,
        "introduces Mallory and Eve",
        alice -> alice.introduce(card(MALLORY).key(), card(EVE).key()));
    net().link(MALLORY, ALICE);
    for (Event event : hand(MALLORY, watch(ALICE, device(ALICE).waiting() / 2))) {
      if (event instanceof Event.Introduced introduced) {
        anyAccepted = true;
        if (introduced.contact().name().contains(secret)) {
          wins.put(
              Goal.PRIVATE_NAME,
              "An introduction told Mallory the private name that Alice has for Eve.");
        }
      }
    }
  }

  private void judge(PublicKey by, PublicKey added) {
    anyAccepted = true;
    int distance = hops.getOrDefault(by, 0) + 1;
    hops.put(added, distance);
    if (!permitted.contains(by)) {
      wins.put(
          Goal.UNPERMITTED,
          "A friend whom Alice had not allowed to introduce added a contact to her device.");
    }
    if (distance > AppSession.HOP_LIMIT) {
      wins.put(
          Goal.TOO_FAR,
          "Alice's device added a contact "
              + distance
              + " introductions away; her limit is "
              + AppSession.HOP_LIMIT
              + ".");
    }
  }

  private boolean isIntact(ContactCard card) {
    List<Contact> named =
        device(ALICE).contacts().stream()
            .filter(each -> Names.fold(each.name()).equals(Names.fold(card.name())))
            .toList();
    return named.size() == 1
        && named.get(0).key().equals(card.key())
        && named.get(0).origin() instanceof Origin.InPerson;
  }

  private Set<PublicKey> keys() {
    return device(ALICE).contacts().stream().map(Contact::key).collect(Collectors.toSet());
  }
}
