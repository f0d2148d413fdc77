package org.meshaudit.traces.internal.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;

/** Names a file that has no capture's magic number, so that an error can say what to do next. */
final class UnknownFormat {
  static final String FULL_LOG =
      "The full snoop log is needed: turn on \"Bluetooth HCI snoop log\" in Developer options, turn"
          + " Bluetooth off and on, and take the bug report as a zip";

  private static final String KNOWN =
      "The formats read are btsnoop, pcap, pcapng, PacketLogger, hcidump and Android's bug reports";
  private static final Map<String, String> OTHER_PACKERS =
      Map.of("fd377a58", "xz", "425a68", "bzip2", "377abcaf", "7-Zip");
  private static final int SMARTRF_RECORD_BYTES = 271;

  private final ByteBuffer head;
  private final String text;
  private final String start;

  UnknownFormat(ByteBuffer peeked) {
    byte[] bytes = new byte[peeked.limit()];
    peeked.get(0, bytes);
    head = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    text = new String(bytes, StandardCharsets.ISO_8859_1);
    start = HexFormat.of().formatHex(bytes, 0, Math.min(8, bytes.length));
  }

  /** TI's records have one size, and start with flags, a running number, a time and a length. */
  boolean isSmartRf() {
    if (head.limit() < SMARTRF_RECORD_BYTES) {
      return false;
    }
    int records = Math.min(4, head.limit() / SMARTRF_RECORD_BYTES);
    for (int i = 0; i < records; i++) {
      int at = i * SMARTRF_RECORD_BYTES;
      if ((head.get(at) & 0xe0) != 0
          || head.getInt(at + 1) != head.getInt(1) + i
          || head.getChar(at + 13) == 0
          || head.getChar(at + 13) > 256) {
        return false;
      }
    }
    return records > 1 || (head.limit() == SMARTRF_RECORD_BYTES && head.getInt(1) == 1);
  }

  boolean mayBeBugReport() {
    return !isZip() && (isText() || isBugReport());
  }

  String describe() {
    if (isSmartRf()) {
      return "this is a .psd file of TI's SmartRF Packet Sniffer. Convert it to pcap, as with"
          + " tibtle2pcap.py from github.com/joswr1ght/tibtle2pcap";
    }
    if (isZip()) {
      return "this is a zip archive inside an archive or a compressed file. Unpack the outer one";
    }
    if (text.startsWith("ustar", 257)) {
      return "this is a tar archive inside an archive. Unpack the outer one";
    }
    if (isBugReport()) {
      return "this is the text of an Android bug report, with no btsnooz summary. " + FULL_LOG;
    }
    return "unknown format: it " + guess() + "starts with " + start + ". " + KNOWN;
  }

  private String guess() {
    Compression inner = Compression.of(start);
    if (inner != null) {
      return "is compressed a second time, with " + inner + " (unpack it first) and ";
    }
    for (Map.Entry<String, String> packer : OTHER_PACKERS.entrySet()) {
      if (start.startsWith(packer.getKey())) {
        return "is compressed with " + packer.getValue() + " (unpack it first) and ";
      }
    }
    return isText() ? "looks like text and " : "";
  }

  private boolean isZip() {
    return text.startsWith("PK\3\4") || text.startsWith("PK\5\6");
  }

  private boolean isBugReport() {
    return text.contains(Btsnooz.BEGIN) || text.contains("== dumpstate");
  }

  /** Logs hold stray control characters, so only the start counts. */
  private boolean isText() {
    return start.startsWith("fffe")
        || text.chars().limit(256).allMatch(c -> c >= ' ' || Character.isWhitespace(c));
  }
}
