package org.meshaudit.traces.internal.air;

import java.util.Map;
import java.util.TreeMap;
import org.meshaudit.protocol.Bytes;

/** The advertising sets of one controller, as its log shows them. */
final class Controller {
  private static final int ENABLE_ENTRY_BYTES = 4;

  private final AdvertisementSink sink;
  private final int radio;
  private final Map<Integer, AdvertisingSet> sets = new TreeMap<>();

  /** Until a reset, a set that the log has not named yet may be running. */
  private boolean allSetsKnown;

  Controller(AdvertisementSink sink, int radio) {
    this.sink = sink;
    this.radio = radio;
  }

  void apply(HostCommand command, HostCommand.Result result) {
    AdvertisingCommand kind = command.kind();
    Bytes body = command.body();
    int handle = kind.handleIn(body);
    switch (kind) {
      case LEGACY_DATA, LEGACY_SCAN_RESPONSE, DATA, SCAN_RESPONSE, PERIODIC_DATA ->
          set(handle).setData(command, result);
      default -> {
        if (result != HostCommand.Result.REFUSED) {
          configure(command, handle, result == HostCommand.Result.LOST);
        }
      }
    }
  }

  /** Forgets what an accepted command may have changed, when only its result is in the log. */
  void applyUnseen(AdvertisingCommand kind, RecordStamp now) {
    if (kind == AdvertisingCommand.RESET || kind == AdvertisingCommand.CLEAR) {
      removeAll(kind);
      return;
    }
    sets.forEach(
        (handle, set) -> {
          if (kind.isLegacy() == (handle == Advertisement.NO_SET)) {
            set.doubt(kind, now);
          }
        });
  }

  void terminated(int handle) {
    set(handle).terminated();
  }

  void finish() {
    sets.values().forEach(AdvertisingSet::finish);
  }

  private void configure(HostCommand command, int handle, boolean resultLost) {
    Bytes body = command.body();
    RecordStamp now = command.stamp();
    boolean on = body.length() > 0 && (body.get(0) & 1) != 0;
    switch (command.kind()) {
      case RESET, CLEAR -> removeAll(command.kind());
      case REMOVE -> {
        set(handle).finish();
        sets.put(handle, new AdvertisingSet(sink, radio, handle, true));
      }
      case LEGACY_ADDRESS, ADDRESS -> {
        int at = command.kind().isLegacy() ? 0 : 1;
        if (body.length() >= at + BluetoothFields.ADDRESS_BYTES) {
          set(handle).setAddress(BluetoothFields.address(body, at), now);
        }
      }
      case LEGACY_PARAMETERS, PARAMETERS ->
          set(handle)
              .setParameters(resultLost ? null : AdvertisingParameters.parse(command.kind(), body));
      case LEGACY_ENABLE -> set(handle).enable(on, now);
      case ENABLE -> {
        int count = body.length() < 2 ? -1 : body.get(1);
        if (count == 0 && !on) {
          sets.values().forEach(set -> set.enable(false, now));
        }
        for (int i = 0; i < count && 2 + i * ENABLE_ENTRY_BYTES < body.length(); i++) {
          set(body.get(2 + i * ENABLE_ENTRY_BYTES)).enable(on, now);
        }
      }
      case PERIODIC_ENABLE -> set(handle).enablePeriodic(on, now);
      default -> {}
    }
  }

  private void removeAll(AdvertisingCommand kind) {
    AdvertisingSet legacy =
        kind == AdvertisingCommand.CLEAR ? sets.remove(Advertisement.NO_SET) : null;
    finish();
    sets.clear();
    allSetsKnown = true;
    if (legacy != null) {
      sets.put(Advertisement.NO_SET, legacy);
    }
  }

  private AdvertisingSet set(int handle) {
    return sets.computeIfAbsent(
        handle, unused -> new AdvertisingSet(sink, radio, handle, allSetsKnown));
  }
}
