package org.meshaudit.reports.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.reports.internal.gate.Expectations.Line;

class ExpectationsTest {
  private static final String FILE =
      """
      schema = 1
      [accepted]
      "mint/forwarding" = "Named by Zoë."
      [epsilon]
      "mconf/length" = 0.05
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16BE,false"})
  void readsAFileAsEditorsSaveIt(String charset, boolean marked) throws IOException {
    String saved =
        (marked ? "\uFEFF" : "")
            + FILE.replace("\n", " \r\n").replace("accepted", "Accepted").replace("mint", "MINT");
    assertThat(read(saved, charset))
        .isEqualTo(
            new Expectations(
                "a.toml",
                List.of(new Line<>(3, "mint/forwarding", "Named by Zoë.")),
                List.of(new Line<>(5, "mconf/length", 0.05))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [accepted]        | [acepted]      | line 2: unknown key 'acepted'. Did you mean 'accepted'?
          [epsilon]         | [epsilons]     | line 4: unknown key 'epsilons'
          [epsilon]         | [ACCEPTED]     | line 4: 'accepted' is already on line 2
          [accepted]        | [[accepted]]   | line 2: write [accepted]
          [accepted]        | ``             | line 3: unknown key 'mint/forwarding'. Put checks under
          schema = 1        | schema = 2     | line 1: this version of meshaudit reads only
          "mint/forwarding" | mint/forwarding | line 3: a check id needs quotes
          mint/forwarding   | mint/*         | line 3: 'mint/*' is not the id of one check
          "Named by Zoë."   | " "            | line 3: give a reason
          "Named by Zoë."   | true           | line 3: give a reason
          "Named by Zoë."   | "open          | line 3
          "Named by Zoë."   | “Named”        | line 3
          0.05              | "0.05"         | line 5: the epsilon of mconf/length must be a number
          0.05              | 0,05           | line 5
          0.05              | 1              | line 5: epsilon must be
          0.05              | nan            | line 5: epsilon must be
          """)
  void namesTheLineAtFault(String good, String bad, String message) {
    assertThatThrownBy(() -> read(FILE.replace(good, bad), "UTF-8"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a.toml, " + message);
  }

  @Test
  void doesNotGuessACodePage() {
    assertThatThrownBy(() -> read(FILE, "windows-1252")).hasMessageContainingAll("line 3", "UTF-8");
  }

  @Test
  void refusesWhatIsHugeOrDeep() {
    assertThatThrownBy(() -> read("#".repeat(2 << 20), "UTF-8")).hasMessageContaining("1 MiB");
    assertThatThrownBy(() -> read("#\n".repeat(500_000), "UTF-8"))
        .hasMessageContaining("line 501: at most 500 lines in a row");
    assertThatThrownBy(() -> read("a = " + "[".repeat(5_000), "UTF-8"))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void setsEpsilonsAndLetsNoAcceptedFailureEndTheAudit() throws IOException {
    Options given = Options.of(Profile.QUICK, 7).withFailFast(true);
    assertThat(read(FILE, "UTF-8").applyTo(given))
        .usingRecursiveComparison()
        .isEqualTo(given.withFailFast(false).withEpsilons(Map.of("mconf/length", 0.05)));
    assertThat(read("", "UTF-8").applyTo(given)).usingRecursiveComparison().isEqualTo(given);
  }

  private Expectations read(String text, String charset) throws IOException {
    return Expectations.read(
        Files.writeString(folder.resolve("a.toml"), text, Charset.forName(charset)));
  }
}
