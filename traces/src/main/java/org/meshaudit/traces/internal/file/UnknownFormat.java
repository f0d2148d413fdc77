package org.meshaudit.traces.internal.file;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;

/** Names what a file is when it is not a capture, so that the error can say what to do next. */
final class UnknownFormat {
  private static final String KNOWN = "The formats read are btsnoop, pcap, pcapng and PacketLogger";
  private static final String FULL_LOG =
      "Its btsnooz summary cuts packets short, so the full snoop log is needed: turn on \"Bluetooth"
          + " HCI snoop log\" in Developer options and give btsnoop_hci.log";

  private UnknownFormat() {}

  static String describe(ByteBuffer head) {
    byte[] bytes = new byte[head.limit()];
    head.get(0, bytes);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (text.isEmpty()) {
      return "the file is empty";
    }
    if (text.contains("BTSNOOP_LOG_SUMMARY") || text.contains("== dumpstate")) {
      return "this is the text of an Android bug report. " + FULL_LOG;
    }
    if (text.startsWith("PK\3\4")) {
      return "this is a zip archive. Unpack it; in an Android bug report, look for btsnoop_hci.log";
    }
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(8, bytes.length));
    return "unknown format: " + guess(start, text) + "starts with " + start + ". " + KNOWN;
  }

  private static String guess(String start, String text) {
    Map<String, String> packers =
        Map.of(
            "28b52ffd",
            "zstd",
            "04224d18",
            "lz4",
            "fd377a58",
            "xz",
            "425a68",
            "bzip2",
            "1f8b",
            "gzip twice");
    for (Map.Entry<String, String> packer : packers.entrySet()) {
      if (start.startsWith(packer.getKey())) {
        return "it is compressed with " + packer.getValue() + " (unpack it first) and ";
      }
    }
    boolean printable = text.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
    return printable || start.startsWith("fffe") ? "it looks like text and " : "it ";
  }
}
