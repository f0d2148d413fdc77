package org.meshaudit.adversaries.internal.learned;

import java.util.List;
import org.bouncycastle.math.ec.rfc7748.X25519Field;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.adversaries.internal.cover.Silence;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** An ephemeral key is on its curve, and random bytes in its place are so only half of the time. */
final class CurveLens implements Lens {
  private static final int KEY_BYTES = 32;
  private static final int LONGEST_HEADER = 20;
  private static final int MONTGOMERY_A = 486_662;

  private record OnCurve() implements Row {
    @Override
    public String describe(int index) {
      return "whether the 32 bytes from byte "
          + index
          + " of the first long frame after a query are a point on Curve25519";
    }
  }

  @Override
  public void look(View view, Sheet sheet) {
    List<Sighting> seen = Traffic.longOnes(view, view.from(Lens.honest(view).get(0)));
    // Some scenes open with a control phase, which is the same in both worlds.
    byte[] frame =
        seen.stream()
            .filter(each -> !each.phase().equals(Silence.IDLE))
            .findFirst()
            .map(Sighting::frame)
            .orElse(Bytes.EMPTY)
            .toArray();
    int[] counters = sheet.counters(new OnCurve(), LONGEST_HEADER + 1);
    for (int at = 0; at <= Math.min(LONGEST_HEADER, frame.length - KEY_BYTES); at++) {
      counters[at] = isOnCurve(frame, at) ? 1 : 0;
    }
  }

  /** Returns whether u (u (u + A) + 1) is a square. */
  private static boolean isOnCurve(byte[] frame, int at) {
    int[] one = X25519Field.create();
    X25519Field.one(one);
    int[] u = X25519Field.create();
    X25519Field.decode255(frame, at, u, 0);
    int[] right = X25519Field.create();
    X25519Field.mul(one, MONTGOMERY_A, right);
    X25519Field.add(right, u, right);
    X25519Field.mul(right, u, right);
    X25519Field.addOne(right);
    X25519Field.mul(right, u, right);
    return X25519Field.sqrtRatioVar(right, one, X25519Field.create());
  }
}
