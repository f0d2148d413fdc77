package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.util.List;

/** A file that holds others. No entry is ever written out under its own name. */
interface Archive {
  int MAX_ENTRIES = 65_535;
  int MAX_CAPTURES = 64;

  /** The most that goes through temporary files. */
  long MAX_SPOOLED_BYTES = 2L << 30;

  /** One file that is not empty. Only a capture, or the sole entry, need be possible to open. */
  record Entry(String name, long size, EntryKind kind, CaptureFile.Opener opener) {}

  /** Returns "zip" or "tar". */
  String format();

  List<Entry> entries() throws IOException;

  UnpackLimit limit();

  void close();
}
