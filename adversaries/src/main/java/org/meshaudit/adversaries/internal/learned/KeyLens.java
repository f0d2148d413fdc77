package org.meshaudit.adversaries.internal.learned;

import java.util.List;
import org.meshaudit.adversaries.internal.Fingerprints;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/**
 * Matches between the first long frame on the air and public keys, their hashes and salted hashes.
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

  private record Salted(Party owner, String part, int from, int to, boolean saltFirst)
      implements Row {
    @Override
    public String describe(int index) {
      String salt = "its bytes " + from + " to " + (to - 1);
      String key = owner + "'s " + part;
      return "whether byte "
          + index
          + " of the first long frame starts the SHA-256 of "
          + (saltFirst ? salt + " and " + key : key + " and " + salt);
    }
  }

  @Override
  public void look(View view, Sheet sheet) {
    List<Party> honest = Lens.honest(view);
    Bytes frame = Traffic.longFrames(view, honest.get(0)).stream().findFirst().orElse(Bytes.EMPTY);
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
        .forEach((part, key) -> salted(frame, owner, part, key, sheet));
  }

  private static void salted(Bytes frame, Party owner, String part, Bytes key, Sheet sheet) {
    for (int from = 0; from <= LONGEST_HEADER; from++) {
      for (int length : SALT_BYTES) {
        if (from + length <= frame.length()) {
          Bytes salt = frame.slice(from, from + length);
          match(
              frame,
              Sha256.of(Bytes.concat(salt, key)).get(0),
              new Salted(owner, part, from, from + length, true),
              sheet);
          match(
              frame,
              Sha256.of(Bytes.concat(key, salt)).get(0),
              new Salted(owner, part, from, from + length, false),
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
