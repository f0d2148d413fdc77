package org.meshaudit.phases.internal.game;

import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.internal.device.HardenedTargets;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.directory.Directory;
import org.meshaudit.protocol.directory.DirectoryClient;
import org.meshaudit.protocol.internal.MeshDevice;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.protocol.internal.directory.EcVrf;
import org.meshaudit.protocol.internal.directory.Ledger;
import org.meshaudit.protocol.internal.directory.Vrf;
import org.meshaudit.protocol.internal.directory.Watcher;
import org.meshaudit.protocol.internal.mailbox.Spans;
import org.meshaudit.protocol.internal.storage.Snapshot;
import org.meshaudit.protocol.internal.storage.Vault;

/**
 * How to build all three phases of a target: whole devices, and both sides of the key directory.
 *
 * @param clients what to put around each directory client
 */
public record AppBlueprint(
    Parts parts,
    BiFunction<DeviceParts, Settings, Device> devices,
    Vrf vrf,
    UnaryOperator<DirectoryClient> clients) {
  /** Builds the usual node for the other games, and carries the phases in a blueprint. */
  private record Wiring(AppBlueprint phases) implements Function<DeviceParts, Node> {
    @Override
    public Node apply(DeviceParts own) {
      return own.assemble();
    }
  }

  /** The protocol as it ships, made of these parts. */
  public static AppBlueprint of(Parts parts) {
    return new AppBlueprint(parts, AppBlueprint::assemble, EcVrf.P256, UnaryOperator.identity());
  }

  /** Returns nothing for a target that offers direct messages alone. */
  public static Optional<AppBlueprint> of(Target target) {
    Blueprint blueprint = WhiteBox.blueprintOf(target).orElse(null);
    if (blueprint == null) {
      return Optional.empty();
    }
    if (blueprint.wiring() instanceof Wiring wiring) {
      return Optional.of(wiring.phases());
    }
    boolean ships =
        new HardenedTargets().targets().stream().map(Target::name).anyMatch(target.name()::equals);
    return ships ? Optional.of(of(blueprint.parts())) : Optional.empty();
  }

  /** Returns the blueprint of a target that has these phases. */
  public Blueprint blueprint() {
    return Blueprint.HARDENED.withParts(parts).withWiring(new Wiring(this));
  }

  /** Builds a device as the protocol does. The games give out cards under names of their own. */
  public static Device assemble(DeviceParts own, Settings settings) {
    return assemble(own, settings, own.streams());
  }

  /**
   * A restart reads the bytes of the save, but skips its encryption. If they are unreadable, all is
   * lost.
   */
  public static Device assemble(DeviceParts own, Settings settings, Streams streams) {
    Instant now = Instant.ofEpochMilli(own.nowMs());
    MeshDevice device =
        own.saved()
            .flatMap(
                saved -> {
                  try {
                    Snapshot read =
                        Snapshot.parse(
                            new Vault.Contents(Vault.VERSION, saved.encode()),
                            highestMs -> Spans.NONE);
                    return Optional.of(
                        MeshDevice.restore(read, own.parts(), settings, streams, now));
                  } catch (UnreadableException e) {
                    return Optional.empty();
                  }
                })
            .orElseGet(
                () ->
                    new MeshDevice("device", own.identity(), own.parts(), settings, streams, now));
    own.disk().set(laterMs -> device.snapshot());
    return device;
  }

  public AppBlueprint withDevices(BiFunction<DeviceParts, Settings, Device> other) {
    return new AppBlueprint(parts, other, vrf, clients);
  }

  public AppBlueprint withVrf(Vrf other) {
    return new AppBlueprint(parts, devices, other, clients);
  }

  public AppBlueprint withClients(UnaryOperator<DirectoryClient> other) {
    return new AppBlueprint(parts, devices, vrf, other);
  }

  public Identity identity(Coins coins) {
    return parts.cipher().generate(coins);
  }

  public Directory directory(Secret seed) {
    return new Ledger(seed, vrf);
  }

  DirectoryClient client(Bytes directoryKey, String name) {
    return clients.apply(new Watcher(directoryKey, name, vrf));
  }
}
