package org.meshaudit.cli.internal.demo.story;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.RadioAddress;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.traces.internal.air.Crc24;
import org.meshaudit.traces.internal.file.PcapngWriter;

/**
 * Logs each advertisement as a link-layer sniffer would: a pointer, then the PDU that it points to.
 */
final class DemoSniffer {
  private static final int LE_LL_WITH_PHDR = 256;
  private static final int ACCESS_ADDRESS = 0x8e89bed6;

  /** Dewhitened, with a valid access address and CRC. */
  private static final int PRIMARY_FLAGS = 0x0c11;

  private static final int AUXILIARY_FLAGS = PRIMARY_FLAGS | 0x0080;

  /** The header of {@code ADV_EXT_IND}, and of its fields ADI and AuxPtr. */
  private static final Bytes POINTER_START = Bytes.fromHex("07070618");

  /** Secondary channel 0, which is radio channel 1, after 30 units of 30 microseconds. */
  private static final Bytes AUX_PTR = Bytes.fromHex("001e00");

  private static final int AUX_MICROS = 900;
  private static final int EVENT_MICROS = 3500;

  /** An extended PDU from a random address. */
  private static final byte AUX_TYPE = 0x47;

  /** The extended header of {@code AUX_ADV_IND} with the fields AdvA and ADI. */
  private static final Bytes AUX_HEADER = Bytes.fromHex("0909");

  private final PcapngWriter out;
  private long freeFromMicros;

  DemoSniffer(OutputStream out) throws IOException {
    this.out = new PcapngWriter(out, LE_LL_WITH_PHDR, "Simulated by meshaudit demo");
  }

  /** Logs one advertising event, as soon as the air is free. */
  void advertise(Instant when, RadioAddress from, Bytes data) throws IOException {
    long micros = Math.max(freeFromMicros, ChronoUnit.MICROS.between(Instant.EPOCH, when));
    freeFromMicros = micros + EVENT_MICROS;
    // The data id must change with the data, and a counter would link a device across distancing.
    Bytes adi = lowFirst(Sha256.of(data).asBuffer().getShort() & 0xfff, 2);
    log(micros, 0, PRIMARY_FLAGS, Bytes.concat(POINTER_START, adi, AUX_PTR));
    Bytes payload = Bytes.concat(AUX_HEADER, lowFirst(from.bits(), 6), adi, data);
    log(
        micros + AUX_MICROS,
        1,
        AUXILIARY_FLAGS,
        Bytes.concat(Bytes.of(AUX_TYPE, (byte) payload.length()), payload));
  }

  private void log(long micros, int radioChannel, int flags, Bytes pdu) throws IOException {
    Bytes access = lowFirst(ACCESS_ADDRESS, 4);
    Bytes crc = lowFirst(Crc24.of(pdu, 0, pdu.length()), 3);
    out.packet(
        micros,
        Bytes.concat(lowFirst(radioChannel, 4), access, lowFirst(flags, 2), access, pdu, crc));
  }

  private static Bytes lowFirst(long value, int length) {
    return Bytes.of(
            ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(value).array())
        .slice(0, length);
  }
}
