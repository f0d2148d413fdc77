package org.meshaudit.traces.internal.sim;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.Crc24;
import org.meshaudit.traces.internal.file.PcapngWriter;

/** A sniffer that hears {@code ADV_EXT_IND} on channel 37 and follows it: pcapng, link type 256. */
final class Sniffer implements AirObserver {
  private static final int LINK_TYPE = 256;
  private static final int ACCESS_ADDRESS = 0x8e89bed6;
  private static final int EXTENDED = 7;
  private static final int RANDOM_ADDRESS = 0x40;
  private static final int MAX_PAYLOAD = 255;
  private static final int AUX_PTR_BYTES = 3;

  private static final int HAS_ADV_A = 0x01;
  private static final int HAS_ADI = 0x08;
  private static final int HAS_AUX_PTR = 0x10;
  private static final int HAS_TX_POWER = 0x40;

  /**
   * Dewhitened, with signal and access address, and the CRC checked and found good. Left unchecked,
   * Wireshark would compute it with a length that overflows for payloads of 254 bytes and more.
   */
  private static final int PRIMARY = 0x0c13;

  private static final int AUX_ADV_IND = PRIMARY | 0x0080;
  private static final int AUX_CHAIN_IND = AUX_ADV_IND | 0x1000;

  /** Offsets count in units of 30 µs. A full PDU takes 2,120 µs, and 300 µs must follow it. */
  private static final int UNIT_MICROS = 30;

  private static final int AUX_UNITS = 30;
  private static final int CHAIN_UNITS = 82;

  private final RecordingPlan plan;
  private final PcapngWriter out;

  Sniffer(RecordingPlan plan, String command, OutputStream out) throws IOException {
    this.plan = plan;
    this.out = new PcapngWriter(out, LINK_TYPE, "Simulated by meshaudit " + command);
  }

  @Override
  public boolean is(int device) {
    return false;
  }

  @Override
  public void observe(Transmission sent) throws IOException {
    int mode = plan.has(Fault.CONNECTABLE) ? 1 : 0;
    Bytes adi = Bytes.of((byte) sent.dataId(), (byte) (sent.dataId() >> 8));
    Bytes power = plan.has(Fault.TX_POWER) ? Bytes.of(Transmission.TX_POWER_DBM) : Bytes.EMPTY;
    Bytes announcement = header(mode, HAS_ADI | HAS_AUX_PTR, adi, pointer(sent, AUX_UNITS));
    write(sent.micros(), 0, PRIMARY, EXTENDED, announcement);

    long micros = sent.micros() + AUX_UNITS * UNIT_MICROS;
    int radioChannel = sent.channel() + (sent.channel() <= 10 ? 1 : 2);
    int flags = HAS_ADV_A | HAS_ADI | (power.length() > 0 ? HAS_TX_POWER : 0);
    Bytes data = sent.data();
    Bytes header = header(mode, flags, sent.address(), adi, power);
    int room = MAX_PAYLOAD - header.length();
    if (data.length() <= room && !plan.has(Fault.CHAINED)) {
      write(
          micros, radioChannel, AUX_ADV_IND, EXTENDED | RANDOM_ADDRESS, Bytes.concat(header, data));
      return;
    }
    int split = Math.min(room - AUX_PTR_BYTES, data.length() - 1);
    header =
        header(mode, flags | HAS_AUX_PTR, sent.address(), adi, pointer(sent, CHAIN_UNITS), power);
    write(
        micros,
        radioChannel,
        AUX_ADV_IND,
        EXTENDED | RANDOM_ADDRESS,
        Bytes.concat(header, data.slice(0, split)));
    write(
        micros + CHAIN_UNITS * UNIT_MICROS,
        radioChannel,
        AUX_CHAIN_IND,
        EXTENDED,
        Bytes.concat(header(0, HAS_ADI, adi), data.slice(split)));
  }

  private static Bytes header(int mode, int flags, Bytes... fields) {
    Bytes all = Bytes.concat(fields);
    return Bytes.concat(Bytes.of((byte) (mode << 6 | (1 + all.length())), (byte) flags), all);
  }

  private static Bytes pointer(Transmission sent, int units) {
    return Bytes.of((byte) sent.channel(), (byte) units, (byte) 0);
  }

  private void write(long micros, int radioChannel, int flags, int type, Bytes payload)
      throws IOException {
    Bytes pdu = Bytes.concat(Bytes.of((byte) type, (byte) payload.length()), payload);
    int crc = Crc24.of(pdu, 0, pdu.length());
    ByteBuffer packet = ByteBuffer.allocate(17 + pdu.length()).order(ByteOrder.LITTLE_ENDIAN);
    packet.put((byte) radioChannel).put(Transmission.SIGNAL_DBM).putShort((short) 0);
    packet.putInt(ACCESS_ADDRESS).putShort((short) flags);
    packet.putInt(ACCESS_ADDRESS).put(pdu.toArray()).putShort((short) crc).put((byte) (crc >> 16));
    out.packet(micros, Bytes.of(packet.array()));
  }
}
