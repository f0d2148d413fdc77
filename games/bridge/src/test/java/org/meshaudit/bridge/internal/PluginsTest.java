package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.strategy.Strategy;

class PluginsTest {
  private static final Duration HASTY = Duration.ofSeconds(1);
  private static final String HANG =
      "try { Thread.sleep(600_000); } catch (InterruptedException e) {}";
  private static final String THROW = "if (true) throw new IllegalStateException(\"boom\");";
  private static final String SOURCE =
      """
      import org.meshaudit.games.strategy.*;
      public class Probe implements Distinguisher {
        public Probe() { /*constructor*/ }
        public String id() { /*id*/ return "mconf/probe"; }
        public String description() { /*description*/ return "Naïve."; }
        public boolean appliesTo(org.meshaudit.games.target.Target target) { /*appliesTo*/ return true; }
        public Scene scene() { /*scene*/ return new Scene("probe", game -> game.begin(Setup.of(Party.ALICE))); }
        public boolean guess(View view) { /*guess*/ return false; }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aSourceFileLoadsHoweverItWasSaved(String charset) throws IOException {
    Path file = folder.resolve("my attack.JAVA");
    Files.writeString(file, "\uFEFF" + SOURCE.replace("\n", "\r\n"), Charset.forName(charset));

    assertThat(Plugins.load(List.of(file, file)).strategies())
        .filteredOn(strategy -> strategy.id().equals("mconf/probe"))
        .extracting(Strategy::description)
        .containsExactly("Naïve.");
  }

  @Test
  void aJarOffersWhatItRegisters() throws IOException {
    assertThat(Plugins.load(List.of(jar("Probe"))).strategies())
        .hasSize(Catalogue.load().strategies().size() + 1);
    assertThatThrownBy(() -> Plugins.load(List.of(jar(""))))
        .hasMessageContaining("registers no strategy");
    assertThatThrownBy(() -> Plugins.load(List.of(jar("Gone"))))
        .hasMessageContaining("Gone not found");
  }

  @Test
  void aSourceFileMayOfferATarget() {
    Path file =
        Path.of(
            System.getProperty("meshaudit.root"),
            "examples/junit/src/test/java/example/Postcards.java");

    assertThat(Plugins.load(List.of(file)).target("postcards").open().hello().textBytes())
        .isEqualTo(8);
  }

  @Test
  void whatIsNoPluginIsRefusedByName() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.txt"), "hello");

    assertThatThrownBy(() -> Plugins.load(List.of(text)))
        .hasMessageContainingAll("notes.txt", "neither a jar");
    assertThatThrownBy(() -> Plugins.load(List.of(folder.resolve("gone.jar"))))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> audit("class Idle {}"))
        .hasMessageContaining("no class in it implements");
  }

  @Test
  void aCompileErrorNamesItsLine() {
    assertThatThrownBy(() -> audit(SOURCE.replace("/*id*/", "oops();")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("does not compile", "Probe.java:4: cannot find symbol");
  }

  @ParameterizedTest
  @CsvSource({
    "mconf/length,duplicate id 'mconf/length'",
    "mint/probe,The game of a Distinguisher",
    "Probe,An id is game/name"
  })
  void aBadIdIsRefused(String id, String cause) {
    assertThatThrownBy(() -> audit(SOURCE.replace("mconf/probe", id)))
        .hasMessageContainingAll("Probe.java", cause);
  }

  @ParameterizedTest
  @CsvSource({"constructor,3", "id,4", "description,5", "appliesTo,6", "scene,7", "guess,8"})
  void whatThrowsIsNamedWithItsLine(String place, int line) {
    assertThatThrownBy(() -> audit(SOURCE.replace("/*" + place + "*/", THROW)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            place.equals("guess") ? "mconf/probe" : place, "boom (at Probe.java:" + line + ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"constructor", "id", "appliesTo", "scene", "guess"})
  void whatNeverReturnsIsGivenUpOn(String place) {
    assertThatThrownBy(() -> audit(SOURCE.replace("/*" + place + "*/", HANG)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            place.equals("guess") ? "mconf/probe" : place, "did not return within 1.0 s");
  }

  private void audit(String source) throws IOException {
    Duration patience = source.contains(HANG) ? HASTY : Duration.ofMinutes(1);
    Catalogue catalogue =
        Plugins.load(List.of(Files.writeString(folder.resolve("Probe.java"), source)), patience);
    Options options =
        Options.of(Profile.QUICK, 1).withOnly(List.of("mconf/probe")).withMaxTrials(2);
    new Runner(1, patience, Progress.SILENT)
        .run(new Plan(catalogue, catalogue.target("hardened"), options));
  }

  private Path jar(String registered) throws IOException {
    Path source = Files.writeString(folder.resolve("Probe.java"), SOURCE);
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-encoding", "UTF-8", "-proc:none", source.toString());
    Path jar = folder.resolve("plugin-" + registered + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("Probe.class"));
      Files.copy(folder.resolve("Probe.class"), out);
      out.putNextEntry(new JarEntry("META-INF/services/" + Strategy.class.getName()));
      out.write(registered.getBytes(UTF_8));
    }
    return jar;
  }
}
