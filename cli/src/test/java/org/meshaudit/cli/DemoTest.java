package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.demo.story.DemoPicture;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;

class DemoTest {
  @Test
  void theStoryIsToldAndItsFilesCanBeRead(@TempDir Path folder) throws Exception {
    Path out = folder.resolve("new folder");

    Run demo = Run.of("demo", "--out", out.toString());

    assertThat(demo.exitCode()).as(demo.err()).isZero();
    assertThat(demo.out())
        .contains(
            "Dave has a new contact: Alice, through Carol.",
            "Dave reads, from Alice: \"Meet at the north gate.\"",
            "Olivia joins Medics, invited by Dave.",
            "Olivia reads, from a stranger",
            "of 241 bytes each",
            "He has 0 groups",
            "Dave reads, from Alice: \"Home safe?\"",
            "delivers 0 of them");
    ContactCard card =
        ContactCard.parse(DemoPicture.scan(Bytes.of(Files.readAllBytes(out.resolve("alice.png")))));
    assertThat(card.name()).isEqualTo("Alice");
    assertThat(demo.out()).contains(card.key().fingerprint());
    Matcher addresses = Pattern.compile("address was (\\S+), and is (\\S+)\\.").matcher(demo.out());
    assertThat(addresses.find()).isTrue();
    assertThat(Run.of("trace", "dump", out.resolve("demo.pcapng").toString()).out())
        .contains(addresses.group(1), addresses.group(2));
  }

  @Test
  void aFileInTheWayIsRefusedBeforeTheStory(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "mine");

    Run demo = Run.of("demo", "--out", file.toString());

    assertThat(demo.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(demo.err()).contains("a file is in the way");
    assertThat(demo.out()).isEmpty();
    assertThat(file).hasContent("mine");
  }
}
