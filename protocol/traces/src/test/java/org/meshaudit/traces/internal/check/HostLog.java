package org.meshaudit.traces.internal.check;

import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.command;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.Records;

/** An HCI log, built command by command. Set 1 is the one that sends our frames. */
final class HostLog {
  final Records records = new Records(187);
  private final ScriptedAir air = new ScriptedAir(1);
  private long micros;
  private int status;

  /** Returns a log whose set 1 is enabled with these properties, and has sent one message. */
  static HostLog started(int properties) {
    return new HostLog().parameters(1, properties).address(1, ALICE).message().enable(1, true);
  }

  HostLog refuseNext() {
    status = 0x07;
    return this;
  }

  HostLog after(double seconds) {
    micros += (long) (seconds * 1e6);
    return this;
  }

  HostLog send(int opcode, Bytes... body) {
    add(command(opcode, body)).add(join(hex("040e04 01"), le(opcode, 2), le(status, 1)));
    status = 0;
    return this;
  }

  HostLog add(Bytes packet) {
    micros += 200;
    records.add(micros, packet);
    return this;
  }

  HostLog parameters(int set, int properties) {
    return send(
        0x2036, le(set, 1), le(properties, 2), hex("a00000 a00000 07 01"), Bytes.repeat(0, 14));
  }

  HostLog address(int set, String address) {
    return send(0x2035, le(set, 1), Packets.address(address));
  }

  HostLog data(int set, Bytes data) {
    return send(0x2037, le(set, 1), hex("0301"), le(data.length(), 1), data);
  }

  HostLog message() {
    return data(1, ServiceData.DEFAULT.wrap(air.message()));
  }

  HostLog turns(int count) {
    for (int turn = 0; turn < count; turn++) {
      after(30).message();
    }
    return this;
  }

  HostLog enable(int set, boolean on) {
    return send(0x2039, le(on ? 1 : 0, 1), hex("01"), le(set, 1), hex("000000"));
  }

  TraceCheck check() {
    return ScriptedAir.check(TraceSettings.DEFAULT, records.pcap());
  }

  RuleResult judge(TraceRule rule) {
    return check().outcomes().get(rule);
  }
}
