package org.meshaudit.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The fields of JSON documents without their values, which may change between releases. */
final class JsonShape {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private JsonShape() {}

  static JsonNode parse(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the path and type of each field, such as {@code .checks[].trials NUMBER}. */
  static Set<String> of(String json) {
    return of(List.of(json));
  }

  /** Returns the fields that any of the documents has. */
  static Set<String> of(List<String> documents) {
    Set<String> fields = new TreeSet<>();
    documents.forEach(json -> collect("", parse(json), fields));
    return fields;
  }

  private static void collect(String path, JsonNode node, Set<String> fields) {
    fields.add(path + " " + node.getNodeType());
    if (node.isArray()) {
      node.forEach(item -> collect(path + "[]", item, fields));
    } else {
      node.properties()
          .forEach(field -> collect(path + "." + field.getKey(), field.getValue(), fields));
    }
  }
}
