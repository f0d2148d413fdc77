package org.meshaudit.games.internal.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;

/** Offers the devices of a blueprint through the operations of the bridge. */
final class NodeSession implements Session {
  private final Blueprint blueprint;
  private final Map<Integer, Node> nodes = new HashMap<>();

  NodeSession(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  @Override
  public Traits hello() {
    return blueprint.traits();
  }

  @Override
  public void reset() {
    nodes.clear();
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    Node node = blueprint.wiring().apply(blueprint.kit(seed, nowMs, timing));
    nodes.put(device, node);
    return node.publicKey();
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    return accepted(() -> node(device).befriend(friend));
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    return accepted(() -> node(device).send(to, text));
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    Activity activity = node(device).step(nowMs, heard);
    return new Step(activity.broadcast(), mail(activity.sent()), mail(activity.delivered()));
  }

  private Node node(int device) {
    Node node = nodes.get(device);
    if (node == null) {
      throw new TargetException("device " + device + " has not joined");
    }
    return node;
  }

  private static boolean accepted(Runnable request) {
    try {
      request.run();
      return true;
    } catch (RefusedException e) {
      return false;
    }
  }

  private static List<Mail> mail(List<Letter> letters) {
    return letters.isEmpty()
        ? List.of()
        : letters.stream()
            .map(each -> new Mail(each.peer(), each.text(), each.ciphertext()))
            .toList();
  }
}
