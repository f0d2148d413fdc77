package org.meshaudit.flaws.internal.device;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meshaudit.flaws.internal.cipher.Labelled;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/**
 * The paper's routing by group id. A message is marked so that only the receiver's group knows it
 * for its own, and only that group spreads it among its members. Two receivers are in different
 * groups with probability 1 - 1/{@link #GROUPS}, which bounds the advantage in MCONF.
 */
public final class GroupRouting {
  public static final int GROUPS = 4;

  private static final int SALT_BYTES = 4;
  private static final int MARK_BYTES = SALT_BYTES + 2;

  private GroupRouting() {}

  public static Signcryption cipher() {
    return new Labelled(
        MARK_BYTES,
        (sender, receiver, plaintext, random) -> mark(Coins.bytes(random, SALT_BYTES), receiver));
  }

  /** Repeats each message for its group once, on first hearing it. */
  public static Node member(Node node, DeviceParts own) {
    Set<Bytes> repeated = new HashSet<>();
    return new Tap(
        node,
        (nowMs, heard) -> {
          List<Bytes> repeats = new ArrayList<>();
          for (Bytes frame : heard) {
            if (Tap.isMessage(frame, own)
                && isFor(node.publicKey(), frame)
                && repeated.add(frame)) {
              repeats.add(frame);
            }
          }
          return Tap.plus(node.step(nowMs, heard), repeats);
        });
  }

  private static boolean isFor(PublicKey member, Bytes frame) {
    Bytes mark = frame.slice(Frame.HEADER_BYTES, Frame.HEADER_BYTES + MARK_BYTES);
    return mark.equals(mark(mark.slice(0, SALT_BYTES), member));
  }

  /** Stands in for the layer of encryption to the group's key, which friends would be told. */
  private static Bytes mark(Bytes salt, PublicKey member) {
    Bytes groupKey = Coins.bytes(Coins.of(Sha256.of(member.bytes()).get(0) % GROUPS), 32);
    return Bytes.concat(salt, Sha256.of(Bytes.concat(groupKey, salt))).slice(0, MARK_BYTES);
  }
}
