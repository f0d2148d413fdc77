package org.meshaudit.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Schedule;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.meshaudit");
  private static final List<String> MODULES =
      List.of(
          "protocol",
          "games",
          "search",
          "phases",
          "adversaries",
          "hybrids",
          "flaws",
          "bridge",
          "traces",
          "crowd",
          "reports",
          "cli");

  @ParameterizedTest
  @CsvSource({
    "protocol, ''",
    "games, protocol",
    "adversaries, games protocol",
    "search, games protocol",
    "hybrids, search games protocol",
    "phases, games protocol",
    "flaws, phases games protocol",
    "bridge, games protocol",
    "reports, games protocol",
    "traces, protocol",
    "crowd, protocol"
  })
  void aModuleUsesOnlyThoseBeneathIt(String module, String allowed) {
    String[] others =
        MODULES.stream()
            .filter(each -> !each.equals(module) && !allowed.contains(each))
            .map(each -> "org.meshaudit." + each + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.meshaudit." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(CLASSES);
  }

  @Test
  void theRelayKnowsNoKeyAndNothingThatOpened() {
    noClasses()
        .that()
        .resideInAPackage("..protocol.internal.relay..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..protocol.internal.cipher..", "..protocol.internal.mailbox..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            Secret.class, Identity.class, PublicKey.class, Letter.class, Activity.class, Node.class)
        .check(CLASSES);
  }

  @Test
  void theMailboxCannotTellTheRelayAnything() {
    noClasses()
        .that()
        .resideInAnyPackage("..protocol.internal.mailbox..", "..protocol.internal.cipher..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..protocol.internal.relay..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Schedule.class)
        .check(CLASSES);
  }

  @Test
  void theProtocolHasNoFilesSocketsThreadsClockOrWeakRandomness() {
    noClasses()
        .that()
        .resideInAPackage("org.meshaudit.protocol..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.nio.file..", "java.nio.channels..", "java.net..", "java.util.concurrent")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            Thread.class,
            java.io.File.class,
            java.time.Clock.class,
            Random.class,
            SplittableRandom.class)
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(Math.class, "random")
        .check(CLASSES);
  }

  @Test
  void theAttacksOfTheMainGamesUseThePublicApiAlone() {
    noClasses()
        .that()
        .resideInAPackage("org.meshaudit.adversaries..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..games.internal..", "..protocol.internal..")
        .check(CLASSES);
  }

  @Test
  void aClassNameMeansOneThing() {
    Map<String, Long> uses =
        CLASSES.stream()
            .filter(
                each ->
                    each.isTopLevelClass() && !each.getSimpleName().matches("package-info|Jte.*"))
            .collect(Collectors.groupingBy(each -> each.getSimpleName(), Collectors.counting()));
    uses.values().removeIf(count -> count == 1);
    assertThat(uses).as("both Steps are released API").containsOnlyKeys("Step");
  }
}
