package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownLinksTest {
  @Test
  void everyLinkInTheRepositoryLeadsSomewhere() throws IOException {
    assertThat(MarkdownLinks.deadIn(Path.of(System.getProperty("meshaudit.root")))).isEmpty();
  }

  @Test
  void findsMissingFilesAndHeadingsAndWhatLiesOutside(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.md"),
        """
        # The `queue`: a limit
        ## Twice
        ## Twice
        [a](#the-queue-a-limit) [b](a.md#twice-1) [c](https://example.org/x) `[d](code)`
        [e](#twice-2) ![f](gone.png) [g](..) [h](#comment)
        ```sh
        # comment [i](fenced)
        ```
        [j]: gone.md
        """);
    assertThat(MarkdownLinks.deadIn(folder))
        .containsExactly(
            "a.md:5: #twice-2",
            "a.md:5: gone.png",
            "a.md:5: ..",
            "a.md:5: #comment",
            "a.md:9: gone.md");
  }
}
