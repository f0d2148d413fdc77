package org.meshaudit.traces.internal.file;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.meshaudit.protocol.Bytes;

/** What an entry of an archive is taken for. */
enum EntryKind {
  SNOOP_LOG,
  /** Android's ring buffer of the latest traffic. */
  BRIEF_LOG,
  /** The text of a bug report, which holds that ring buffer once more. */
  REPORT_TEXT,
  CAPTURE,
  ARCHIVE,
  OTHER;

  /** The longest magic number. */
  static final int HEAD_BYTES = 8;

  private static final Pattern CAPTURE_NAME =
      Pattern.compile(
          "(?is).*(\\.(pcap|pcapng|pklg|btsnoop|cfa|dump)|btsnoo[pz][^/]*\\.log)(\\.last)?(\\.(gz|zst|lz4))?");
  private static final Pattern TEXT_NAME =
      Pattern.compile("(?is)(.*/)?(bugreport|dumpstate)[^/]*\\.txt");
  private static final Pattern ARCHIVE_NAME =
      Pattern.compile("(?is).*\\.(zip|7z|tgz|tar(\\.\\w+)?)");

  /** Makers give a log many names, so the content decides where it can. */
  static EntryKind of(String name, byte[] head) {
    // macOS stores the attributes of each file beside it, under nearly its name.
    if (name.startsWith("__MACOSX/") || name.startsWith("._") || name.contains("/._")) {
      return OTHER;
    }
    int magic = head.length < Integer.BYTES ? 0 : ByteBuffer.wrap(head).getInt();
    if (Bytes.of(Arrays.copyOf(head, 8)).equals(Bytes.utf8("btsnoop\0"))) {
      return name.contains("btsnooz") ? BRIEF_LOG : SNOOP_LOG;
    } else if (magic == Pcapng.SECTION
        || Pcap.knows(magic)
        || Pcap.knows(Integer.reverseBytes(magic))
        || CAPTURE_NAME.matcher(name).matches()) {
      return CAPTURE;
    } else if (TEXT_NAME.matcher(name).matches() && !name.contains("dumpstate_")) {
      return REPORT_TEXT;
    }
    return ARCHIVE_NAME.matcher(name).matches() ? ARCHIVE : OTHER;
  }

  boolean holdsRecords() {
    return this != ARCHIVE && this != OTHER;
  }
}
