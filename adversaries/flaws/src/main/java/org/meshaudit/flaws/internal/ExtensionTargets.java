package org.meshaudit.flaws.internal;

import java.util.ArrayList;
import java.util.List;
import org.meshaudit.flaws.internal.device.GroupRouting;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.FriendFilter;
import org.meshaudit.protocol.internal.cipher.FriendTags;
import org.meshaudit.protocol.internal.relay.CliqueRelay;
import org.meshaudit.protocol.internal.relay.PowerControlledRelay;
import org.meshaudit.protocol.internal.relay.Relay;

/** The paper's three extensions, and the variant of cliques that trades anonymity for capacity. */
public final class ExtensionTargets implements TargetProvider {
  /** The games have a few devices, so the real threshold would never lower anyone's power. */
  private static final int WANTED_NEIGHBOURS = 1;

  private static final Blueprint CLIQUES =
      Variants.HARDENED.withRelays(ExtensionTargets::inCliques, 3, true);

  @Override
  public List<Target> targets() {
    return List.of(
        Variants.HARDENED
            .withRelays(ExtensionTargets::showingItsPower, 3, true)
            .named(
                "power-control",
                "Sound: transmit power follows the number of neighbours, and the adversary sees it."),
        Variants.HARDENED
            .withCipher(new FriendTags())
            .withWiring(ExtensionTargets::filtering)
            .named(
                "friend-mac",
                "Sound, but for its running time: a MAC for each friend replaces trial decryption."),
        CLIQUES.named("cliques", "Sound: only the leaders of greedy cliques offer new messages."),
        Flaw.of(
            "clique-routing",
            "One of "
                + GroupRouting.GROUPS
                + " groups, the receiver's, repeats a message among its members.",
            Flaw.Kind.CONFIDENTIALITY,
            CLIQUES.withCipher(GroupRouting.cipher()).wrapped(GroupRouting::member),
            Blame.Cause.BEHAVIOUR,
            Blame.Cause.RECEIVER));
  }

  private static Relay inCliques(Link link, Timing timing, long nowMs, RandomSource random) {
    return new CliqueRelay(Blueprint.relay(link, timing, nowMs, random), timing, nowMs, random);
  }

  /** A coupled run swaps the cipher, and with it go the tags that there were to filter by. */
  private static Node filtering(DeviceParts own) {
    if (!(own.parts().cipher() instanceof FriendTags)) {
      return own.assemble();
    }
    FriendFilter filter = new FriendFilter(own.identity());
    return new ForwardingNode(own.withParts(own.parts().withCipher(filter)).assemble()) {
      @Override
      public void befriend(PublicKey friend) {
        super.befriend(friend);
        filter.admit(friend);
      }
    };
  }

  /**
   * The games have no signal strength, so each transmission is followed by a frame that states it.
   */
  private static Relay showingItsPower(
      Link link, Timing timing, long startMs, RandomSource random) {
    PowerControlledRelay relay =
        new PowerControlledRelay(
            Blueprint.relay(link, timing, startMs, random),
            timing,
            startMs,
            random,
            WANTED_NEIGHBOURS);
    return new Relay() {
      @Override
      public List<Bytes> hear(long nowMs, List<Bytes> frames) {
        return relay.hear(nowMs, frames);
      }

      @Override
      public void originate(long nowMs, Bytes ciphertext) {
        relay.originate(nowMs, ciphertext);
      }

      @Override
      public List<Bytes> transmit(long nowMs) {
        List<Bytes> frames = new ArrayList<>(relay.transmit(nowMs));
        if (!frames.isEmpty()) {
          frames.add(Bytes.of((byte) 0, (byte) relay.power().dbm()));
        }
        return frames;
      }

      @Override
      public int held() {
        return relay.held();
      }
    };
  }
}
