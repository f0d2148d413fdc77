package org.meshaudit.reports.internal;

import java.util.Locale;
import java.util.Optional;
import org.meshaudit.games.Verdict;

/**
 * The answer with which every page opens.
 *
 * @param subtitle when and how it was found
 * @param tone the verdict whose sign and colour it has, if it is one
 * @param banner the answer in a few words
 * @param lead a few sentences under it
 */
public record Headline(
    String title, String subtitle, Optional<Verdict> tone, String banner, String lead) {
  /** Returns the banner with its verdict in capitals, for text that has no colour. */
  String shouted() {
    int end = banner.contains(",") ? banner.indexOf(',') : banner.length();
    return banner.substring(0, end).toUpperCase(Locale.ROOT) + banner.substring(end);
  }
}
