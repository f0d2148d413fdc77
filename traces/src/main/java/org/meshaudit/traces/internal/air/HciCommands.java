package org.meshaudit.traces.internal.air;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/** Lists the data that a host sets, and passes its commands and their results to its controller. */
final class HciCommands {
  private static final int FIRST_FRAGMENT = 1;
  private static final int LAST_FRAGMENT = 2;
  private static final int COMPLETE = 3;
  private static final int COMMAND_COMPLETE = 0x0e;
  private static final int COMMAND_STATUS = 0x0f;
  private static final int LE_META = 0x3e;
  private static final int SET_TERMINATED = 0x12;
  private static final int MAX_CONTROLLERS = 64;

  /** A host sends its fragments back to back, and waits 2 s at most for each result. */
  private static final long PATIENCE_MICROS = 2_000_000;

  private record Handle(int radio, int number) {}

  private record Key(Handle handle, AdvertisingCommand command) {}

  private final AdvertisementSink sink;
  private final LruMap<Handle, AdvertisingParameters> asked =
      new LruMap<>(AdvertisementSink.MAX_UNFINISHED, unused -> {});
  private final LruMap<Key, Fragments> pending;
  private final LruMap<Integer, CommandQueue> queues =
      new LruMap<>(MAX_CONTROLLERS, CommandQueue::finish);

  HciCommands(AdvertisementSink sink) {
    this.sink = sink;
    pending = new LruMap<>(AdvertisementSink.MAX_UNFINISHED, unused -> sink.summary.incomplete++);
  }

  void read(Packet packet, Bytes stored) {
    AdvertisingCommand command =
        stored.length() < 3 ? null : AdvertisingCommand.of(BluetoothFields.u16(stored, 0));
    if (command == null) {
      return;
    }
    Bytes body = stored.slice(3, Math.min(stored.length(), 3 + stored.get(2)));
    boolean cut = body.length() < stored.get(2);
    Handle handle = new Handle(packet.radio(), command.handleIn(body));
    Fragments data = null;
    switch (command) {
      case LEGACY_PARAMETERS, PARAMETERS -> {
        AdvertisingParameters parameters = AdvertisingParameters.parse(command, body);
        if (parameters != null) {
          asked.put(handle, parameters);
        }
      }
      case LEGACY_DATA, LEGACY_SCAN_RESPONSE, DATA, SCAN_RESPONSE, PERIODIC_DATA ->
          data = setData(packet, new Key(handle, command), body, cut);
      case REMOVE -> asked.remove(handle);
      default -> {}
    }
    if (sink.followsAir()) {
      queue(packet).sent(new HostCommand(sink.stamp(), command, body, data));
    }
  }

  void readEvent(Packet packet, Bytes event) {
    if (event.length() < 6) {
      return;
    }
    if (event.get(0) == COMMAND_COMPLETE) {
      result(packet, BluetoothFields.u16(event, 3), event.get(5));
    } else if (event.get(0) == COMMAND_STATUS && event.get(2) != 0) {
      result(packet, BluetoothFields.u16(event, 4), event.get(2));
    } else if (event.get(0) == LE_META && event.get(2) == SET_TERMINATED && sink.followsAir()) {
      queue(packet).terminated(event.get(4));
    }
  }

  void finish() {
    pending.forgetAll();
    queues.forgetAll();
  }

  private void result(Packet packet, int opcode, int status) {
    AdvertisingCommand command = AdvertisingCommand.of(opcode);
    if (command != null && status != 0) {
      sink.summary.refused(command, status);
    }
    if (command != null && sink.followsAir()) {
      queue(packet).answered(command, status == 0);
    }
  }

  private CommandQueue queue(Packet packet) {
    CommandQueue queue = queues.get(packet.radio());
    if (queue == null) {
      queue = new CommandQueue(sink, new Controller(sink, packet.radio()));
      queues.put(packet.radio(), queue);
    }
    return queue;
  }

  /** Returns the data that this command completes, or null if it completes none. */
  private @Nullable Fragments setData(Packet packet, Key key, Bytes body, boolean cut) {
    AdvertisingCommand command = key.command();
    int from = command.isLegacy() ? 1 : command == AdvertisingCommand.PERIODIC_DATA ? 3 : 4;
    RecordStamp now = sink.stamp();
    if (body.length() < from || from + body.get(from - 1) > body.length()) {
      sink.shortHci(packet, cut);
      pending.remove(key);
      return Fragments.of(now, body.slice(Math.min(from, body.length()))).spoil();
    }
    int operation = command.isLegacy() ? COMPLETE : body.get(1);
    if (operation > COMPLETE) {
      return null; // "Unchanged data" asks only for a new data id.
    }
    Bytes piece = body.slice(from, from + body.get(from - 1));
    Fragments before = pending.remove(key);
    Fragments joined;
    if (operation == FIRST_FRAGMENT || operation == COMPLETE) {
      sink.summary.incomplete += before == null ? 0 : 1;
      joined = Fragments.of(now, piece);
    } else if (before == null || before.microsTo(now) > PATIENCE_MICROS) {
      joined = Fragments.lost(now);
    } else {
      joined = before.plus(now, piece);
    }
    if (operation < LAST_FRAGMENT) {
      pending.put(key, joined);
      return null;
    }
    joined = joined.spoiledIfMalformed();
    if (command != AdvertisingCommand.PERIODIC_DATA) {
      Handle handle = key.handle();
      Set<Trait> traits = AdvertisingParameters.traitsOf(asked.get(handle), handle.number());
      Trait.SCAN_RESPONSE.addIf(command.setsScanResponse(), traits);
      sink.logged(joined.toAdvertisement(Advertisement.Origin.HOST, null, traits));
    }
    return joined;
  }
}
