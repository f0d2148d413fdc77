package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * A JSON object from the other end of the bridge. A null counts as absent, which is how Go and
 * others write an empty list. Whatever has the wrong shape is a {@link BridgeBreach} that names the
 * field.
 */
final class JsonFields {
  /** A tree of empty objects takes many times the memory of its text. */
  private static final int MAX_TOKENS = 1_000_000;

  private static final ObjectReader READER =
      new JsonMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxTokenCount(MAX_TOKENS).build())
                  .build())
          .readerFor(JsonNode.class)
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  static final JsonMapper MAPPER = new JsonMapper();

  private final JsonNode object;
  private final String path;

  private JsonFields(JsonNode object, String path) {
    this.object = object;
    this.path = path;
  }

  static JsonFields parse(byte[] line) {
    try {
      JsonNode node = READER.readTree(line);
      if (node.isObject()) {
        return new JsonFields(node, "");
      }
    } catch (StreamConstraintsException e) {
      throw new BridgeBreach(
          "the line nests deeper than 1,000 levels, or has a million tokens or an overlong name or number");
    } catch (IOException e) {
      throw new BridgeBreach("the line is not one JSON object in UTF-8");
    }
    throw new BridgeBreach(
        new String(line, UTF_8).isBlank() ? "the line is empty" : "the line is not a JSON object");
  }

  /** Returns every field as a plain value, but for those that address a request. */
  Map<String, Object> values() {
    Map<String, Object> values =
        MAPPER.convertValue(object, new TypeReference<LinkedHashMap<String, Object>>() {});
    values.keySet().removeAll(OutgoingLine.ADDRESS);
    values.values().removeIf(Objects::isNull);
    return values;
  }

  boolean has(String name) {
    return object.hasNonNull(name);
  }

  /** Returns a field of any type in words, for a message. */
  String show(String name) {
    JsonNode value = get(name);
    return BridgeBreach.excerpt(value.isTextual() ? value.textValue() : value.toString(), 500);
  }

  String text(String name) {
    JsonNode value = get(name);
    expect(value.isTextual(), name, "a string", value);
    return value.textValue();
  }

  /** Returns false for a field that is left out. */
  boolean flag(String name) {
    if (!has(name)) {
      return false;
    }
    expect(get(name).isBoolean(), name, "true or false", get(name));
    return get(name).booleanValue();
  }

  long whole(String name, long least, long most) {
    JsonNode value = get(name);
    expect(value.canConvertToExactIntegral(), name, "a whole number", value);
    // A double too large for a long becomes the largest long, which suits "no limit".
    long number = value.canConvertToLong() ? value.longValue() : (long) value.doubleValue();
    if (number < least || number > most) {
      throw wrong(
          name,
          most == Long.MAX_VALUE ? "at least " + least : "from " + least + " to " + most,
          value);
    }
    return number;
  }

  Bytes bytes(String name) {
    return hex(name, get(name));
  }

  PublicKey key(String name) {
    return new PublicKey(bytes(name));
  }

  List<Bytes> frames(String name) {
    return list(name, this::hex);
  }

  List<String> texts(String name) {
    return list(
        name,
        (place, value) -> {
          expect(value.isTextual(), place, "a string", value);
          return value.textValue();
        });
  }

  <T> List<T> objects(String name, Function<JsonFields, T> read) {
    return list(
        name,
        (place, value) -> {
          expect(value.isObject(), place, "an object", value);
          return read.apply(new JsonFields(value, path + place + "."));
        });
  }

  private <T> List<T> list(String name, BiFunction<String, JsonNode, T> read) {
    if (!has(name)) {
      return List.of();
    }
    JsonNode value = get(name);
    expect(value.isArray(), name, "a list", value);
    List<T> items = new ArrayList<>(value.size());
    for (JsonNode item : value) {
      items.add(read.apply(name + "[" + items.size() + "]", item));
    }
    return items;
  }

  private Bytes hex(String name, JsonNode value) {
    expect(value.isTextual(), name, "a string of hex digits", value);
    try {
      return Bytes.fromHex(value.textValue());
    } catch (IllegalArgumentException e) {
      throw wrong(name, "hex digits, two for each byte", value);
    }
  }

  private JsonNode get(String name) {
    if (!has(name)) {
      throw new BridgeBreach("'" + path + name + "' is missing");
    }
    return object.get(name);
  }

  private void expect(boolean holds, String name, String shape, JsonNode value) {
    if (!holds) {
      throw wrong(name, shape, value);
    }
  }

  private BridgeBreach wrong(String name, String shape, JsonNode value) {
    return new BridgeBreach(
        "'"
            + path
            + name
            + "' must be "
            + shape
            + ", not "
            + BridgeBreach.excerpt(value.toString(), 40));
  }
}
