package org.meshaudit.games.rules;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.meshaudit.protocol.Bytes;

/**
 * A rule on what the adversary may ask. It needs no trial, so a conversation file that breaks it is
 * refused at that line.
 *
 * @param words the rule, as in "the texts of a query have one length"
 * @param allows takes the earlier queries and the next one
 */
public record QueryRule(String words, BiPredicate<List<Query>, Query> allows) {
  /** She could read the answer on her own device. */
  public static final QueryRule HONEST_RECEIVERS =
      of(
          "a query with a malicious receiver must have two equal sides",
          query -> !(query.differs() && query.reachesMalicious()));

  public static final QueryRule ONE_LENGTH =
      of(
          "the texts of a query have one length, unless the property is length",
          query -> query.texts().map(Bytes::length).distinct().count() < 2);

  /** A friend sees how long its own message waited, and so whether another was ahead of it. */
  public static final QueryRule HIDDEN_QUEUE =
      new QueryRule(
          "after a query for nothing, its sender may not write to a malicious party",
          (earlier, query) ->
              !query.reachesMalicious()
                  || earlier.stream()
                      .noneMatch(
                          each ->
                              each.sender().equals(query.sender()) && each.texts().count() == 1));

  public static QueryRule of(String words, Predicate<Query> allows) {
    return new QueryRule(words, (earlier, query) -> allows.test(query));
  }
}
