package org.meshaudit.games.internal.phases;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.GroupIdentity;

/**
 * The cover game with every kind of message. The adversary sees all that devices transmit, and what
 * opens under the keys of malicious parties and of their groups. It wins by guessing b.
 */
public final class KindsGame {
  /** A turn is watched in this many steps, so that a frame that leaves early shows. */
  private static final int STEPS = 4;

  private final AppBlueprint phases;
  private final boolean b;
  private final Coins coins;
  private final Queries queries = new Queries();
  private final Map<Party, Identity> identities = new LinkedHashMap<>();
  private final Map<Party, Handset> handsets = new HashMap<>();
  private final Map<Action.Circle, Group> groups = new LinkedHashMap<>();
  private final Map<Group, Identity> groupKeys = new HashMap<>();
  private final Map<String, Bytes> view = new LinkedHashMap<>();
  private String phase = "";
  private int turns;

  private KindsGame(AppBlueprint phases, boolean b, Coins coins) {
    this.phases = phases;
    this.b = b;
    this.coins = coins;
  }

  /** Returns the game, whose view names each observation, starting with its phase. */
  public static Guesses.Trial<Map<String, Bytes>> against(
      AppBlueprint phases, BiConsumer<KindsGame, Coins> adversary) {
    return (b, coins) -> {
      KindsGame game = new KindsGame(phases, b, coins.fork("challenger"));
      adversary.accept(game, coins.fork("adversary"));
      Set<Party> challenged = game.queries.challenged();
      boolean stranded =
          challenged.isEmpty()
              || challenged.stream().anyMatch(party -> game.device(party).waiting() > 0);
      boolean aborted = game.queries.aborts();
      return new Guesses.Played<>(game.view, aborted, stranded && !aborted);
    };
  }

  /** Has {@code party} scan each of {@code others}, and give them every permission. */
  public void trust(Party party, Party... others) {
    for (Party other : others) {
      device(party).add(new ContactCard(other.name(), key(other)));
      device(party).allow(key(other), Permission.values());
    }
  }

  /** Makes a group that was agreed ahead. */
  public Action.Circle found(String name, Party... members) {
    Action.Circle circle = new Action.Circle(name);
    Group group = new Group(name, coins.fork("group " + name).nextSeed());
    groups.put(circle, group);
    queries.admit(circle, List.of(members));
    Stream.of(members).filter(Party::isHonest).forEach(member -> device(member).join(group));
    return circle;
  }

  /** Returns how many turns an introduction to one party, or a short invitation, may take. */
  public int noticeTurns() {
    return phases.parts().link() == Link.BLE_COMPACT ? 2 : 1;
  }

  /** Names the turns from here on. */
  public void phase(String name) {
    phase = name;
    turns = 0;
  }

  public void ask(Party sender, Action zero, Action one) {
    queries.add(sender, zero, one);
    Action action = b ? one : zero;
    Device device = device(sender);
    if (action instanceof Action.Direct direct) {
      device.send(key(direct.to()), direct.text());
    } else if (action instanceof Action.ToGroup message) {
      device.send(group(message.group()), message.text());
    } else if (action instanceof Action.Introduce introduce) {
      device.introduce(key(introduce.one()), key(introduce.other()));
    } else if (action instanceof Action.Invite invite) {
      PublicKey[] delegated = invite.delegated().stream().map(this::key).toArray(PublicKey[]::new);
      device.invite(group(invite.group()), key(invite.friend()), delegated);
    }
  }

  /** Plays some turns of one party, within earshot of {@code hearers}. */
  public void watch(Party party, int count, Party... hearers) {
    for (int i = 0; i < count; i++) {
      String turn = phase + ": " + party + "'s turn " + ++turns;
      List<Bytes> all = new ArrayList<>();
      for (int step = 1; step <= STEPS; step++) {
        List<Bytes> frames = handset(party).run(Handset.TURN.dividedBy(STEPS), List.of());
        view.put(turn + ", the number of frames in step " + step, Bytes.of((byte) frames.size()));
        all.addAll(frames);
      }
      observe(turn, all);
      for (Party hearer : hearers) {
        observe(turn + ", " + hearer + "'s answer", handset(hearer).hear(all));
      }
    }
  }

  /** Longest first, so that a message has one name wherever the digests fall around it. */
  private void observe(String when, List<Bytes> frames) {
    int number = 0;
    for (Bytes frame :
        frames.stream().sorted(Comparator.comparingInt(each -> -each.length())).toList()) {
      String name = when + ", frame " + ++number;
      view.put(name, frame);
      Frame.parse(frame, phases.parts().link())
          .filter(parsed -> parsed.kind() == Frame.Kind.MESSAGE)
          .flatMap(
              message ->
                  maliciousKeys().flatMap(key -> open(key, message.body()).stream()).findFirst())
          .ifPresent(
              opened -> view.put(name + " as a malicious party opens it", opened.plaintext()));
    }
  }

  private Stream<Identity> maliciousKeys() {
    return Stream.concat(
        List.copyOf(identities.keySet()).stream()
            .filter(party -> !party.isHonest())
            .map(this::identity),
        groups.keySet().stream()
            .filter(queries::isInfiltrated)
            .map(
                circle ->
                    groupKeys.computeIfAbsent(
                        group(circle), group -> GroupIdentity.of(group, phases.parts().cipher()))));
  }

  private Optional<Signcryption.Opened> open(Identity receiver, Bytes ciphertext) {
    Signcryption.Senders anyone =
        id ->
            Stream.concat(identities.values().stream(), Stream.of(receiver))
                .map(Identity::publicKey)
                .filter(key -> KeyId.of(key).equals(id))
                .findFirst();
    return phases.parts().cipher().open(receiver, anyone, ciphertext);
  }

  private Group group(Action.Circle circle) {
    return requireNonNull(groups.get(circle), "found the group first");
  }

  private Identity identity(Party party) {
    return identities.computeIfAbsent(party, unused -> phases.identity(coins.fork("key " + party)));
  }

  private PublicKey key(Party party) {
    return identity(party).publicKey();
  }

  private Handset handset(Party party) {
    return handsets.computeIfAbsent(
        party, unused -> new Handset(phases, identity(party), coins.fork("device " + party)));
  }

  private Device device(Party party) {
    return handset(party).device();
  }
}
