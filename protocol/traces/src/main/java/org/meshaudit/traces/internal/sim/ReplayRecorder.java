package org.meshaudit.traces.internal.sim;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HexFormat;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;

/** Writes frames that were sent elsewhere, such as in a game, as a sniffer would have seen them. */
public final class ReplayRecorder {
  private static final int CHANNELS = 37;
  private static final int DATA_IDS = 1 << 12;

  private final RecordingPlan plan;
  private final AirObserver sniffer;
  private long airFree = Recorder.START_MICROS;
  private int events;

  public ReplayRecorder(long seed, OutputStream out) throws IOException {
    plan = RecordingPlan.of(seed, 1, Duration.ofMinutes(1));
    sniffer = new Sniffer(plan, "replay", out);
  }

  /** Returns the static random address of a sender, as Wireshark prints it. */
  public static String address(int sender) {
    return "c0:00:00:00:"
        + HexFormat.ofDelimiter(":").formatHex(new byte[] {(byte) (sender >> 8), (byte) sender});
  }

  /**
   * Sends a frame at {@code nowMs}, or as soon after as the air is free.
   *
   * @return false if the frame does not fit an advertisement, and so is left out
   */
  public boolean send(long nowMs, int sender, Bytes frame) throws IOException {
    if (frame.length() > Link.BLE.frameBytes()) {
      return false;
    }
    long micros = Math.max(airFree, Recorder.START_MICROS + 1000 * nowMs);
    Bytes address =
        Bytes.of((byte) sender, (byte) (sender >> 8), (byte) 0, (byte) 0, (byte) 0, (byte) 0xc0);
    sniffer.observe(
        new Transmission(
            micros,
            sender,
            address,
            events % DATA_IDS,
            events % CHANNELS,
            plan.service().wrap(frame)));
    events++;
    airFree = micros + AirObserver.EVENT_MICROS;
    return true;
  }
}
