package org.meshaudit.bridge.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Traits;

/** What a process says of itself. The name is one short line of printable characters. */
record Hello(String name, Traits traits, Set<Operation> operations) {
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
              Duration.ofMillis(reply.has("maxDelayMs") ? count(reply, "maxDelayMs") : 0)),
          known(reply.texts("ops")));
    } catch (IllegalArgumentException e) {
      throw new BridgeBreach(String.valueOf(e.getMessage()));
    }
  }

  ObjectNode write() {
    ObjectNode reply =
        JsonFields.object()
            .put("name", name)
            .put("textBytes", traits.textBytes())
            .put("exchangeSteps", traits.exchangeSteps())
            .put("maxQueued", traits.maxQueued())
            .put("maxDelayMs", traits.maxDelay().toMillis());
    ArrayNode ops = reply.putArray("ops");
    operations.stream().sorted().forEach(operation -> ops.add(operation.toString()));
    return reply;
  }

  /** A later version may define more names, so the others are ignored. */
  private static Set<Operation> known(List<String> names) {
    return Stream.of(Operation.values())
        .filter(operation -> names.contains(operation.toString()))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static int count(JsonFields reply, String name) {
    return (int) reply.whole(name, 0, Integer.MAX_VALUE);
  }

  private static String clean(String name) {
    String printable = name.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
    return printable.isEmpty() ? "unnamed" : BridgeBreach.excerpt(printable, LONGEST_NAME);
  }
}
