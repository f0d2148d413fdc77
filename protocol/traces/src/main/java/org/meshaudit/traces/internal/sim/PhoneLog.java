package org.meshaudit.traces.internal.sim;

import java.io.IOException;
import java.io.OutputStream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.BtsnoopWriter;

/** The HCI snoop log of device 0: commands for what it sends, and reports for what it hears. */
final class PhoneLog implements AirObserver {
  private static final int SET_ADDRESS = 0x2035;
  private static final int SET_PARAMETERS = 0x2036;
  private static final int SET_DATA = 0x2037;
  private static final int ENABLE = 0x2039;
  private static final int SCAN_PARAMETERS = 0x2041;
  private static final int SCAN_ENABLE = 0x2042;

  /**
   * Phones use the low handles for their own sets, which a merged log must not confuse with ours.
   */
  private static final int HANDLE = 9;

  private static final int COMMAND_ROOM = 251;
  private static final int REPORT_ROOM = 229;
  private static final int RANDOM_ADDRESS = 1;
  private static final int PHY_1M = 1;
  private static final int NO_PREFERENCE = 0x7f;
  private static final int RECORD_MICROS = 200;

  private final RecordingPlan plan;
  private final BtsnoopWriter out;
  private Bytes address = Bytes.EMPTY;
  private long micros;

  PhoneLog(RecordingPlan plan, OutputStream out, long startMicros) throws IOException {
    this.plan = plan;
    this.out = new BtsnoopWriter(out);
    micros = startMicros;
    // A passive scan on LE 1M whose window fills its interval, with no filter for duplicates.
    command(SCAN_PARAMETERS, bytes(RANDOM_ADDRESS, 0, PHY_1M, 0, 0xa0, 0, 0xa0, 0), Bytes.EMPTY);
    command(SCAN_ENABLE, bytes(1, 0, 0, 0, 0, 0), Bytes.EMPTY);
    int properties = (plan.has(Fault.CONNECTABLE) ? 1 : 0) | (plan.has(Fault.TX_POWER) ? 0x40 : 0);
    // Every 160 units of 0.625 ms, on all three primary channels.
    command(
        SET_PARAMETERS,
        Bytes.concat(
            bytes(HANDLE, properties, 0, 160, 0, 0, 160, 0, 0, 7, RANDOM_ADDRESS),
            Bytes.repeat(0, 8),
            bytes(NO_PREFERENCE, PHY_1M, 0, PHY_1M, 0, 0)),
        bytes(Transmission.TX_POWER_DBM));
  }

  @Override
  public boolean is(int device) {
    return device == 0;
  }

  @Override
  public void observe(Transmission transmission) throws IOException {
    micros = Math.max(micros, transmission.micros());
    if (is(transmission.device())) {
      send(transmission);
    } else {
      report(transmission);
    }
  }

  private void send(Transmission sent) throws IOException {
    if (!sent.address().equals(address)) {
      address = sent.address();
      command(SET_ADDRESS, Bytes.concat(bytes(HANDLE), address), Bytes.EMPTY);
    }
    Bytes data = sent.data();
    for (int from = 0; from < data.length(); from += COMMAND_ROOM) {
      int to = Math.min(data.length(), from + COMMAND_ROOM);
      int operation = (from == 0 ? 1 : 0) | (to == data.length() ? 2 : 0);
      command(
          SET_DATA,
          Bytes.concat(bytes(HANDLE, operation, 1, to - from), data.slice(from, to)),
          Bytes.EMPTY);
    }
    // One event, after which the controller ends the set with "limit reached".
    command(ENABLE, bytes(1, 1, HANDLE, 0, 0, 1), Bytes.EMPTY);
    event(0x3e, bytes(0x12, 0x43, HANDLE, 0, 0, 1));
  }

  private void report(Transmission heard) throws IOException {
    Bytes data = heard.data();
    int power = plan.has(Fault.TX_POWER) ? Transmission.TX_POWER_DBM : NO_PREFERENCE;
    for (int from = 0; from < data.length(); from += REPORT_ROOM) {
      int to = Math.min(data.length(), from + REPORT_ROOM);
      int type = (plan.has(Fault.CONNECTABLE) ? 1 : 0) | (to < data.length() ? 0x20 : 0);
      event(
          0x3e,
          Bytes.concat(
              bytes(0x0d, 1, type, 0, RANDOM_ADDRESS),
              heard.address(),
              bytes(PHY_1M, PHY_1M, 0, power, Transmission.SIGNAL_DBM),
              Bytes.repeat(0, 9),
              bytes(to - from),
              data.slice(from, to)));
    }
  }

  /** Logs a command, and the Command Complete event that accepts it. */
  private void command(int opcode, Bytes body, Bytes result) throws IOException {
    out.command(tick(), Bytes.concat(bytes(opcode, opcode >> 8, body.length()), body));
    event(0x0e, Bytes.concat(bytes(1, opcode, opcode >> 8, 0), result));
  }

  private void event(int code, Bytes body) throws IOException {
    out.event(tick(), Bytes.concat(bytes(code, body.length()), body));
  }

  private long tick() {
    micros += RECORD_MICROS;
    return micros;
  }

  private static Bytes bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return Bytes.of(bytes);
  }
}
