package org.meshaudit.reports.internal.story;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.reports.internal.Numbers;

/**
 * The telling bytes of a failure.
 *
 * @param caption what the marks mean
 */
public record TellingBytes(String caption, List<Dump> dumps) {
  /** A frame with some of its bytes marked. */
  public record Dump(String title, Bytes frame, BitSet marked) {
    private static final int WIDTH = 16;
    private static final int MAX_LINES = 16;

    /** One byte in hex. */
    public record Cell(String hex, boolean isMarked) {}

    /** The bytes from one offset on. */
    public record Line(int offset, List<Cell> cells) {
      public String address() {
        return String.format(Locale.ROOT, "%4d", offset);
      }
    }

    /** Returns the whole of a BLE frame, and of a longer one the part where the marks begin. */
    public List<Line> lines() {
      int count = (frame.length() + WIDTH - 1) / WIDTH;
      int first = Math.max(0, Math.min(marked.nextSetBit(0) / WIDTH - 1, count - MAX_LINES));
      return IntStream.range(first, Math.min(count, first + MAX_LINES))
          .mapToObj(line -> line(line * WIDTH))
          .toList();
    }

    public String heading() {
      return title
          + " ("
          + Numbers.counted(frame.length(), "byte")
          + (frame.length() > WIDTH * MAX_LINES ? ", in part)" : ")");
    }

    private Line line(int offset) {
      return new Line(
          offset,
          IntStream.range(offset, Math.min(frame.length(), offset + WIDTH))
              .mapToObj(
                  at -> new Cell(HexFormat.of().toHexDigits((byte) frame.get(at)), marked.get(at)))
              .toList());
    }
  }

  public boolean hasMarks() {
    return dumps.stream().anyMatch(dump -> !dump.marked().isEmpty());
  }

  /** Returns the offsets at which two frames differ, or that only one of them has. */
  static BitSet differences(Bytes one, Bytes other) {
    int shared = Math.min(one.length(), other.length());
    BitSet differing = span(shared, Math.max(one.length(), other.length()));
    for (int at = 0; at < shared; at++) {
      differing.set(at, one.get(at) != other.get(at));
    }
    return differing;
  }

  static BitSet span(int from, int to) {
    BitSet bits = new BitSet();
    bits.set(from, to);
    return bits;
  }
}
