package org.meshaudit.games;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.CheckResult;

/** What one strategy achieved in one game of an {@link Audit}. */
public final class CheckOutcome {
  private final CheckResult result;

  CheckOutcome(CheckResult result) {
    this.result = result;
  }

  /** Returns {@code game/strategy}, such as {@code mconf/length}. */
  public String id() {
    return result.id();
  }

  /** Returns its property, or {@link Property#OTHER} if a game defines that. */
  public Property property() {
    return result.check().property() instanceof Property usual ? usual : Property.OTHER;
  }

  public String propertyId() {
    return result.check().property().toString();
  }

  public Verdict verdict() {
    return result.verdict();
  }

  public long trials() {
    return result.trials();
  }

  public Advantage advantage() {
    return result.advantage();
  }

  /** Returns in plain words why the verdict is not a pass, or an empty string. */
  public String finding() {
    return result.finding();
  }

  /** Returns the figures, what the adversary does, and what it found. */
  @Override
  public String toString() {
    String figures =
        String.format(
            Locale.ROOT,
            "%s: %s, advantage %.3f (%.3f to %.3f) in %d trials",
            id(),
            verdict(),
            advantage().estimate(),
            advantage().lower(),
            advantage().upper(),
            trials());
    return Stream.of(
            figures,
            result.check().description(),
            finding(),
            result.blame().map(Blame::explanation).orElse(""))
        .filter(line -> !line.isEmpty())
        .map(CheckOutcome::printable)
        .collect(Collectors.joining("\n  "));
  }

  /** Keeps a target's or a strategy's words from acting on the terminal that shows a test's log. */
  static String printable(String text) {
    return text.replaceAll("\\p{C}", "?");
  }
}
