package org.meshaudit.bridge.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import org.meshaudit.games.target.Traits;

/** What a process says of itself. The name is one short line of printable characters. */
record Hello(String name, Traits traits) {
  private static final int LONGEST_NAME = 80;

  static Hello read(JsonFields reply) {
    String name = clean(reply.text("name"));
    long maxQueued = reply.has("maxQueued") ? reply.whole("maxQueued", 1, Long.MAX_VALUE) : 1;
    try {
      return new Hello(
          name,
          new Traits(
              count(reply, "textBytes"),
              count(reply, "exchangeSteps"),
              (int) Math.min(maxQueued, Integer.MAX_VALUE),
              Duration.ofMillis(reply.has("maxDelayMs") ? count(reply, "maxDelayMs") : 0)));
    } catch (IllegalArgumentException e) {
      throw new BridgeBreach(String.valueOf(e.getMessage()));
    }
  }

  ObjectNode write() {
    return JsonFields.object()
        .put("name", name)
        .put("textBytes", traits.textBytes())
        .put("exchangeSteps", traits.exchangeSteps())
        .put("maxQueued", traits.maxQueued())
        .put("maxDelayMs", traits.maxDelay().toMillis());
  }

  private static int count(JsonFields reply, String name) {
    return (int) reply.whole(name, 0, Integer.MAX_VALUE);
  }

  private static String clean(String name) {
    String printable = name.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
    return printable.isEmpty() ? "unnamed" : BridgeBreach.excerpt(printable, LONGEST_NAME);
  }
}
