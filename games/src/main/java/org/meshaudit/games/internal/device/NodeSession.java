package org.meshaudit.games.internal.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private record Running(DeviceParts parts, Node node, List<PublicKey> friends) {}

  private final Blueprint blueprint;
  private final Map<Integer, Running> devices = new HashMap<>();

  NodeSession(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  @Override
  public Traits hello() {
    return blueprint.traits();
  }

  @Override
  public void reset() {
    devices.clear();
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    return start(device, blueprint.partsOf(seed, nowMs, timing));
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    return accepted(() -> running(device).node().befriend(friend))
        && running(device).friends().add(friend);
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    return accepted(() -> running(device).node().send(to, text));
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    Activity activity = running(device).node().step(nowMs, heard);
    return new Step(activity.broadcast(), mail(activity.sent()), mail(activity.delivered()));
  }

  @Override
  public void restart(int device, long nowMs) {
    Running old = running(device);
    start(device, old.parts().restarted(nowMs));
    old.friends().forEach(friend -> befriend(device, friend));
  }

  @Override
  public Optional<Bytes> unwrap(int device, Bytes ciphertext) {
    return OuterLayer.of(running(device).parts()).flatMap(layer -> layer.unwrap(ciphertext));
  }

  @Override
  public List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
    return OuterLayer.of(running(device).parts())
        .map(layer -> layer.wrap(to, inner))
        .orElse(List.of());
  }

  private PublicKey start(int device, DeviceParts parts) {
    Node node = blueprint.wiring().apply(parts);
    devices.put(device, new Running(parts, node, new ArrayList<>()));
    return node.publicKey();
  }

  private Running running(int device) {
    Running running = devices.get(device);
    if (running == null) {
      throw new TargetException("device " + device + " has not joined");
    }
    return running;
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
