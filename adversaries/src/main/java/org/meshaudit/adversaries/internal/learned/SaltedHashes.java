package org.meshaudit.adversaries.internal.learned;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.bouncycastle.crypto.digests.Blake2sDigest;
import org.bouncycastle.crypto.digests.MD5Digest;
import org.bouncycastle.crypto.digests.SHA1Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA3Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * Looks in the last message for a hint: a hash of something public with a salt from the frame
 * itself. Either of the two may come first, or be the key of an HMAC or of BLAKE2.
 *
 * @param known the public values, by the end of their names
 * @param whose the start of those names
 */
record SaltedHashes(Function<View, Map<String, Bytes>> known, String whose) implements Features {
  private static final int[] SALT_BYTES = {4, 8, 12, 16, 24, 32};

  @Override
  public int mostPairs() {
    return 40;
  }

  @Override
  public void measure(View view, Sheet sheet) {
    Bytes frame =
        view.messages().stream()
            .reduce((earlier, later) -> later)
            .map(Sighting::frame)
            .orElse(Bytes.EMPTY);
    List<Digest> digests =
        List.of(
            new SHA256Digest(),
            new SHA512Digest(),
            new SHA1Digest(),
            new MD5Digest(),
            new SHA3Digest(256),
            new Blake2bDigest(256),
            new Blake2bDigest(512),
            new Blake2sDigest(256));
    known
        .apply(view)
        .forEach(
            (name, value) -> {
              for (int length : SALT_BYTES) {
                for (int from : starts(view.survey(), frame, length)) {
                  byte[] salt = frame.slice(from, from + length).toArray();
                  String salted = "its bytes " + from + " to " + (from + length - 1);
                  hashes(
                      digests,
                      salt,
                      value.toArray(),
                      (hash, first) ->
                          match(frame, first, hash + salted + " and " + whose + name, sheet));
                  hashes(
                      digests,
                      value.toArray(),
                      salt,
                      (hash, first) ->
                          match(frame, first, hash + whose + name + " and " + salted, sheet));
                }
              }
            });
  }

  /** A salt starts near the frame's start, near where random bytes start, or ends the frame. */
  private static int[] starts(Survey survey, Bytes frame, int length) {
    List<Survey.ByteRole> roles = survey.roles();
    IntStream runs =
        IntStream.range(0, roles.size())
            .filter(
                at ->
                    roles.get(at) == Survey.ByteRole.RANDOM
                        && (at == 0 || roles.get(at - 1) != Survey.ByteRole.RANDOM))
            .limit(2)
            .flatMap(at -> IntStream.of(at, at + 1, at + 2, at + 4, at + 8));
    return IntStream.concat(runs, IntStream.of(0, frame.length() - length))
        .filter(from -> from >= 0 && from + length <= frame.length())
        .distinct()
        .toArray();
  }

  /** Gives the first byte of each hash of {@code one} and then {@code other}. */
  private static void hashes(
      List<Digest> digests, byte[] one, byte[] other, BiConsumer<String, Byte> firstByte) {
    byte[] out = new byte[64];
    for (Digest digest : digests) {
      String name =
          digest.getAlgorithmName()
              + (digest instanceof Blake2bDigest ? "-" + 8 * digest.getDigestSize() : "")
              + " of ";
      digest.reset();
      digest.update(one, 0, one.length);
      digest.update(other, 0, other.length);
      digest.doFinal(out, 0);
      firstByte.accept(name, out[0]);
      if (digest instanceof Blake2bDigest && one.length <= 64) {
        Digest keyed = new Blake2bDigest(one, digest.getDigestSize(), null, null);
        keyed.update(other, 0, other.length);
        keyed.doFinal(out, 0);
        firstByte.accept("keyed " + name, out[0]);
      } else {
        HMac mac = new HMac(digest);
        mac.init(new KeyParameter(one));
        mac.update(other, 0, other.length);
        mac.doFinal(out, 0);
        firstByte.accept("HMAC-" + name, out[0]);
      }
    }
  }

  private static void match(Bytes frame, byte value, String hash, Sheet sheet) {
    for (int at = 0; at < frame.length(); at++) {
      if (frame.get(at) == (value & 0xff)) {
        sheet.row("whether byte {i} of the last message starts the " + hash, at + 1)[at] = 1;
      }
    }
  }
}
