package org.meshaudit.games.internal.device;

import java.util.List;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.protocol.Link;

/** The protocol as it ships, on each link. */
public final class HardenedTargets implements TargetProvider {
  @Override
  public List<Target> targets() {
    return List.of(
        Blueprint.HARDENED.named("hardened", "The protocol as it ships, on BLE.", "sender"),
        on(Link.BLE_COMPACT),
        on(Link.WIFI_DIRECT));
  }

  private static Target on(Link link) {
    return Blueprint.hardened(link)
        .named(
            "hardened-" + link, "The same in frames of " + link.frameBytes() + " bytes.", "sender");
  }
}
