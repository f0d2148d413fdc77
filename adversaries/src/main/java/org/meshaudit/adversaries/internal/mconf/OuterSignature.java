package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.stream.Stream;
import org.meshaudit.adversaries.internal.Fingerprints;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.cipher.Signatures;

/** A signature that anyone can check tells anyone what it covers. */
public final class OuterSignature implements Distinguisher {
  private static final int LONGEST_HEADER = 4;

  @Override
  public String id() {
    return "mconf/outer-signature";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or to Carol. Eve tries each end of the frame as an Ed25519 signature by Alice over Carol's key and the rest.";
  }

  @Override
  public Scene scene() {
    return Receivers.SCENE;
  }

  @Override
  public boolean guess(View view) {
    Bytes frame = Traffic.longFrames(view, ALICE).stream().findFirst().orElse(Bytes.EMPTY);
    int last = frame.length() - Signatures.BYTES;
    for (int header = 0; header <= Math.min(LONGEST_HEADER, last); header++) {
      int body = header + Signatures.BYTES;
      if (namesCarol(view, frame.slice(last), frame.slice(header, last))
          || namesCarol(view, frame.slice(header, body), frame.slice(body))) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesCarol(View view, Bytes signature, Bytes rest) {
    // A signature ends in a scalar below 2^253, which rules out most candidates for free.
    return signature.get(Signatures.BYTES - 1) < 0x10
        && Fingerprints.parts(view.key(CAROL)).values().stream()
            .flatMap(
                carol -> Stream.of(carol, Bytes.concat(carol, rest), Bytes.concat(rest, carol)))
            .anyMatch(
                signed ->
                    Fingerprints.parts(view.key(ALICE)).values().stream()
                        .anyMatch(key -> Signatures.verify(key, signed, signature)));
  }
}
