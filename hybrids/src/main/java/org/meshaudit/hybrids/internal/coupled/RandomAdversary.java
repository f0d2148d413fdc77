package org.meshaudit.hybrids.internal.coupled;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * An adaptive adversary that makes random legal moves in a small mesh. Its coins are fixed with its
 * scene, and how many it draws never depends on what it sees, so a scene can be shrunk, and played
 * against other devices.
 */
final class RandomAdversary {
  private static final List<Party> HONEST = List.of(ALICE, BOB, CAROL, Party.honest("Dave"));

  /** Runs a new device now and then, which holds nothing and so requests all that is offered. */
  private static final Party TRUDY = Party.malicious("Trudy");

  private final GuessingGame game;
  private final boolean cover;
  private final Coins coins;
  private final List<Party> honest;
  private final List<Party> everyone;
  private final Set<Party> maybeSilent = new HashSet<>();
  private final int sendEvery;
  private final int keepFor;

  private RandomAdversary(GuessingGame game, boolean cover, Coins coins) {
    this.game = game;
    this.cover = cover;
    this.coins = coins;
    honest =
        HONEST.subList(
            0, pick(cover ? List.of(2, 2, 2, 2, 2, 3, 3, 4) : List.of(2, 3, 3, 3, 3, 3, 3, 4)));
    everyone = new ArrayList<>(honest);
    everyone.addAll(oneIn(6) ? List.of(EVE, TRUDY, MALLORY) : List.of(EVE, TRUDY));
    sendEvery = pick(List.of(3, 8, 20, 50));
    keepFor = pick(List.of(8, 30, 200, 6000));
  }

  static Scene scene(Mconf game, Coins coins) {
    return new Scene(
        "random",
        handle -> new RandomAdversary(handle, game == Mconf.COVER, coins.fork("moves")).play());
  }

  private void play() {
    Setup setup =
        Setup.of(everyone)
            .sendEvery(sendEvery)
            .digestEvery(pick(List.of(2, 3, 5, 9)))
            .keepFor(keepFor);
    game.begin(everyone.contains(MALLORY) ? setup.withDevice(MALLORY) : setup);
    for (Party party : honest) {
      if (party.equals(ALICE) || !oneIn(8)) {
        game.link(EVE, party);
      }
    }
    for (int links = coins.nextInt(3); links > 0; links--) {
      link();
    }
    challenge(ALICE);
    int skipped = sendEvery - 1 - coins.nextInt(3);
    game.skip(skipped);
    game.run(game.turnRounds() - 1 - skipped);
    if (!oneIn(4)) {
      handOver(ALICE);
    }
    for (int moves = 1 + coins.nextInt(5); moves > 0; moves--) {
      game.run(coins.nextInt(3));
      move();
    }
    game.run(1 + coins.nextInt(game.traits().exchangeSteps() + 2));
  }

  private void move() {
    switch (coins.nextInt(11)) {
      case 0 -> link();
      case 1 -> game.isolate(pick(everyone));
      case 2 -> challenge(pick(honest));
      case 3 -> handOver(pick(honest));
      case 4 -> resend(false);
      case 5 -> resend(true);
      case 6 -> game.skip(coins.nextInt(oneIn(2) ? sendEvery + 1 : 2 * keepFor));
      case 7, 8 -> probe();
      case 9 -> involveFriend();
      default -> game.inject(pick(honest), Coins.bytes(coins, coins.nextInt(24)));
    }
  }

  private void link() {
    Party one = pick(everyone);
    game.link(one, other(one, everyone));
  }

  /** Differs in the receiver, the text or both; in cover, mostly in whether anything is sent. */
  private void challenge(Party sender) {
    Party first = other(sender, honest);
    List<Party> rest = honest.stream().filter(party -> !party.equals(first)).toList();
    Party second = rest.size() > 1 && !oneIn(4) ? other(sender, rest) : first;
    Bytes text = text();
    Bytes otherText = !first.equals(second) && oneIn(2) ? text : text();
    Optional<Message> one = Optional.of(new Message(first, text));
    Optional<Message> another =
        Optional.of(
            new Message(
                second,
                first.equals(second) && otherText.equals(text) ? text.flipBit(0) : otherText));
    if (cover && !oneIn(8)) {
      maybeSilent.add(sender);
      another = Optional.empty();
    }
    boolean swap = oneIn(2);
    game.ask(sender, swap ? another : one, swap ? one : another);
  }

  /** Plays the radio for a party: what it has said so far reaches most of the others, late. */
  private void handOver(Party speaker) {
    List<Sighting> said = game.view().from(speaker);
    for (Party to : honest) {
      if (!to.equals(speaker) && !oneIn(8)) {
        said.forEach(seen -> game.inject(to, seen.frame()));
      }
    }
  }

  private void resend(boolean damaged) {
    List<Sighting> seen = game.view().sightings();
    int which = coins.nextInt(Integer.MAX_VALUE);
    int where = coins.nextInt(Integer.MAX_VALUE);
    int how = coins.nextInt(4);
    Party to = pick(honest);
    if (seen.isEmpty()) {
      return;
    }
    Bytes frame = seen.get(which % seen.size()).frame();
    if (damaged && frame.length() > 0) {
      frame =
          switch (how) {
            case 0 -> frame.slice(0, where % frame.length());
            case 1 -> Bytes.concat(frame, Bytes.repeat(where, 1));
            default -> frame.flipBit(where % (8 * frame.length()));
          };
    }
    game.inject(to, frame);
  }

  private void probe() {
    game.startDevice(TRUDY);
    game.link(TRUDY, pick(honest));
    game.run(game.traits().exchangeSteps());
  }

  /** Mallory writes to an honest user, or gets a message that is the same in both worlds. */
  private void involveFriend() {
    Party party = pick(honest);
    if (!everyone.contains(MALLORY)) {
      game.unlink(party, other(party, everyone));
      return;
    }
    game.link(MALLORY, party);
    if (oneIn(2) || maybeSilent.contains(party)) {
      game.sendFrom(MALLORY, new Message(party, text()));
    } else {
      Message same = new Message(MALLORY, text());
      game.ask(party, same, same);
    }
    game.skip(sendEvery);
  }

  private Bytes text() {
    return oneIn(3)
        ? Coins.bytes(coins, game.traits().textBytes())
        : game.text(oneIn(2) ? 0 : coins.nextInt(256));
  }

  private Party other(Party party, List<Party> among) {
    return pick(among.stream().filter(each -> !each.equals(party)).toList());
  }

  private <T> T pick(List<T> among) {
    return among.get(coins.nextInt(among.size()));
  }

  private boolean oneIn(int many) {
    return coins.nextInt(many) == 0;
  }
}
