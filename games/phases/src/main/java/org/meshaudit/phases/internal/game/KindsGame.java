package org.meshaudit.phases.internal.game;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Receipt;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.target.Mail;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.GroupIdentity;

/**
 * The cover game with every kind of message. Beside the frames, the adversary sees what opens under
 * the keys of malicious parties and of their groups. It wins by guessing b.
 */
public final class KindsGame extends AppGame {
  /** The rounds of a turn: enough that a frame which leaves early shows. */
  public static final int TURN = 4;

  private final boolean b;
  private final Queries queries = new Queries();
  private final Map<Action.Circle, Group> groups = new LinkedHashMap<>();

  private KindsGame(AppBlueprint app, boolean b, TrialContext context) {
    super(app, context);
    this.b = b;
  }

  public static TwoWorlds against(AppBlueprint app, Setup setup, Consumer<KindsGame> adversary) {
    setup.sendEvery(TURN).digestEvery(TURN);
    return (b, context) -> {
      KindsGame game = new KindsGame(app, b, context);
      game.play(setup, () -> adversary.accept(game));
      return game.end();
    };
  }

  /** Makes a group that was agreed ahead. */
  public Action.Circle found(String name, Party... members) {
    Action.Circle circle = new Action.Circle(name);
    Group group = new Group(name, coins.fork(name).nextSeed());
    groups.put(circle, group);
    queries.admit(circle, List.of(members));
    Stream.of(members).filter(Party::isHonest).forEach(member -> device(member).join(group));
    return circle;
  }

  /** Returns how many turns an introduction to one party, or a short invitation, may take. */
  public int noticeTurns() {
    return app.parts().link() == Link.BLE_COMPACT ? 2 : 1;
  }

  public void ask(Party sender, Action zero, Action one) {
    if (!network.keepsMove()) {
      return;
    }
    queries.add(sender, zero, one);
    Action action = b ? one : zero;
    Device device = device(sender);
    int before = device.waiting();
    String words = "stays silent";
    if (action instanceof Action.Direct direct) {
      device.send(key(direct.to()), direct.text());
      words = "writes to " + direct.to();
    } else if (action instanceof Action.ToGroup message) {
      device.send(group(message.group()), message.text());
      words = "writes to the group";
    } else if (action instanceof Action.Introduce introduce) {
      device.introduce(key(introduce.one()), key(introduce.other()));
      words = "introduces " + introduce.one() + " and " + introduce.other();
    } else if (action instanceof Action.Invite invite) {
      device.invite(
          group(invite.group()),
          key(invite.friend()),
          invite.delegated().stream().map(this::key).toArray(PublicKey[]::new));
      words = "invites " + invite.addressees();
    }
    network.did(sender, words, zero.equals(one) ? 0 : device.waiting() - before);
  }

  private Trial end() {
    network.breaks(
        queries.aborts(), "nothing that depends on the hidden bit may reach a malicious party");
    ViewLog view = network.view();
    openAsMalicious(view);
    Set<Party> challenged = queries.challenged();
    return end(
        Optional.empty(),
        Controls.unless(!challenged.isEmpty(), "no query had two different sides")
            .or(
                () ->
                    Controls.unless(
                        challenged.stream().allMatch(party -> device(party).waiting() == 0),
                        "a query was never sent"))
            .or(
                () ->
                    Controls.unless(
                        view.messages().stream().anyMatch(seen -> challenged.contains(seen.from())),
                        "the adversary heard no challenge")));
  }

  private void openAsMalicious(ViewLog view) {
    Signcryption cipher = app.parts().cipher();
    List<Party> malicious = view.parties().stream().filter(party -> !party.isHonest()).toList();
    Stream<Identity> own =
        malicious.stream()
            .filter(party -> number(party) >= 0)
            .map(party -> session.parts.get(number(party)).identity());
    Stream<Identity> shared =
        groups.keySet().stream()
            .filter(queries::isInfiltrated)
            .map(circle -> GroupIdentity.of(group(circle), cipher));
    for (Identity key : Stream.concat(own, shared).toList()) {
      List<PublicKey> anyone =
          Stream.concat(session.parts.stream().map(DeviceParts::identity), Stream.of(key))
              .map(Identity::publicKey)
              .toList();
      for (Sighting seen : view.messages()) {
        Bytes ciphertext = view.survey().ciphertext(seen.frame());
        cipher
            .open(
                key,
                id -> anyone.stream().filter(sender -> KeyId.of(sender).equals(id)).findFirst(),
                ciphertext)
            .ifPresent(
                opened ->
                    view.receive(
                        new Receipt(
                            seen.round(),
                            malicious.get(0),
                            new Mail(opened.sender(), opened.plaintext(), ciphertext))));
      }
    }
  }

  private Group group(Action.Circle circle) {
    return requireNonNull(groups.get(circle), "found the group first");
  }

  private PublicKey key(Party party) {
    return card(party).key();
  }
}
