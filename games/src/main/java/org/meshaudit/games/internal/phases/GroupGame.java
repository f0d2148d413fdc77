package org.meshaudit.games.internal.phases;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.PublicKey;

/**
 * Mesh integrity inside a group of Alice, Bob and Mallory. Alice says nothing, so Mallory wins if
 * Bob's device shows any group message as hers.
 */
public final class GroupGame {
  private final Group group;
  private final PublicKey alice;
  private final Handset bob;
  private boolean won;
  private boolean stranded;

  private GroupGame(AppBlueprint phases, Coins coins) {
    group = new Group("group", coins.fork("group").nextSeed());
    alice = phases.identity(coins.fork("Alice")).publicKey();
    bob = new Handset(phases, coins.fork("Bob"));
    bob.device().join(group);
  }

  public static Wins.Trial against(AppBlueprint phases, BiConsumer<GroupGame, Coins> adversary) {
    return coins -> {
      GroupGame game = new GroupGame(phases, coins.fork("challenger"));
      adversary.accept(game, coins.fork("adversary"));
      String win =
          "Mallory, a member, wrote to the group, and Bob's device showed the message as Alice's.";
      return new Wins.Result(Optional.of(win).filter(unused -> game.won), game.stranded);
    };
  }

  public Group group() {
    return group;
  }

  public PublicKey alice() {
    return alice;
  }

  /** Makes Alice one of Bob's contacts. Otherwise he knows her only from announcements. */
  public void bobScansAlice() {
    bob.device().add(new ContactCard("Alice", alice));
  }

  public void inject(List<Bytes> frames) {
    deliver(frames);
  }

  /** Injects what must arrive. If it does not, Bob would have refused a forgery for no merit. */
  public void injectHonestly(List<Bytes> frames) {
    stranded |= deliver(frames).isEmpty();
  }

  private List<PublicKey> deliver(List<Bytes> frames) {
    bob.hear(frames);
    List<PublicKey> authors =
        bob.takeEvents().stream()
            .flatMap(
                event ->
                    event instanceof Event.GroupMessage message
                        ? Stream.of(message.from())
                        : Stream.empty())
            .toList();
    won |= authors.contains(alice);
    return authors;
  }
}
