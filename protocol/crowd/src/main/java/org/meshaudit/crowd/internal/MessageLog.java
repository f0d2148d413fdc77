package org.meshaudit.crowd.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.relay.Listing;
import org.meshaudit.protocol.internal.relay.MessageFrame;
import org.meshaudit.protocol.internal.relay.RelayFrame;

/**
 * The honest messages of a run on real frames, and who has each. Relays hold no keys, so a
 * ciphertext here is the message's number, a draw and padding. Without the draw, a damaged copy of
 * one message could be a later one.
 */
final class MessageLog {
  private static final class Logged {
    final MessageFrame frame;
    final int origin;
    final int born;
    final BitSet holders = new BitSet();
    int reached = 1;
    boolean sent;

    Logged(MessageFrame frame, int origin, int born) {
      this.frame = frame;
      this.origin = origin;
      this.born = born;
      holders.set(origin);
    }
  }

  private final CrowdScenario scenario;
  private final DeliveryMeter deliveryMeter;
  private final AirMeter airMeter;
  private final List<Logged> messages = new ArrayList<>();

  MessageLog(SimulatedCrowd simulation, AirMeter airMeter) {
    this.airMeter = airMeter;
    scenario = simulation.scenario();
    deliveryMeter = simulation.deliveryMeter();
  }

  Bytes create(int device, int step) {
    ByteBuffer body = ByteBuffer.allocate(Frame.bodyBytes(scenario.radio().link()));
    long draw = new SplittableRandom(scenario.seed() ^ ((long) messages.size() << 32)).nextLong();
    Bytes ciphertext = Bytes.of(body.putInt(messages.size()).putLong(draw).array());
    messages.add(new Logged(MessageFrame.of(ciphertext), device, step));
    deliveryMeter.created(step);
    if (deliveryMeter.counts(step)) {
      airMeter.created(device);
    }
    return ciphertext;
  }

  void arrived(int device, Bytes ciphertext, int step) {
    Logged message = find(ciphertext).orElse(null);
    if (message == null) {
      return;
    }
    if (message.holders.get(device)) {
      deliveryMeter.returned(message.born);
      return;
    }
    message.holders.set(device);
    deliveryMeter.arrived(message.born, step, 1);
    if (deliveryMeter.counts(message.born) && step - message.born <= DeliveryMeter.DEADLINE_STEPS) {
      airMeter.arrivedInTime(message.origin, device);
    }
    if (++message.reached == scenario.honestDevices()) {
      deliveryMeter.reachedAll(message.born, step);
    }
  }

  /** Reads a frame that is about to be sent. All copies of a message share one reading. */
  AirFrame read(int sender, Bytes bytes) {
    Frame frame = Frame.parse(bytes, scenario.radio().link()).orElse(null);
    Frame.Kind kind = frame == null ? Frame.Kind.MESSAGE : frame.kind();
    Logged message =
        frame != null && kind == Frame.Kind.MESSAGE ? find(frame.body()).orElse(null) : null;
    if (message != null) {
      TrafficKind traffic = message.sent ? TrafficKind.RESPONSE : TrafficKind.MESSAGE;
      message.sent = true;
      return new AirFrame(sender, traffic, bytes, message.frame);
    }
    RelayFrame parsed = frame == null ? null : RelayFrame.of(frame).orElse(null);
    return new AirFrame(sender, trafficKind(kind, parsed), bytes, parsed);
  }

  private TrafficKind trafficKind(Frame.Kind kind, @Nullable RelayFrame parsed) {
    boolean offer =
        scenario.protocol().relay() == RelaySettings.Broadcast.HARDENED
            && parsed instanceof Listing listing
            && listing.role() == Listing.Role.OFFER;
    return switch (kind) {
      case MESSAGE -> TrafficKind.RESPONSE;
      case DIGEST -> offer ? TrafficKind.OFFER : TrafficKind.DIGEST;
      case REQUEST -> TrafficKind.REQUEST;
    };
  }

  /** Returns nothing for what a hostile device made up or damaged. */
  private Optional<Logged> find(Bytes ciphertext) {
    int number = ciphertext.asBuffer().getInt();
    return number >= 0
            && number < messages.size()
            && messages.get(number).frame.ciphertext().equals(ciphertext)
        ? Optional.of(messages.get(number))
        : Optional.empty();
  }
}
