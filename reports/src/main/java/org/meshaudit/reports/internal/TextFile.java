package org.meshaudit.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.meshaudit.games.internal.BadInputException;

/** Reads a text file as editors and shells save it. */
public final class TextFile {
  private TextFile() {}

  /** Returns the text of a UTF-8, UTF-16 or UTF-32 file, with no byte-order mark and LF ends. */
  public static String read(Path file, int maxMebibytes) {
    int limit = maxMebibytes << 20;
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + WholeFile.why(e) + ".", e);
    }
    if (bytes.length > limit) {
      throw new BadInputException(file + " is larger than the limit of " + maxMebibytes + " MiB.");
    }
    Charset charset = charsetOf(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = tidied(chars.array(), chars.position());
    if (broken) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new BadInputException(
          file
              + ", line "
              + line
              + ": the encoding is not "
              + charset
              + ". Save the file as UTF-8.");
    }
    return text;
  }

  /** Works in place, since a few copies of a large file would fill a small heap. */
  private static String tidied(char[] chars, int length) {
    int kept = 0;
    char previous = 0;
    for (int i = 0; i < length; i++) {
      char next = chars[i];
      if (!(next == '\uFEFF' && kept == 0) && !(next == '\n' && previous == '\r')) {
        chars[kept++] = next == '\r' ? '\n' : next;
      }
      previous = next;
    }
    return new String(chars, 0, kept);
  }

  /** Our formats start with an ASCII character, so its zero bytes tell as much as a mark does. */
  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    } else if (start.matches("(fffe|..00).*")) {
      return UTF_16LE;
    }
    return start.matches("(feff|00..).*") ? UTF_16BE : UTF_8;
  }
}
