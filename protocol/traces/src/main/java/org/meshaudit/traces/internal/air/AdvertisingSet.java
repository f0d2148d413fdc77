package org.meshaudit.traces.internal.air;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.Advertisement.Evidence;

/** One advertising set. Each change to it while it is enabled puts an advertisement on the air. */
final class AdvertisingSet {
  /** A set whose state the log does not give is taken to be sending. */
  private enum State {
    ENABLED,
    DISABLED,
    UNKNOWN
  }

  private enum Slot {
    DATA,
    SCAN_RESPONSE,
    PERIODIC
  }

  private enum Change {
    ADDRESS,
    DATA,
    OTHER
  }

  private static final class Content {
    final Fragments data;
    final Evidence evidence;
    boolean sent;

    Content(Fragments data, Evidence evidence) {
      this.data = data;
      this.evidence = evidence;
    }
  }

  private final AdvertisementSink sink;
  private final int radio;
  private final int handle;
  private final Map<Slot, Content> contents = new EnumMap<>(Slot.class);
  private State state;
  private @Nullable AdvertisingParameters parameters;
  private @Nullable String address;
  private boolean periodic;
  private boolean fragmentRefused;
  private boolean everSent;

  // What the latest change put on the air. It is held back in case the next one completes it.
  private final List<Advertisement> held = new ArrayList<>();
  private Change heldChange = Change.OTHER;

  AdvertisingSet(AdvertisementSink sink, int radio, int handle, boolean disabled) {
    this.sink = sink;
    this.radio = radio;
    this.handle = handle;
    state = disabled ? State.DISABLED : State.UNKNOWN;
  }

  /** A controller takes parameters only for a set that is disabled. Null means unknown. */
  void setParameters(@Nullable AdvertisingParameters accepted) {
    parameters = accepted;
    if (accepted != null) {
      stop(sink.stamp());
    }
  }

  void setAddress(String accepted, RecordStamp now) {
    if (!accepted.equals(address)) {
      address = accepted;
      changed(Change.ADDRESS, now);
    }
  }

  void setData(HostCommand command, HostCommand.Result result) {
    Fragments data = command.data();
    boolean refused = result == HostCommand.Result.REFUSED;
    if (data == null) {
      fragmentRefused |= refused;
      return;
    }
    Slot slot = slotOf(command.kind());
    refused |= fragmentRefused && data.joined();
    fragmentRefused = false;
    if (refused) {
      sink.aired(describe(slot, data, Evidence.UNSENT, data.stamp()));
      return;
    }
    Evidence evidence = Evidence.WHOLE;
    if (data.spoiled() || result == HostCommand.Result.LOST) {
      evidence = Evidence.DAMAGED;
    } else if (result == HostCommand.Result.NOT_LOGGED) {
      evidence = Evidence.UNCONFIRMED;
    } else if (data.loose()) {
      evidence = Evidence.LOOSELY_JOINED;
    }
    reportIfUnsent(slot, contents.put(slot, new Content(data, evidence)));
    changed(Change.DATA, data.stamp());
  }

  void enable(boolean on, RecordStamp now) {
    if (!on) {
      stop(now);
    } else if (state != State.ENABLED) {
      state = State.ENABLED;
      changed(Change.OTHER, now);
    }
  }

  void enablePeriodic(boolean on, RecordStamp now) {
    periodic = on;
    changed(Change.OTHER, now);
  }

  /** Only a set that was sending can end, whether or not the log holds its start. */
  void terminated() {
    Content content = contents.get(Slot.DATA);
    if (state == State.DISABLED && content != null && !content.sent) {
      enable(true, content.data.stamp());
    }
    stop(sink.stamp());
  }

  /**
   * Allows for an accepted command that is missing from the log, and may have been for this set.
   */
  void doubt(AdvertisingCommand kind, RecordStamp now) {
    switch (kind) {
      case LEGACY_ADDRESS, ADDRESS -> address = null;
      case LEGACY_PARAMETERS, PARAMETERS, REMOVE -> {
        if (state != State.ENABLED) {
          parameters = null;
        }
      }
      case LEGACY_DATA, LEGACY_SCAN_RESPONSE, DATA, SCAN_RESPONSE, PERIODIC_DATA -> {
        Slot slot = slotOf(kind);
        contents.remove(slot);
        sink.aired(describe(slot, Fragments.lost(now), Evidence.DAMAGED, now));
      }
      case LEGACY_ENABLE, ENABLE -> {
        if (state == State.DISABLED && contents.values().stream().anyMatch(one -> !one.sent)) {
          state = State.UNKNOWN;
          changed(Change.OTHER, now);
        }
      }
      case PERIODIC_ENABLE -> periodic = false;
      default -> {}
    }
  }

  void finish() {
    release(sink.stamp());
    // In a set that has sent before, the last data may only be waiting when the log ends.
    if (!everSent) {
      contents.forEach(this::reportIfUnsent);
    }
  }

  private void changed(Change change, RecordStamp now) {
    // A new address and new data within one interval reach the air together.
    if (change != Change.OTHER
        && heldChange != Change.OTHER
        && change != heldChange
        && !held.isEmpty()
        && state != State.DISABLED
        && Math.abs(now.micros() - held.get(0).micros()) < Fragments.SHORTEST_INTERVAL_MICROS) {
      held.clear();
      heldChange = Change.OTHER;
    } else {
      release(now);
      heldChange = change;
    }
    Set<Trait> traits = traits(Slot.DATA);
    if (state != State.DISABLED) {
      // With no data in the log, only the set's properties are known to be on the air.
      if (!hold(Slot.DATA, now) && traits.stream().anyMatch(Trait::marksDevice)) {
        held.add(describe(Slot.DATA, Fragments.of(now, Bytes.EMPTY), Evidence.WHOLE, now));
      }
      if (traits.contains(Trait.SCANNABLE)) {
        hold(Slot.SCAN_RESPONSE, now);
      }
    }
    // Periodic advertising, once started, goes on while its set is disabled.
    if (periodic && (state != State.DISABLED || everSent)) {
      hold(Slot.PERIODIC, now);
    }
    everSent |= !held.isEmpty();
  }

  private boolean hold(Slot slot, RecordStamp now) {
    Content content = contents.get(slot);
    if (content != null) {
      content.sent = true;
      held.add(describe(slot, content.data, content.evidence, now));
    }
    return content != null;
  }

  private void stop(RecordStamp now) {
    endHeld(now);
    state = State.DISABLED;
  }

  private void endHeld(RecordStamp now) {
    held.replaceAll(one -> one.lasts() == 0 && state != State.DISABLED ? one.until(now) : one);
  }

  private void release(RecordStamp now) {
    endHeld(now);
    held.forEach(sink::aired);
    held.clear();
  }

  private void reportIfUnsent(Slot slot, @Nullable Content content) {
    if (content != null && !content.sent) {
      sink.aired(describe(slot, content.data, Evidence.UNSENT, content.data.stamp()));
    }
  }

  private Advertisement describe(Slot slot, Fragments data, Evidence evidence, RecordStamp now) {
    return new Advertisement(
        data.stamp().asOf(now),
        Advertisement.Origin.HOST,
        sender(),
        traits(slot),
        data.data(),
        evidence,
        data.firstPiece(),
        handle,
        0);
  }

  private Set<Trait> traits(Slot slot) {
    Set<Trait> traits = AdvertisingParameters.traitsOf(parameters, handle);
    Trait.SCAN_RESPONSE.addIf(slot == Slot.SCAN_RESPONSE, traits);
    Trait.PERIODIC.addIf(periodic, traits);
    return traits;
  }

  private String sender() {
    if (parameters != null && parameters.traits().contains(Trait.PUBLIC_ADDRESS)) {
      return "host " + radio + " public address";
    }
    if (address != null && (parameters == null || parameters.randomAddress())) {
      return address;
    }
    return "host " + radio + (handle == Advertisement.NO_SET ? "" : " set " + handle);
  }

  private static Slot slotOf(AdvertisingCommand kind) {
    if (kind == AdvertisingCommand.PERIODIC_DATA) {
      return Slot.PERIODIC;
    }
    return kind.setsScanResponse() ? Slot.SCAN_RESPONSE : Slot.DATA;
  }
}
