package org.meshaudit.adversaries.internal.learned;

import java.util.List;
import org.meshaudit.adversaries.internal.Fingerprints;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/**
 * Matches between the first long frames on the air and public keys, their hashes, or salted hashes
 * of a key or a known text.
 */
final class KeyLens implements Lens {
  private static final int[] SALT_BYTES = {4, 8, 12, 16, 32};
  private static final int LONGEST_HEADER = 3;

  private record Plain(Party owner, String form, boolean last) implements Row {
    @Override
    public String describe(int index) {
      return "whether byte "
          + index
          + " of the first long frame is the "
          + (last ? "last" : "first")
          + " byte of "
          + owner
          + "'s "
          + form;
    }
  }

  private record Salted(String which, String key, int from, int to, boolean saltFirst)
      implements Row {
    @Override
    public String describe(int index) {
      String salt = "its bytes " + from + " to " + (to - 1);

      return "whether byte "
          + index
          + " of the "
          + which
          + " long frame starts the SHA-256 of "
          + (saltFirst ? salt + " and " + key : key + " and " + salt);
    }
  }

  @Override
  public void look(View view, Sheet sheet) {
    List<Party> honest = Lens.honest(view);
    List<Bytes> frames = Traffic.longFrames(view, honest.get(0));
    Bytes frame = frames.isEmpty() ? Bytes.EMPTY : frames.get(0);
    // The last party is the one to whom the scenes write when b = 1.
    Party owner = honest.get(honest.size() - 1);
    Fingerprints.of(view.key(owner))
        .forEach(
            (form, name) -> {
              if (name.length() > 0) {
                match(frame, name.get(0), new Plain(owner, form, false), sheet);
                match(frame, name.get(name.length() - 1), new Plain(owner, form, true), sheet);
              }
            });
    Fingerprints.parts(view.key(owner))
        .forEach((part, key) -> salted(frame, "first", owner + "'s " + part, key, sheet));
    if (frames.size() > 1) {
      salted(
          frames.get(1),
          "second",
          "a text of zeros",
          Bytes.repeat(0, view.traits().textBytes()),
          sheet);
    }
  }

  private static void salted(Bytes frame, String which, String name, Bytes key, Sheet sheet) {
    for (int from = 0; from <= LONGEST_HEADER; from++) {
      for (int length : SALT_BYTES) {
        if (from + length <= frame.length()) {
          Bytes salt = frame.slice(from, from + length);
          match(
              frame,
              Sha256.of(Bytes.concat(salt, key)).get(0),
              new Salted(which, name, from, from + length, true),
              sheet);
          match(
              frame,
              Sha256.of(Bytes.concat(key, salt)).get(0),
              new Salted(which, name, from, from + length, false),
              sheet);
        }
      }
    }
  }

  private static void match(Bytes frame, int value, Row row, Sheet sheet) {
    for (int at = 0; at < frame.length(); at++) {
      if (frame.get(at) == value) {
        sheet.counters(row, at + 1)[at] = 1;
      }
    }
  }
}
