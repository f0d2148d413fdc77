package org.meshaudit.phases.internal.game;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;

/**
 * Alice writes to Bob, or to a group that he is in or is invited to. Eve carries all her frames, in
 * any order, and wins if Bob's device never shows the last text. She may set clocks and restart
 * devices, but only before that text is written.
 */
public final class ArrivalGame extends AppGame {
  private final Group group = new Group("group", coins.nextSeed());
  private final List<Bytes> undelivered = new ArrayList<>();
  private Optional<Bytes> owed = Optional.empty();
  private boolean shown;

  private ArrivalGame(AppBlueprint app, TrialContext context) {
    super(app, context);
  }

  public static Trial play(
      AppBlueprint app, Consumer<ArrivalGame> adversary, TrialContext context) {
    ArrivalGame game = new ArrivalGame(app, context);
    game.play(
        Setup.of(ALICE, BOB, EVE).sendEvery(1),
        () -> {
          game.net().link(EVE, ALICE);
          game.trust(ALICE, BOB);
          adversary.accept(game);
        });
    boolean isOwed = game.owed.isPresent() && game.undelivered.isEmpty();
    return game.end(
        Controls.unless(
            !isOwed || game.shown,
            "Bob got every frame that Alice sent, and her last text was never shown."),
        Controls.unless(isOwed, "no text was owed"));
  }

  public void bobScansAlice(String name) {
    act(
        BOB,
        "files Alice under a name of his choice",
        bob -> bob.add(new ContactCard(name, card(ALICE).key())));
  }

  /** Makes Alice and Bob members, by an invitation that waits or else ahead of time. */
  public void foundGroup(boolean byInvitation) {
    act(ALICE, "founds a group", alice -> alice.join(group));
    if (byInvitation) {
      act(ALICE, "invites Bob", alice -> alice.invite(group, card(BOB).key()));
    } else {
      act(BOB, "joins the group", bob -> bob.join(group));
    }
  }

  /** Has Alice write, to the group if there is one, and returns all the frames that then leave. */
  public List<Bytes> aliceWrites() {
    Bytes text = Coins.bytes(coins, 16);
    act(
        ALICE,
        "writes",
        alice -> {
          if (alice.groups().isEmpty()) {
            alice.send(card(BOB).key(), text);
          } else {
            alice.send(group, text);
          }
        });
    List<Bytes> frames = flush(ALICE);
    undelivered.addAll(frames);
    owed =
        Optional.of(text)
            .filter(
                unused ->
                    !frames.isEmpty()
                        && session.clockErrorsMs.values().stream().allMatch(error -> error == 0));
    shown = false;
    return frames;
  }

  public void deliver(List<Bytes> frames) {
    // Shrinking may leave a frame out, and then it is still undelivered.
    int round = net().view().rounds();
    for (Event event : hand(BOB, frames)) {
      shown |=
          owed.equals(
              Optional.of(
                  event instanceof Event.Message direct
                      ? direct.text()
                      : event instanceof Event.GroupMessage message
                          ? message.text()
                          : Bytes.EMPTY));
    }
    network
        .transcript()
        .rounds()
        .get(round)
        .injected()
        .forEach(each -> undelivered.remove(each.frame()));
  }

  @Override
  public void setClock(Party party, Duration error) {
    super.setClock(party, error);
    owed = Optional.empty();
  }

  /** Lets Bob's device run, restarts it from its save, and moves on past that instant. */
  public void bobRestarts() {
    watch(BOB, 1);
    net().restart(BOB);
    net().skip(1);
    owed = Optional.empty();
  }
}
