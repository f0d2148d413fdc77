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
  private static final int SCAN_REQUEST_RECEIVED = 0x13;
  static final int MAX_CONTROLLERS = 64;

  /** A host sends its fragments back to back, and waits 2 s at most for each result. */
  private static final long PATIENCE_MICROS = 2_000_000;

  private final AdvertisementSink sink;
  private final HciRequests requests;
  private final LruMap<Long, AdvertisingParameters> asked =
      new LruMap<>(AdvertisementSink.MAX_UNFINISHED, unused -> {});
  private final LruMap<Long, Fragments> pending;
  private final LruMap<Integer, CommandQueue> queues =
      new LruMap<>(MAX_CONTROLLERS, CommandQueue::finish);

  HciCommands(AdvertisementSink sink) {
    this.sink = sink;
    requests = new HciRequests(sink);
    pending = new LruMap<>(AdvertisementSink.MAX_UNFINISHED, unused -> sink.summary.incomplete++);
  }

  /** Returns false for a command that bears neither on advertising nor on requests. */
  boolean read(Packet packet, int at) {
    Bytes stored = packet.data();
    int opcode = stored.length() < at + 3 ? 0 : BluetoothFields.u16(stored, at);
    if (sink.followsAir() && HciRequests.reads(opcode)) {
      requests.sent(packet.radio(), opcode, stored.slice(at + 3));
    }
    AdvertisingCommand command = AdvertisingCommand.of(opcode);
    if (command == null || (!sink.followsAir() && !command.shapesData())) {
      return isRead(opcode);
    }
    int declared = stored.get(at + 2);
    Bytes body = stored.slice(at + 3, Math.min(stored.length(), at + 3 + declared));
    boolean cut = body.length() < declared;
    int handle = command.handleIn(body);
    Fragments data = null;
    switch (command) {
      case LEGACY_PARAMETERS, PARAMETERS -> {
        AdvertisingParameters parameters = AdvertisingParameters.parse(command, body);
        if (parameters != null) {
          asked.put(setOf(packet, handle), parameters);
        }
      }
      case LEGACY_DATA, LEGACY_SCAN_RESPONSE, DATA, SCAN_RESPONSE, PERIODIC_DATA ->
          data = setData(packet, command, handle, body, cut);
      case REMOVE -> asked.remove(setOf(packet, handle));
      default -> {}
    }
    if (sink.followsAir()) {
      queue(packet).sent(new HostCommand(sink.stamp(), command, body, data));
    }
    return true;
  }

  /** Returns false for an event that is not about those commands, advertising sets or requests. */
  boolean readEvent(Packet packet, int at) {
    Bytes event = packet.data();
    int code = event.length() < at + 6 ? 0 : event.get(at);
    if (code == COMMAND_COMPLETE) {
      return result(packet, BluetoothFields.u16(event, at + 3), event.get(at + 5));
    } else if (code == COMMAND_STATUS) {
      int opcode = BluetoothFields.u16(event, at + 4);
      // A status of 0 only says that an advertising command has started.
      boolean started = event.get(at + 2) == 0 && AdvertisingCommand.of(opcode) != null;
      return started || result(packet, opcode, event.get(at + 2));
    } else if (code == LE_META && event.get(at + 2) == SCAN_REQUEST_RECEIVED) {
      requests.scanned(event.slice(at + 3));
    } else if (code != LE_META || event.get(at + 2) != SET_TERMINATED) {
      return false;
    } else if (sink.followsAir()) {
      queue(packet).terminated(event.get(at + 4));
    }
    return true;
  }

  void finish() {
    pending.forgetAll();
    queues.forgetAll();
  }

  private static boolean isRead(int opcode) {
    return AdvertisingCommand.of(opcode) != null || HciRequests.reads(opcode);
  }

  private boolean result(Packet packet, int opcode, int status) {
    if (status == 0) {
      requests.accepted(packet.radio(), opcode);
    }
    AdvertisingCommand command = AdvertisingCommand.of(opcode);
    if (command != null && status != 0) {
      sink.summary.refused(command, status);
    }
    if (command != null && sink.followsAir()) {
      queue(packet).answered(command, status == 0);
    }
    return isRead(opcode);
  }

  private static long setOf(Packet packet, int handle) {
    return ((long) packet.radio() << Short.SIZE) + handle;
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
  private @Nullable Fragments setData(
      Packet packet, AdvertisingCommand command, int handle, Bytes body, boolean cut) {
    int slot = command == AdvertisingCommand.PERIODIC_DATA ? 2 : command.setsScanResponse() ? 1 : 0;
    Long key = 4 * setOf(packet, handle) + slot;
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

      Set<Trait> traits = AdvertisingParameters.traitsOf(asked.get(setOf(packet, handle)), handle);
      Trait.SCAN_RESPONSE.addIf(command.setsScanResponse(), traits);
      sink.logged(joined.toAdvertisement(Advertisement.Origin.HOST, null, traits));
    }
    return joined;
  }
}
