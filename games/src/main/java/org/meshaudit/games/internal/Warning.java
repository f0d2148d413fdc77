package org.meshaudit.games.internal;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.meshaudit.games.Property;

/**
 * A doubt about an audit that is no finding, such as a likely mistake of the adapter's.
 *
 * @param mayExplain the properties whose findings could have this as their cause
 * @param conversation the text of a file that shows it; may be empty
 */
public record Warning(String sentence, Set<Property> mayExplain, String conversation)
    implements Serializable {
  private static final Comparator<Warning> BEST_SHOWN =
      Comparator.comparing((Warning each) -> each.conversation().isEmpty())
          .thenComparingInt(each -> each.conversation().length())
          .thenComparing(Warning::conversation);

  public static Warning of(String sentence, Property... mayExplain) {
    return new Warning(sentence, Set.of(mayExplain), "");
  }

  public Warning shownBy(String file) {
    return new Warning(sentence, mayExplain, file);
  }

  /** Keeps each sentence once, with its shortest conversation. The order does not matter. */
  public static List<Warning> merged(Stream<Warning> warnings) {
    Map<String, Warning> bySentence = new TreeMap<>();
    warnings.forEach(
        each -> bySentence.merge(each.sentence(), each, BinaryOperator.minBy(BEST_SHOWN)));
    return List.copyOf(bySentence.values());
  }
}
