package org.meshaudit.traces.internal.air;

import java.util.EnumSet;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/**
 * The commands with which a host sets what it advertises (Core Specification, volume 4, part E,
 * 7.8).
 */
final class HciCommands {
  private static final int RANDOM_ADDRESS = 0x2005;
  private static final int PARAMETERS = 0x2006;
  private static final int DATA = 0x2008;
  private static final int SCAN_RESPONSE = 0x2009;
  private static final int SET_ADDRESS = 0x2035;
  private static final int SET_PARAMETERS = 0x2036;
  private static final int SET_PARAMETERS_V2 = 0x207f;
  private static final int SET_DATA = 0x2037;
  private static final int SET_SCAN_RESPONSE = 0x2038;
  private static final int REMOVE_SET = 0x203c;

  private static final int FIRST_FRAGMENT = 1;
  private static final int LAST_FRAGMENT = 2;
  private static final int COMPLETE = 3;

  /** Stands for the one advertiser of the commands that have no handle. */
  private static final int LEGACY_HANDLE = -1;

  private record Handle(int radio, int number) {}

  private record Key(Handle handle, int opcode) {}

  private final AdvertisementSink sink;
  private final LruMap<Handle, Set<Trait>> parameters = new LruMap<>(() -> {});
  private final LruMap<Handle, String> addresses = new LruMap<>(() -> {});
  private final LruMap<Key, Fragments> pending;

  HciCommands(AdvertisementSink sink) {
    this.sink = sink;
    pending = new LruMap<>(sink::incomplete);
  }

  void read(Packet packet, Bytes command) {
    if (command.length() < 3) {
      return;
    }
    int opcode = BluetoothFields.u16(command, 0);
    Bytes body = command.slice(3, Math.min(command.length(), 3 + command.get(2)));
    boolean cut = body.length() < command.get(2);
    Handle legacy = new Handle(packet.radio(), LEGACY_HANDLE);
    Handle set = new Handle(packet.radio(), body.length() == 0 ? 0 : body.get(0));
    switch (opcode) {
      case RANDOM_ADDRESS -> address(legacy, body, 0);
      case SET_ADDRESS -> address(set, body, 1);
      case PARAMETERS -> legacyParameters(legacy, body);
      case SET_PARAMETERS, SET_PARAMETERS_V2 -> setParameters(set, body);
      case DATA, SCAN_RESPONSE -> {
        if (body.length() < 1 || 1 + body.get(0) > body.length()) {
          sink.shortHci(packet, cut);
        } else {
          emit(packet, new Key(legacy, opcode), body.slice(1, 1 + body.get(0)));
        }
      }
      case SET_DATA, SET_SCAN_RESPONSE -> setData(packet, new Key(set, opcode), body, cut);
      case REMOVE_SET -> {
        parameters.forget(set);
        addresses.forget(set);
      }
      default -> {}
    }
  }

  void finish() {
    pending.forgetAll();
  }

  private void address(Handle handle, Bytes body, int at) {
    if (body.length() >= at + BluetoothFields.ADDRESS_BYTES) {
      addresses.put(handle, BluetoothFields.address(body, at));
    }
  }

  private void legacyParameters(Handle handle, Bytes body) {
    if (body.length() > 5) {
      int type = body.get(4);
      Set<Trait> traits = EnumSet.of(Trait.LEGACY);
      Trait.CONNECTABLE.addIf(type == 0 || type == 1 || type == 4, traits);
      Trait.SCANNABLE.addIf(type == 0 || type == 2, traits);
      Trait.DIRECTED.addIf(type == 1 || type == 4, traits);
      Trait.PUBLIC_ADDRESS.addIf(body.get(5) == 0, traits);
      parameters.put(handle, traits);
    }
  }

  private void setParameters(Handle handle, Bytes body) {
    if (body.length() > 10) {
      int properties = body.get(1);
      Set<Trait> traits = EnumSet.noneOf(Trait.class);
      Trait.CONNECTABLE.addIf((properties & 1) != 0, traits);
      Trait.SCANNABLE.addIf((properties & 2) != 0, traits);
      Trait.DIRECTED.addIf((properties & 4) != 0, traits);
      Trait.LEGACY.addIf((properties & 0x10) != 0, traits);
      Trait.TX_POWER.addIf((properties & 0x50) == 0x40, traits);
      Trait.PUBLIC_ADDRESS.addIf(body.get(10) == 0 && (properties & 0x20) == 0, traits);
      parameters.put(handle, traits);
    }
  }

  private void setData(Packet packet, Key key, Bytes body, boolean cut) {
    if (body.length() < 4 || 4 + body.get(3) > body.length()) {
      sink.shortHci(packet, cut);
      pending.remove(key);
      return;
    }
    int operation = body.get(1);
    if (operation > COMPLETE) {
      return; // "Unchanged data" asks only for a new data id.
    }
    if (operation == FIRST_FRAGMENT || operation == COMPLETE) {
      pending.put(key, Fragments.NONE);
    }
    Fragments before = pending.remove(key);
    Fragments joined =
        (before == null ? Fragments.lost(packet.micros()) : before)
            .plus(body.slice(4, 4 + body.get(3)), packet.micros());
    if (operation < LAST_FRAGMENT) {
      pending.put(key, joined);
    } else if (joined.spoiled()) {
      sink.incomplete();
    } else {
      emit(packet, key, joined.data());
    }
  }

  private void emit(Packet packet, Key key, Bytes data) {
    Handle handle = key.handle();
    Set<Trait> known = parameters.get(handle);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    traits.addAll(known == null ? Set.of(Trait.UNKNOWN_PARAMETERS) : known);
    Trait.LEGACY.addIf(handle.number() == LEGACY_HANDLE, traits);
    Trait.SCAN_RESPONSE.addIf(
        key.opcode() == SCAN_RESPONSE || key.opcode() == SET_SCAN_RESPONSE, traits);
    String sender = traits.contains(Trait.PUBLIC_ADDRESS) ? null : addresses.get(handle);
    if (sender == null) {
      sender =
          "host "
              + handle.radio()
              + (handle.number() == LEGACY_HANDLE ? "" : " set " + handle.number());
    }
    sink.advertisement(packet, Advertisement.Origin.HOST, sender, traits, data);
  }
}
