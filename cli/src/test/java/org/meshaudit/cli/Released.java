package org.meshaudit.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.UnreadableException;

/** What the released commit stored. The README beside the files says how each was made. */
final class Released {
  private Released() {}

  static Path path(String name) {
    return Path.of(System.getProperty("meshaudit.root"), "cli/src/test/resources/released", name);
  }

  static String text(String name) {
    try {
      return Files.readString(path(name)).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> lines(String name) {
    return text(name).lines().toList();
  }

  static Bytes hex(String name) {
    return Bytes.fromHex(text(name));
  }

  static ContactCard card(String owner) throws UnreadableException {
    return ContactCard.parse(text("device/" + owner + ".card"));
  }
}
