package org.meshaudit.reports.internal;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.meshaudit.games.PropertyOutcome;
import org.meshaudit.games.Verdict;

/** The plain words for results. Files for machines keep the ids of verdicts and states. */
public final class Words {
  static final String NOT_TESTED = "not tested";

  private Words() {}

  public static String of(Verdict verdict) {
    return verdict == Verdict.NOT_APPLICABLE ? NOT_TESTED : verdict.toString();
  }

  static String of(PropertyOutcome.State state) {
    return switch (state) {
      case BROKEN -> "broken";
      case UNDECIDED -> "undecided";
      case UNBROKEN -> "no attack found";
      case UNTESTED -> NOT_TESTED;
    };
  }

  /** Returns, say, "30 pass, 2 fail". */
  static String counts(List<Verdict> verdicts) {
    return verdicts.isEmpty()
        ? "No checks"
        : Arrays.stream(Verdict.values())
            .filter(verdicts::contains)
            .map(verdict -> Collections.frequency(verdicts, verdict) + " " + of(verdict))
            .collect(Collectors.joining(", "));
  }

  /** Returns, say, "Broken: replay, expiry. ", or nothing if there are no names. */
  static String listing(String label, List<String> names) {
    return names.isEmpty() ? "" : label + ": " + String.join(", ", names) + ". ";
  }

  static String today() {
    return LocalDate.now(ZoneOffset.UTC).toString();
  }

  static String capital(Object word) {
    String text = word.toString();
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
