package org.meshaudit.adversaries.internal.learned;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;

/** Bits and bytes by offset. */
final class ContentLens implements Lens {
  private static final int HEADER_BYTES = 4;
  private static final int TRAILER_BYTES = 16;
  private static final int SINGLED_OUT = 3;

  /** Some of a party's frames: the long or the short ones of a phase, or one long one. */
  private record Group(Party party, String phase, boolean isLong, int ordinal) {
    @Override
    public String toString() {
      return ordinal > 0
          ? "times that " + party + "'s long frame " + ordinal + " has"
          : party + "'s " + (isLong ? "long" : "short") + " frames" + Lens.during(phase) + " with";
    }
  }

  private record Bits(Group group, boolean fromEnd) implements Row {
    @Override
    public String describe(int index) {
      return "the number of "
          + group
          + " bit "
          + index % 8
          + " of byte "
          + index / 8
          + (fromEnd ? " from the end" : "")
          + " set";
    }
  }

  private record Values(Group group) implements Row {
    @Override
    public String describe(int index) {
      return "the number of " + group + " the value " + index % 256 + " in byte " + index / 256;
    }
  }

  private record Anywhere(Party party) implements Row {
    @Override
    public String describe(int index) {
      return "the number of bytes of value " + index + " in " + party + "'s frames";
    }
  }

  @Override
  public void look(View view, Sheet sheet) {
    for (Party party : Lens.honest(view)) {
      List<Sighting> all = view.from(party);
      Set<Sighting> longOnes = new HashSet<>(Traffic.longOnes(view, all));
      int ordinal = 0;
      for (Sighting seen : all) {
        boolean isLong = longOnes.contains(seen);
        byte[] frame = seen.frame().toArray();
        for (String phase : Lens.spans(seen)) {
          count(frame, new Group(party, phase, isLong, 0), sheet);
        }
        if (isLong && ++ordinal <= SINGLED_OUT) {
          addBits(
              frame,
              frame.length,
              false,
              sheet.counters(
                  new Bits(new Group(party, "", true, ordinal), false), 8 * frame.length));
        }
        int[] values = sheet.counters(new Anywhere(party), 256);
        for (byte value : frame) {
          values[value & 0xff]++;
        }
      }
    }
  }

  private static void count(byte[] frame, Group group, Sheet sheet) {
    addBits(frame, frame.length, false, sheet.counters(new Bits(group, false), 8 * frame.length));
    int trailer = Math.min(TRAILER_BYTES, frame.length);
    addBits(frame, trailer, true, sheet.counters(new Bits(group, true), 8 * trailer));
    if (group.phase().isEmpty()) {
      int[] values = sheet.counters(new Values(group), 256 * HEADER_BYTES);
      for (int at = 0; at < Math.min(HEADER_BYTES, frame.length); at++) {
        values[256 * at + (frame[at] & 0xff)]++;
      }
    }
  }

  private static void addBits(byte[] frame, int bytes, boolean fromEnd, int[] counters) {
    for (int at = 0; at < bytes; at++) {
      int value = frame[fromEnd ? frame.length - 1 - at : at];
      for (int bit = 0; bit < 8; bit++) {
        counters[8 * at + bit] += value >> bit & 1;
      }
    }
  }
}
