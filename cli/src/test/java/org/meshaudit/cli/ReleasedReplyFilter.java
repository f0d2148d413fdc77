package org.meshaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.InputStreamReader;

/** Makes today's server look like a released one, by dropping the reply fields added since. */
final class ReleasedReplyFilter {
  private ReleasedReplyFilter() {}

  /** Takes the names of the fields to keep, and filters standard input. */
  public static void main(String[] fields) {
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(reply -> System.out.println(((ObjectNode) JsonShape.parse(reply)).retain(fields)));
  }
}
