package org.meshaudit.reports.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.BadInputException;

/** A value in a JSON file, which names its place when it is not what the reader needs. */
record JsonField(String path, JsonNode node) {
  private static final int MAX_TEXT = 10_000;

  JsonField get(String name) {
    require(node.isObject(), "an object");
    return new JsonField(path.isEmpty() ? name : path + "." + name, node.path(name));
  }

  Optional<JsonField> optional(String name) {
    return Optional.of(get(name)).filter(field -> !field.isAbsent());
  }

  boolean flag() {
    require(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  boolean isAbsent() {
    return node.isMissingNode() || node.isNull();
  }

  String text() {
    return text(MAX_TEXT);
  }

  String text(int longest) {
    require(
        node.isTextual() && node.textValue().length() <= longest,
        "a string of at most " + longest + " characters");
    return node.textValue();
  }

  double number() {
    require(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
    return node.doubleValue();
  }

  /** Takes 7.0 for 7, but no fraction so large that a tool on the way may have rounded it. */
  long whole() {
    require(
        node.isIntegralNumber()
            ? node.canConvertToLong()
            : node.canConvertToExactIntegral() && Math.abs(node.doubleValue()) < 0x1p53,
        "a whole number of 64 bits");
    return node.longValue();
  }

  <T> T oneOf(T[] values) {
    String text = text();
    Optional<T> found =
        Arrays.stream(values).filter(each -> each.toString().equalsIgnoreCase(text)).findFirst();
    require(found.isPresent(), "one of " + Arrays.toString(values));
    return found.orElseThrow();
  }

  List<JsonField> items() {
    require(node.isArray(), "a list");
    return IntStream.range(0, node.size())
        .mapToObj(i -> new JsonField(path + "[" + i + "]", node.get(i)))
        .toList();
  }

  Map<String, Double> numbers() {
    require(node.isObject(), "an object");
    return node.properties().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> get(each.getKey()).number()));
  }

  private String shown() {
    if (node.isContainerNode()) {
      return node.isArray() ? "a list" : "an object";
    }
    String text = Plain.line(Plain.cut(node.asText(), 60));
    return node.isTextual() ? '"' + text + '"' : text;
  }

  private void require(boolean holds, String wanted) {
    if (!holds) {
      String place = path.isEmpty() ? "the file" : "'" + Plain.line(path) + "'";
      throw new BadInputException(
          node.isMissingNode()
              ? place + (path.isEmpty() ? " is empty." : " is missing.")
              : place + " must be " + wanted + ", not " + shown() + ".");
    }
  }
}
