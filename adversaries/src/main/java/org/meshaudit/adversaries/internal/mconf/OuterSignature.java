package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** A signature that anyone can check tells anyone what it covers. */
public final class OuterSignature implements Distinguisher {
  private static final int LONGEST_HEADER = 4;
  private static final int BYTES = Ed25519.SIGNATURE_SIZE;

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
    return view.messages(ALICE, Receivers.CHALLENGES.get(0)).stream()
        .map(view.survey()::ciphertext)
        .anyMatch(
            ciphertext ->
                IntStream.rangeClosed(0, Math.min(LONGEST_HEADER, ciphertext.length() - BYTES))
                    .anyMatch(
                        header -> {
                          int last = ciphertext.length() - BYTES;
                          return namesCarol(
                                  view, ciphertext.slice(last), ciphertext.slice(header, last))
                              || namesCarol(
                                  view,
                                  ciphertext.slice(header, header + BYTES),
                                  ciphertext.slice(header + BYTES));
                        }));
  }

  private static boolean namesCarol(View view, Bytes signature, Bytes rest) {
    // A signature ends in a scalar below 2^253, which rules out most candidates for free.
    return signature.get(BYTES - 1) < 0x10
        && Fingerprints.parts(view.key(CAROL)).values().stream()
            .flatMap(
                carol -> Stream.of(carol, Bytes.concat(carol, rest), Bytes.concat(rest, carol)))
            .anyMatch(
                signed ->
                    Fingerprints.parts(view.key(ALICE)).values().stream()
                        .filter(key -> key.length() == Ed25519.PUBLIC_KEY_SIZE)
                        .anyMatch(
                            key ->
                                Ed25519.verify(
                                    signature.toArray(),
                                    0,
                                    key.toArray(),
                                    0,
                                    signed.toArray(),
                                    0,
                                    signed.length())));
  }
}
