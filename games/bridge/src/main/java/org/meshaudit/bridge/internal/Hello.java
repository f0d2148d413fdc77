package org.meshaudit.bridge.internal;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.target.Alphabet;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;

/** What a process says of itself. The name is one short line of printable characters. */
record Hello(String name, Traits traits, boolean storesAndForwards, List<String> ops) {
  private static final int LONGEST_NAME = 80;

  static Hello of(Target target, Traits traits) {
    return new Hello(
        target.name(),
        traits,
        target.storesAndForwards(),
        Stream.concat(
                target.operations().stream().sorted().map(Operation::toString),
                target.requests().stream().sorted())
            .toList());
  }

  static Hello read(JsonFields reply) {
    String name = clean(reply.text("name"));
    long maxQueued = reply.has("maxQueued") ? reply.whole("maxQueued", 1, Long.MAX_VALUE) : 1;
    try {
      int textBytes = count(reply, "textBytes");
      return new Hello(
          name,
          new Traits(
              textBytes,
              count(reply, "exchangeSteps"),
              (int) Math.min(maxQueued, Integer.MAX_VALUE),
              Duration.ofMillis(reply.has("maxDelayMs") ? count(reply, "maxDelayMs") : 0),
              reply.has("setupSteps") ? count(reply, "setupSteps") : 0,
              reply.has("text") ? alphabet(reply) : Alphabet.BYTES,
              reply.has("minTextBytes") ? count(reply, "minTextBytes") : textBytes,
              reply.has("settleSteps") ? count(reply, "settleSteps") : 0),
          reply.flag("storesAndForwards"),
          reply.texts("ops"));
    } catch (IllegalArgumentException e) {
      throw new BridgeBreach(String.valueOf(e.getMessage()));
    }
  }

  OutgoingLine write() {
    return new OutgoingLine()
        .text("name", name)
        .number("textBytes", traits.textBytes())
        .number("exchangeSteps", traits.exchangeSteps())
        .number("maxQueued", traits.maxQueued())
        .number("maxDelayMs", traits.maxDelay().toMillis())
        .number("setupSteps", traits.setupSteps())
        .text("text", traits.text().toString())
        .number("minTextBytes", traits.minTextBytes())
        .number("settleSteps", traits.settleSteps())
        .flag("storesAndForwards", storesAndForwards)
        .texts("ops", ops);
  }

  /** A later version may define more names, so the others are ignored. */
  Set<Operation> operations() {
    return Stream.of(Operation.values())
        .filter(operation -> ops.contains(operation.toString()))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the names in {@code ops} that only a game can give a meaning. */
  Set<String> requests() {
    return ops.stream()
        .filter(op -> Stream.of(Operation.values()).noneMatch(each -> each.toString().equals(op)))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns a warning for each operation that {@code ops} seems to misspell. */
  List<Warning> misspellings() {
    return Stream.of(Operation.values())
        .flatMap(
            known ->
                requests().stream()
                    .filter(op -> Suggestions.isSlipFor(op, known.toString()))
                    .sorted()
                    .limit(1)
                    .map(
                        op ->
                            Warning.of(
                                "'"
                                    + clean(op)
                                    + "' in the 'ops' of 'hello' is no operation. If it is not a game's request, write '"
                                    + known
                                    + "'.")))
        .toList();
  }

  private static Alphabet alphabet(JsonFields reply) {
    return Stream.of(Alphabet.values())
        .filter(each -> each.name().equalsIgnoreCase(reply.text("text")))
        .findFirst()
        .orElseThrow(
            () ->
                new BridgeBreach(
                    "'text' must be \"bytes\" or \"ascii\", not '" + reply.show("text") + "'"));
  }

  private static int count(JsonFields reply, String name) {
    return (int) reply.whole(name, 0, Integer.MAX_VALUE);
  }

  private static String clean(String name) {
    String printable = name.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
    return printable.isEmpty() ? "unnamed" : BridgeBreach.excerpt(printable, LONGEST_NAME);
  }
}
