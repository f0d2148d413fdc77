package org.meshaudit.phases.internal.game;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.text.Collator;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.PublicKey;

/**
 * Who ends up in which group. The adversary wins if Bob is put in a group that he left or would
 * take for another, or if a friend whom Alice has removed gets her group's key. The control is a
 * proper invitation that works.
 */
public final class MembershipGame extends AppGame {
  private final Set<Group> left = new HashSet<>();
  private final Set<Party> removed = new HashSet<>();
  private Optional<String> win = Optional.empty();
  private boolean anyJoined;

  private MembershipGame(AppBlueprint app, TrialContext context) {
    super(app, context);
  }

  public static Trial play(
      AppBlueprint app, Consumer<MembershipGame> adversary, TrialContext context) {
    MembershipGame game = new MembershipGame(app, context);
    game.play(
        Setup.of(ALICE, BOB, MALLORY, EVE).withDevice(MALLORY).withDevice(EVE).sendEvery(1),
        () -> {
          game.net().link(MALLORY, ALICE, BOB);
          adversary.accept(game);
        });
    return game.end(
        game.win, Controls.unless(game.anyJoined, "a proper invitation did not work either"));
  }

  /** Has a party found a group, and returns it with its key. */
  public Group found(Party founder, String name) {
    Group group = new Group(name, coins.nextSeed());
    act(founder, "founds '" + name + "'", device -> device.join(group));
    return group;
  }

  public void bobLeaves(Group group) {
    if (device(BOB).groups().contains(group)) {
      act(BOB, "leaves '" + group.name() + "'", bob -> bob.leave(group));
      left.add(group);
    }
  }

  public void invite(Party by, Group group, Party friend, Party... delegated) {
    act(
        by,
        "invites "
            + friend
            + " to '"
            + group.name()
            + "'"
            + (delegated.length == 0 ? "" : ", and through him " + List.of(delegated)),
        device ->
            device.invite(
                group,
                card(friend).key(),
                Stream.of(delegated).map(each -> card(each).key()).toArray(PublicKey[]::new)));
  }

  public void aliceRemoves(Party friend) {
    act(ALICE, "removes " + friend, alice -> alice.remove(card(friend).key()));
    removed.add(friend);
  }

  /** Gives a party some frames, and judges the groups that it is in afterwards. */
  public void deliver(Party to, List<Bytes> frames) {
    int before = device(to).groups().size();
    hand(to, frames);
    forgeries += frames.size();
    List<Group> groups = device(to).groups();
    // Bob is only a step on the way of an invitation that he passes on.
    anyJoined |= groups.size() > before && device(to).waiting() == 0;
    if (removed.contains(to) && groups.size() > before) {
      win =
          Optional.of(
              to + " got a group's key, though Alice had removed her before the invitation left.");
    } else if (to.equals(BOB) && !Collections.disjoint(left, groups)) {
      win = Optional.of("An invitation put Bob's device back in a group that he had left.");
    } else if (to.equals(BOB)
        && groups.stream().map(MembershipGame::look).distinct().count() < groups.size()) {
      win = Optional.of("An invitation put Bob's device in a second group of the same look.");
    }
  }

  /** Judges by the JDK's tables, so that a fault in the device's own cannot hide itself. */
  private static Object look(Group group) {
    Collator collator = Collator.getInstance(Locale.ROOT);
    collator.setStrength(Collator.PRIMARY);
    return collator.getCollationKey(
        Normalizer.normalize(group.name(), Normalizer.Form.NFKD).strip());
  }
}
