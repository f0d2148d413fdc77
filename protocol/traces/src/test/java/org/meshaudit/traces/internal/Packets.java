package org.meshaudit.traces.internal;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.CaptureSummary;
import org.meshaudit.traces.internal.file.CaptureFile;
import org.meshaudit.traces.internal.sim.Recorder;
import org.meshaudit.traces.internal.sim.RecordingPlan;

/** Builds packets and capture files byte by byte, independently of the writers under test. */
public final class Packets {
  public static final String ALICE = "46:05:04:03:02:01";
  public static final String BOB = "56:15:14:13:12:11";
  public static final Bytes FLAGS = hex("020106");
  public static final Bytes NAME = hex("0409616263");

  /** The advertisements of a capture, and the rest of what the reader says. */
  public record Read(List<Advertisement> all, CaptureSummary reading) {
    /** Returns "frame address data" for each. */
    public List<String> rows() {
      return all.stream().map(one -> row(one.frame(), one.address(), one.data())).toList();
    }
  }

  private Packets() {}

  public static Read read(Bytes file) {
    return read(file, Capture.View.AS_LOGGED);
  }

  public static Read read(Bytes file, Capture.View view) {
    List<Advertisement> all = new ArrayList<>();
    try {
      return new Read(all, Capture.read(List.of(named("trace", file)), view, all::add).get(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  public static CaptureFile named(String name, Bytes file) {
    return CaptureFile.of(name, new ByteArrayInputStream(file.toArray()));
  }

  public static String row(long frame, String address, Bytes data) {
    return frame + "\t" + (address == null ? "-" : address) + "\t" + data;
  }

  public static Bytes hex(String hex) {
    return Bytes.fromHex(hex.replace(" ", ""));
  }

  public static Bytes le(long value, int length) {
    return Bytes.of(
        Arrays.copyOf(
            ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(value).array(), length));
  }

  public static Bytes be(long value, int length) {
    return Bytes.of(ByteBuffer.allocate(8).putLong(value).array()).slice(8 - length);
  }

  public static Bytes join(Bytes... parts) {
    return Bytes.concat(parts);
  }

  public static Bytes address(String address) {
    return le(Long.parseLong(address.replace(":", ""), 16), 6);
  }

  /** Returns 245 bytes of service data that differ with {@code seed}. */
  public static Bytes longData(int seed) {
    byte[] frame = new byte[241];
    new SplittableRandom(seed).nextBytes(frame);
    return join(hex("f41601ff"), Bytes.of(frame));
  }

  public static Bytes legacyReport(int type, String from, Bytes data) {
    return join(le(type, 1), hex("01"), address(from), le(data.length(), 1), data, hex("c0"));
  }

  public static Bytes extendedReport(int type, String from, Bytes data) {
    return join(
        le(type, 2),
        hex("01"),
        address(from),
        hex("0101007fc0 0000 00 000000000000"),
        le(data.length(), 1),
        data);
  }

  /** Returns an LE meta event with its UART byte. */
  public static Bytes event(int subevent, Bytes... reports) {
    Bytes body = join(le(subevent, 1), le(reports.length, 1), join(reports));
    return join(hex("043e"), le(body.length(), 1), body);
  }

  public static Bytes command(int opcode, Bytes... parts) {
    return join(hex("01"), le(opcode, 2), le(join(parts).length(), 1), join(parts));
  }

  /** Returns a link-layer packet, with a CRC computed bit by bit as the specification draws it. */
  public static Bytes pdu(int header, Bytes... payload) {
    Bytes pdu = join(le(header, 1), le(join(payload).length(), 1), join(payload));
    int register = 0x555555;
    for (int bit = 0; bit < 8 * pdu.length(); bit++) {
      int feedback = (register >> 23 ^ pdu.get(bit / 8) >> bit % 8) & 1;
      register = (register << 1 & 0xffffff) ^ (feedback * 0x65b);
    }
    return join(hex("d6be898e"), pdu, le(Integer.reverse(register) >>> 8, 3));
  }

  public static Bytes extendedPdu(String from, int adi, int nextChannel, Bytes data) {
    return extendedPdu(from, adi, nextChannel, 3000, data);
  }

  /** Returns an extended PDU. The address may be null, and a next channel of -1 means none. */
  public static Bytes extendedPdu(
      String from, int adi, int nextChannel, int offsetMicros, Bytes data) {
    Bytes fields =
        join(
            from == null ? Bytes.EMPTY : address(from),
            le(adi, 2),
            nextChannel < 0 ? Bytes.EMPTY : le(nextChannel | (offsetMicros / 30) << 8, 3));
    int flags = (from == null ? 0 : 1) | 8 | (nextChannel < 0 ? 0 : 0x10);
    return pdu(0x47, le(1 + fields.length(), 1), le(flags, 1), fields, data);
  }

  public static Bytes pcap(int linkType, Bytes... packets) {
    Bytes file = join(hex("d4c3b2a1 02000400 00000000 00000000 ffff0000"), le(linkType, 4));
    for (int i = 0; i < packets.length; i++) {
      file =
          join(
              file,
              le(0, 4),
              le(1000L * i, 4),
              le(packets[i].length(), 4),
              le(packets[i].length(), 4),
              packets[i]);
    }
    return file;
  }

  /** Returns a btsnoop file that stores at most {@code limit} bytes of each packet. */
  public static Bytes btsnoop(int datalink, int flags, int limit, Bytes... packets) {
    Bytes file = join(Bytes.utf8("btsnoop\0"), be(1, 4), be(datalink, 4));
    for (Bytes packet : packets) {
      Bytes stored = packet.slice(0, Math.min(limit, packet.length()));
      file =
          join(
              file,
              be(packet.length(), 4),
              be(stored.length(), 4),
              be(flags, 4),
              be(0, 4),
              be(0x00dcddb30f2f8000L, 8),
              stored);
    }
    return file;
  }

  /** Returns an archive with its entries in the order of their names. */
  public static Bytes zip(Map<String, Bytes> entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, Bytes> entry : new TreeMap<>(entries).entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().toArray());
      }
    }
    return Bytes.of(packed.toByteArray());
  }

  /** Returns the text of an Android bug report whose btsnooz summary holds these records. */
  public static Bytes bugReport(int version, long lastTime, Bytes records) throws IOException {
    ByteArrayOutputStream summary = new ByteArrayOutputStream();
    summary.write(join(le(version, 1), le(lastTime, 8)).toArray());
    try (OutputStream out = new DeflaterOutputStream(summary)) {
      out.write(records.toArray());
    }
    return Bytes.utf8(
        "== dumpstate: 2026\n--- BEGIN:BTSNOOP_LOG_SUMMARY (9 bytes in) ---\n"
            + Base64.getMimeEncoder().encodeToString(summary.toByteArray())
            + "\n--- END:BTSNOOP_LOG_SUMMARY ---\nmore\n");
  }

  /** Returns the btsnooz record of a command or event that has its UART byte. */
  public static Bytes snoozed(int version, long delay, Bytes uart) {
    Bytes length = le(uart.length(), 2);
    Bytes type = hex(uart.get(0) == 1 ? "20" : "10");
    return join(length, version == 1 ? Bytes.EMPTY : length, le(delay, 4), type, uart.slice(1));
  }

  /** Returns an hcidump record, at 5 s and 7 µs. */
  public static Bytes dumped(int direction, Bytes uart) {
    return join(le(uart.length(), 2), le(direction, 2), le(5, 4), le(7, 4), uart);
  }

  public static Bytes gzip(Bytes file) throws IOException {
    return pack(file, GZIPOutputStream::new);
  }

  public static Bytes zstd(Bytes file) throws IOException {
    return pack(file, ZstdOutputStream::new);
  }

  public static Bytes lz4(Bytes file) throws IOException {
    return pack(file, FramedLZ4CompressorOutputStream::new);
  }

  private interface Packer {
    OutputStream onto(OutputStream out) throws IOException;
  }

  private static Bytes pack(Bytes file, Packer packer) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = packer.onto(packed)) {
      out.write(file.toArray());
    }
    return Bytes.of(packed.toByteArray());
  }

  public static Bytes record(RecordingPlan plan, Recorder.Format format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Recorder.record(plan, format, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Bytes.of(out.toByteArray());
  }
}
