package org.meshaudit.adversaries.internal.learned;

import java.util.List;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** Equality and XOR between frames, and repeated blocks within one. */
final class RepeatLens implements Lens {
  private static final int COMPARED = 4;
  private static final int MASKED_BYTES = 96;
  private static final int[] BLOCKS = {8, 16};

  private record Equal(Party party, int one, int other) implements Row {
    @Override
    public String describe(int index) {
      return "whether byte "
          + index
          + " is equal in "
          + party
          + "'s long frames "
          + (one + 1)
          + " and "
          + (other + 1);
    }
  }

  private record AnyEqual(Party party, boolean fromEnd) implements Row {
    @Override
    public String describe(int index) {
      return "the number of pairs of "
          + party
          + "'s long frames in which byte "
          + index
          + (fromEnd ? " from the end" : "")
          + " is equal";
    }
  }

  private record Xor(Party party, int one) implements Row {
    @Override
    public String describe(int index) {
      return "whether bit "
          + index % 8
          + " of byte "
          + index / 8
          + " differs between "
          + party
          + "'s long frames "
          + (one + 1)
          + " and "
          + (one + 2);
    }
  }

  private record SameLength(Party party, int one) implements Row {
    @Override
    public String describe(int index) {
      return "whether "
          + party
          + "'s long frames "
          + (one + 1)
          + " and "
          + (index + 1)
          + " have the same length";
    }
  }

  private record Masked(int mask) implements Row {
    @Override
    public String describe(int index) {
      return "whether byte "
          + index
          + " XOR byte "
          + mask
          + " is equal in the first two long frames";
    }
  }

  private record Blocks(Party party) implements Row {
    @Override
    public String describe(int index) {
      return "the number of bytes in "
          + party
          + "'s long frames that recur "
          + BLOCKS[index]
          + " bytes on";
    }
  }

  @Override
  public void look(View view, Sheet sheet) {
    for (Party party : Lens.honest(view)) {
      List<Bytes> frames =
          Traffic.longOnes(view, view.from(party)).stream()
              .map(Sighting::frame)
              .limit(3 * COMPARED)
              .toList();
      for (int one = 0; one < frames.size(); one++) {
        blocks(frames.get(one), sheet.counters(new Blocks(party), BLOCKS.length));
        for (int other = one + 1; other < frames.size(); other++) {
          compare(party, one, other, frames, sheet);
        }
      }
      if (frames.size() > 1 && party.equals(Lens.honest(view).get(0))) {
        masks(frames.get(0), frames.get(1), sheet);
      }
    }
  }

  private static void compare(Party party, int one, int other, List<Bytes> frames, Sheet sheet) {
    Bytes a = frames.get(one);
    Bytes b = frames.get(other);
    int length = Math.min(a.length(), b.length());
    sheet.counters(new SameLength(party, one), other + 1)[other] = a.length() == b.length() ? 1 : 0;
    int[] pair =
        other < COMPARED ? sheet.counters(new Equal(party, one, other), length) : new int[length];
    int[] any = sheet.counters(new AnyEqual(party, false), length);
    int[] fromEnd = sheet.counters(new AnyEqual(party, true), length);
    for (int at = 0; at < length; at++) {
      pair[at] = a.get(at) == b.get(at) ? 1 : 0;
      any[at] += pair[at];
      fromEnd[at] += a.get(a.length() - 1 - at) == b.get(b.length() - 1 - at) ? 1 : 0;
    }
    if (other == one + 1 && other < COMPARED - 1) {
      int[] bits = sheet.counters(new Xor(party, one), 8 * length);
      for (int bit = 0; bit < 8 * length; bit++) {
        bits[bit] = (a.get(bit / 8) ^ b.get(bit / 8)) >> (bit % 8) & 1;
      }
    }
  }

  /** Finds a constant that hides under a byte which is itself in the frame, such as a nonce's. */
  private static void masks(Bytes a, Bytes b, Sheet sheet) {
    int length = Math.min(MASKED_BYTES, Math.min(a.length(), b.length()));
    for (int mask = 0; mask < length; mask++) {
      int change = a.get(mask) ^ b.get(mask);
      for (int at = mask + 1; change != 0 && at < length; at++) {
        if ((a.get(at) ^ b.get(at)) == change) {
          sheet.counters(new Masked(mask), at + 1)[at] = 1;
        }
      }
    }
  }

  private static void blocks(Bytes frame, int[] counters) {
    for (int i = 0; i < BLOCKS.length; i++) {
      for (int at = BLOCKS[i]; at < frame.length(); at++) {
        counters[i] += frame.get(at) == frame.get(at - BLOCKS[i]) ? 1 : 0;
      }
    }
  }
}
