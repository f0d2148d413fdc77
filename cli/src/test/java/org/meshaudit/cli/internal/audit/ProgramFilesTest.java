package org.meshaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramFilesTest {
  @TempDir Path folder;

  @Test
  void aScriptAndItsNeighboursMakeTheBuildAndOtherFilesDoNot() throws IOException {
    Path adapter = Files.writeString(folder.resolve("my adapter.mjs"), "import './device.mjs'");
    Path device = Files.writeString(folder.resolve("device.mjs"), "1");
    Path secret = Files.writeString(folder.resolve("password.txt"), "1");
    String command = "node '" + adapter + "' --password-file=" + secret;
    String before = ProgramFiles.digest(command);

    Files.writeString(secret, "2");
    assertThat(ProgramFiles.digest(command)).isEqualTo(before).hasSize(64);
    Files.writeString(device, "2");
    assertThat(ProgramFiles.digest(command)).isNotEqualTo(before);
    assertThat(ProgramFiles.digest("cd '" + folder + "' && node device.mjs"))
        .isEqualTo(ProgramFiles.digest(command));
    assertThat(ProgramFiles.digest("no-such-program \0 --flag")).isEmpty();
  }
}
