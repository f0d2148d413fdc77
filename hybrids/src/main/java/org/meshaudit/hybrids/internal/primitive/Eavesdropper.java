package org.meshaudit.hybrids.internal.primitive;

import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Guessing;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.View;
import org.meshaudit.hybrids.internal.primitive.Oracles.Side;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Parts;

/**
 * The adversaries of CPA security and of key anonymity. Those of one game share its queries: one or
 * two challenges, and a known ciphertext of each side.
 */
public enum Eavesdropper {
  CPA_LENGTH(
      Assumption.CPA,
      "She compares its length, without trailing zeros, with that of a known ciphertext of zeros."),
  CPA_PATTERNS(Assumption.CPA, "She counts blocks that repeat within it."),
  CPA_REPEATS(
      Assumption.CPA,
      "She looks which of two known ciphertexts, one of each, shares more bytes with it."),
  ANONYMITY_KEY_SEARCH(Assumption.ANONYMITY, "She searches them for Carol's key or its hash."),
  ANONYMITY_LINKING(
      Assumption.ANONYMITY,
      "She looks for a byte that they share with a known ciphertext to Carol, and not with one to Bob.");

  private static final int NAME_BYTES = 3;

  private final Assumption game;
  private final String method;

  Eavesdropper(Assumption game, String method) {
    this.game = game;
    this.method = method;
  }

  public static List<Experiment> experiments(Parts parts) {
    return Stream.of(Assumption.values()).map(game -> experiment(game, parts)).toList();
  }

  private static Experiment experiment(Assumption game, Parts parts) {
    String finding =
        "With no device involved, the guess follows the hidden bit: the cipher lacks "
            + game.words()
            + ", which the confidentiality theorem assumes.";
    return new Guessing(
        "primitive/" + game,
        (b, context) -> play(game, parts, b, context),
        Stream.of(values())
            .filter(each -> each.game == game)
            .collect(
                Collectors.toMap(
                    Eavesdropper::check, each -> new Guessing.Guess(each::guess, finding))));
  }

  private Check check() {
    String challenge =
        game == Assumption.CPA
            ? "Eve gets a ciphertext of zeros or of random bytes. "
            : "Eve gets two ciphertexts, both to Bob or both to Carol. ";
    return new Check(
        "primitive/" + name().toLowerCase(Locale.ROOT).replace('_', '-'),
        challenge + method,
        game.property(),
        Measure.GUESS);
  }

  private static Trial play(Assumption game, Parts parts, boolean b, TrialContext context) {
    SecrecyChallenger oracles =
        new SecrecyChallenger(game, parts.cipher(), b, context.coins().fork(Purpose.CHALLENGER));
    PublicKey alice = oracles.newUser();
    Side zero = new Side(oracles.newUser(), Bytes.repeat(0, parts.plaintextBytes()));
    Side one =
        game == Assumption.CPA
            ? new Side(
                zero.receiver(),
                Coins.bytes(context.coins().fork(Purpose.ADVERSARY), parts.plaintextBytes()))
            : new Side(oracles.newUser(), zero.plaintext());
    ViewLog view = new ViewLog(context.opened().traits(), SurveyFindings.NONE);
    view.introduce(List.of(CAROL), Map.of(CAROL, one.receiver()));
    view.write("challenge", oracles.challenge(alice, zero, one));
    view.write("again", game == Assumption.CPA ? Bytes.EMPTY : oracles.challenge(alice, zero, one));
    view.write("zero", oracles.seal(alice, zero));
    view.write("one", oracles.seal(alice, one));
    return Trial.of(Transcript.offAir(view, List.of(), oracles.abort()), Optional.empty());
  }

  private boolean guess(View view) {
    Bytes challenge = view.note("challenge");
    Bytes zero = view.note("zero");
    Bytes one = view.note("one");
    return switch (this) {
      case CPA_LENGTH -> Math.abs(unpadded(challenge) - unpadded(zero)) > 1;
      case CPA_PATTERNS -> repeatedBlocks(challenge) < repeatedBlocks(zero);
      case CPA_REPEATS -> sharedPairs(challenge, one) > sharedPairs(challenge, zero);
      case ANONYMITY_KEY_SEARCH ->
          Fingerprints.of(view.key(CAROL)).values().stream()
              .anyMatch(
                  name ->
                      challenge.contains(name.slice(0, NAME_BYTES))
                          || challenge.contains(name.slice(name.length() - NAME_BYTES)));
      case ANONYMITY_LINKING ->
          IntStream.range(0, challenge.length())
              .anyMatch(
                  at ->
                      same(challenge, view.note("again"), at)
                          && same(challenge, one, at)
                          && !same(zero, one, at));
    };
  }

  private static int unpadded(Bytes ciphertext) {
    int end = ciphertext.length();
    while (end > 0 && ciphertext.get(end - 1) == 0) {
      end--;
    }
    return end;
  }

  /** Counts the runs of 8 bytes that have occurred before. */
  private static long repeatedBlocks(Bytes bytes) {
    int runs = Math.max(0, bytes.length() - Long.BYTES + 1);
    return runs - IntStream.range(0, runs).mapToLong(bytes.asBuffer()::getLong).distinct().count();
  }

  /**
   * Counts neighbouring bytes that are the same in both. Single bytes match too often by chance.
   */
  private static long sharedPairs(Bytes one, Bytes other) {
    return IntStream.range(1, one.length())
        .filter(at -> same(one, other, at) && same(one, other, at - 1))
        .count();
  }

  private static boolean same(Bytes one, Bytes other, int at) {
    return at < Math.min(one.length(), other.length()) && one.get(at) == other.get(at);
  }
}
