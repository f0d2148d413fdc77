package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.meshaudit.protocol.Bytes;

/**
 * A JSON object for the other end of the bridge, written straight into the bytes of its line. Field
 * names are the bridge's own and need no escaping. The buffer always has room for the closing brace
 * and the line feed.
 */
final class OutgoingLine {
  private static final byte[] DIGITS = "0123456789abcdef".getBytes(US_ASCII);
  private static final int ENDING_BYTES = 2;

  /** The fields that say what a request is, and whom it is for. */
  static final Set<String> ADDRESS = Set.of("op", "device");

  private byte[] buffer = new byte[256];
  private int end;

  OutgoingLine() {
    append('{');
  }

  OutgoingLine number(String name, long value) {
    field(name);
    append(Long.toString(value));
    return this;
  }

  OutgoingLine flag(String name, boolean value) {
    field(name);
    append(Boolean.toString(value));
    return this;
  }

  OutgoingLine text(String name, String value) {
    field(name);
    quote(value);
    return this;
  }

  /** As {@link #text}, for a word of the bridge's own. */
  OutgoingLine word(String name, String value) {
    field(name);
    append('"');
    append(value);
    append('"');
    return this;
  }

  OutgoingLine bytes(String name, Bytes value) {
    field(name);
    hex(value);
    return this;
  }

  OutgoingLine texts(String name, List<String> values) {
    return list(name, values, OutgoingLine::quote);
  }

  OutgoingLine frames(String name, List<Bytes> values) {
    return list(name, values, OutgoingLine::hex);
  }

  OutgoingLine objects(String name, List<OutgoingLine> values) {
    return list(name, values, OutgoingLine::nest);
  }

  /** Adds fields whose names and JSON values are a game's own. */
  OutgoingLine values(Map<String, Object> fields) {
    new TreeMap<>(fields)
        .forEach(
            (name, value) -> {
              if (!name.matches("[A-Za-z0-9_-]+") || ADDRESS.contains(name)) {
                throw new IllegalArgumentException("a request cannot have a field '" + name + "'");
              }
              field(name);
              byte[] json = JsonFields.MAPPER.valueToTree(value).toString().getBytes(UTF_8);
              append(json, json.length);
            });
    return this;
  }

  /** Returns how many bytes {@link #writeTo} writes. */
  int length() {
    return end + ENDING_BYTES;
  }

  void writeTo(OutputStream out) throws IOException {
    buffer[end] = '}';
    buffer[end + 1] = '\n';
    out.write(buffer, 0, length());
  }

  @Override
  public String toString() {
    return new String(buffer, 0, end, UTF_8) + "}";
  }

  private <T> OutgoingLine list(String name, List<T> values, BiConsumer<OutgoingLine, T> write) {
    field(name);
    append('[');
    for (T value : values) {
      if (buffer[end - 1] != '[') {
        append(',');
      }
      write.accept(this, value);
    }
    append(']');
    return this;
  }

  private void field(String name) {
    append(end == 1 ? "\"" : ",\"");
    append(name);
    append("\":");
  }

  private void hex(Bytes value) {
    reserve(2 * value.length() + 2);
    byte[] out = buffer;
    int at = end;
    out[at++] = '"';
    for (int i = 0; i < value.length(); i++) {
      out[at++] = DIGITS[value.get(i) >> 4];
      out[at++] = DIGITS[value.get(i) & 0xf];
    }
    out[at++] = '"';
    end = at;
  }

  private void quote(String value) {
    // The encoder's own UTF-8 refuses half a surrogate pair, which a target's message may hold.
    byte[] escaped =
        new String(JsonStringEncoder.getInstance().quoteAsString(value)).getBytes(UTF_8);
    append('"');
    append(escaped, escaped.length);
    append('"');
  }

  private void nest(OutgoingLine object) {
    append(object.buffer, object.end);
    append('}');
  }

  private void append(char ascii) {
    reserve(1);
    buffer[end++] = (byte) ascii;
  }

  private void append(String ascii) {
    reserve(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      buffer[end++] = (byte) ascii.charAt(i);
    }
  }

  private void append(byte[] bytes, int length) {
    reserve(length);
    System.arraycopy(bytes, 0, buffer, end, length);
    end += length;
  }

  private void reserve(int more) {
    if (length() + more > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, length() + more));
    }
  }
}
