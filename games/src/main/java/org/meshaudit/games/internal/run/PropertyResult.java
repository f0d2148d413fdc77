package org.meshaudit.games.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.PropertyOutcome.State;
import org.meshaudit.games.SecurityProperty;

/**
 * What an audit found of one property.
 *
 * @param checks the ids of its checks that ran
 * @param notRun the ids of those that were not selected, or do not apply to the target
 */
public record PropertyResult(
    SecurityProperty property,
    State state,
    boolean claimed,
    List<String> checks,
    List<String> notRun) {
  /** Returns the usual properties, and then the others among these, by id. */
  public static List<SecurityProperty> inOrder(Stream<? extends SecurityProperty> some) {
    return Stream.<SecurityProperty>concat(
            Stream.of(Property.values()).filter(each -> each != Property.OTHER),
            some.filter(each -> !(each instanceof Property))
                .distinct()
                .sorted(Comparator.comparing(Object::toString)))
        .toList();
  }
}
