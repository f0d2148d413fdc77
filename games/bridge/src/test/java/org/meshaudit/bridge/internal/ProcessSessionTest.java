package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** Shell one-liners stand in for targets that misbehave. */
class ProcessSessionTest {
  private static final String HELLO =
      "read l; echo '{\"name\":\"x\",\"textBytes\":4,\"exchangeSteps\":1}'; ";
  private static final Duration PATIENT = Duration.ofSeconds(20);
  private static final Duration HASTY = Duration.ofSeconds(1);
  private static final List<Bytes> LARGE = List.of(Bytes.repeat(7, 100_000));

  @TempDir Path folder;

  static Stream<Arguments> breaches() {
    return Stream.of(
        Arguments.of("echo it broke >&2; exit 3", "exited with code 3"),
        Arguments.of("exec >&-; cat >/dev/null", "closed its standard output"),
        Arguments.of("echo starting", "not one JSON object"),
        Arguments.of("echo '{} {}'", "not one JSON object"),
        Arguments.of("echo", "the line is empty"),
        Arguments.of("echo '[]'", "not a JSON object"),
        Arguments.of("echo '{\"error\":\"no radio\"}'", "the error 'no radio'"),
        Arguments.of("echo '{\"broadcast\":\"00\"}'", "'broadcast' must be a list"),
        Arguments.of("echo '{\"broadcast\":[\"00\",\"abc\"]}'", "'broadcast[1]' must be hex"),
        Arguments.of("echo '{\"sent\":[{\"text\":\"00\"}]}'", "'sent[0].to' is missing"),
        Arguments.of("echo '" + "[".repeat(5000) + "'", "nests deeper"),
        Arguments.of(
            "printf '['; yes '{},' | head -n 600000 | tr -d '\\n'; echo", "a million tokens"),
        Arguments.of("cat /dev/zero", "limit of 16 MiB"));
  }

  @ParameterizedTest
  @MethodSource("breaches")
  void aBreachNamesTheRequestAndTheCause(String script, String cause) {
    try (Session session = new ProcessSession(HELLO + "read l; " + script, PATIENT)) {
      assertThatThrownBy(() -> session.step(0, 100, List.of()))
          .isInstanceOf(TargetException.class)
          .hasMessageContainingAll("request 'step'", cause, "\"now\":100");
    }
  }

  @Test
  void aSeedIsNeverShown() {
    try (Session session = new ProcessSession(HELLO + "read l; echo '{}'", PATIENT)) {
      assertThatThrownBy(() -> session.join(0, Secret.of(new byte[32]), 0, Timing.DEFAULT))
          .hasMessageContainingAll("request 'join'", "\"seed\":\"...\",", "'publicKey' is missing");
    }
  }

  @Test
  void aLargeLogIsDrainedAndOnlyItsEndIsShown() {
    assertThatThrownBy(() -> new ProcessSession("seq 100000 >&2; exit 1", PATIENT))
        .hasMessageContainingAll("request 'hello'", "exited with code 1")
        .hasMessageEndingWith("| 100000")
        .hasMessageNotContaining("99000");
  }

  @Test
  void aLineThatNobodyAskedForIsShown() {
    try (Session session =
        new ProcessSession(HELLO + "read l; printf '{}\\ndebug\\n'; cat", PATIENT)) {
      session.reset();
      assertThatThrownBy(session::reset).hasMessageContaining("no request asked for: 'debug'");
    }
  }

  @Test
  void helloIsCheckedAndItsNameIsCleaned() {
    String odd =
        "{\"name\":\" a\\u001b[2J\\n\\u202eb"
            + "c".repeat(500)
            + "\",\"textBytes\":4.0,\"exchangeSteps\":1,\"maxQueued\":1e30,\"maxDelayMs\":null}";
    Hello hello = Hello.read(JsonFields.parse(odd.getBytes(UTF_8)));

    assertThat(hello.name()).startsWith("a [2J bccc").hasSizeLessThan(90);
    assertThat(hello.traits()).isEqualTo(new Traits(4, 1, Integer.MAX_VALUE, Duration.ZERO));
    assertThatThrownBy(() -> new ProcessSession(HELLO.replace(":4", ":0"), PATIENT))
        .hasMessageContaining("textBytes must be from 1");
  }

  @Test
  void unknownOpsAreIgnoredAndMalformedOnesAreNot() {
    assertThat(helloWithOps("[\"wrap\",\"teleport\",\"restart\",\"wrap\"]").operations())
        .containsExactlyInAnyOrder(Operation.RESTART, Operation.WRAP);
    assertThat(helloWithOps("null").operations()).isEmpty();
    assertThatThrownBy(() -> helloWithOps("\"wrap\"")).hasMessageContaining("'ops' must be a list");
    assertThatThrownBy(() -> helloWithOps("[1]")).hasMessageContaining("'ops[0]' must be a string");
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void anOpThatIsListedAndNotServedEndsTheAuditBeforeItBegins(Operation operation) {
    String script =
        HELLO.replace("}", ",\"ops\":[\"" + operation + "\"]}")
            + "while read -r l; do case $l in *restart*|*wrap*) echo '{\"error\":\"what?\"}';;"
            + " *) echo '{\"publicKey\":\"00\"}';; esac; done";

    assertThatThrownBy(() -> ProcessTarget.start(script, PATIENT, warning -> {}))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("lists '" + operation + "' in the 'ops'", "the error 'what?'");
  }

  @Test
  void insiderRepliesAreReadWithTheirRefusals() {
    String replies =
        Stream.of(
                "\"inner\":\"ab\"",
                "\"refused\":\"no\"",
                "\"frames\":[\"cd\"]",
                "\"refused\":\"no\"")
            .map(field -> "read l; echo '{" + field + "}'; ")
            .collect(Collectors.joining());
    PublicKey to = new PublicKey(Bytes.EMPTY);
    try (Session session = new ProcessSession(HELLO + replies + "cat", PATIENT)) {
      assertThat(session.unwrap(0, Bytes.EMPTY)).contains(Bytes.fromHex("ab"));
      assertThat(session.unwrap(0, Bytes.EMPTY)).isEmpty();
      assertThat(session.wrap(0, to, Bytes.EMPTY)).containsExactly(Bytes.fromHex("cd"));
      assertThat(session.wrap(0, to, Bytes.EMPTY)).isEmpty();
    }
  }

  @Test
  void allThatThePageAllowsIsAccepted() {
    String reply = "\\357\\273\\277{\"broadcast\":[\"\",\"aB\"],\"sent\":null,\"extra\":[1]}\\r\\n";
    try (Session session =
        new ProcessSession(HELLO + "read l; printf '" + reply + "'; cat", PATIENT)) {
      assertThat(session.step(0, 100, List.of()))
          .isEqualTo(new Step(List.of(Bytes.EMPTY, Bytes.fromHex("ab")), List.of(), List.of()));
    }
  }

  @Test
  void batchesLargerThanAPipeDoNotDeadlock() {
    String answer = "while read -r l; do printf '{\"broadcast\":[\"%020000d\"]}\\n' 0; done";
    List<Session.Hearing> hearings =
        IntStream.range(0, 100)
            .mapToObj(i -> new Session.Hearing(i, i == 50 ? LARGE : List.of(Bytes.repeat(i, 500))))
            .toList();
    try (Session session = new ProcessSession(HELLO + answer, PATIENT)) {
      assertThat(session.stepAll(100, hearings))
          .hasSize(100)
          .allMatch(step -> step.broadcast().get(0).length() == 10_000);
    }
  }

  @Test
  void aTargetThatStopsReadingTimesOut() {
    try (Session session = new ProcessSession(HELLO + "sleep 600", HASTY)) {
      assertThatThrownBy(() -> session.step(0, 100, LARGE))
          .hasMessageContaining("did not read the request within 1.0 s");
    }
  }

  @Test
  void aSilentTargetTimesOutAndLeavesNoProcess() throws Exception {
    try (Session session = new ProcessSession(sleeper() + HELLO + "wait", HASTY)) {
      assertThatThrownBy(session::reset)
          .hasMessageContainingAll("'reset'", "no reply within 1.0 s");
      assertSleeperEnds();
    }
  }

  @Test
  void anOrphanThatHoldsThePipesIsKilled() throws Exception {
    try (Session session = new ProcessSession(sleeper() + HELLO + "read l; exit 4", PATIENT)) {
      assertThatThrownBy(session::reset).hasMessageContaining("exited with code 4");
      assertSleeperEnds();
    }
  }

  @Test
  void aDetachedProcessThatHoldsThePipesCannotHangTheStart() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/setsid")), "needs setsid");
    String detaches = "(setsid " + sleeper() + "); read l; sleep 600";
    try {
      assertThatThrownBy(() -> ProcessTarget.start(detaches, HASTY, warning -> {}))
          .hasMessageContainingAll("'hello'", "no reply within 1.0 s");
    } finally {
      ProcessHandle.of(sleeperPid()).ifPresent(ProcessHandle::destroy);
    }
  }

  @Test
  void closingFromAnotherThreadEndsAStuckCall() throws Exception {
    Session session = new ProcessSession(sleeper() + HELLO + "wait", Duration.ofHours(1));
    CompletableFuture<Step> stuck =
        CompletableFuture.supplyAsync(() -> session.step(0, 100, LARGE));

    session.close();

    assertThatThrownBy(() -> stuck.get(20, TimeUnit.SECONDS))
        .hasCauseInstanceOf(TargetException.class);
    assertSleeperEnds();
  }

  @Test
  void closingLetsATargetFinish() {
    Path done = folder.resolve("done");

    new ProcessSession(HELLO + "cat; : >'" + done + "'", PATIENT).close();

    assertThat(done).exists();
  }

  private static Hello helloWithOps(String ops) {
    String reply = "{\"name\":\"x\",\"textBytes\":4,\"exchangeSteps\":1,\"ops\":" + ops + "}";
    return Hello.read(JsonFields.parse(reply.getBytes(UTF_8)));
  }

  private String sleeper() {
    return "sleep 600 & echo $! >'" + folder.resolve("pid") + "'; ";
  }

  private long sleeperPid() throws IOException {
    return Long.parseLong(Files.readString(folder.resolve("pid")).strip());
  }

  /** A zombie, which has no command, counts as ended: reaping an orphan is up to init. */
  private void assertSleeperEnds() throws Exception {
    long pid = sleeperPid();
    Supplier<Optional<String>> running =
        () -> ProcessHandle.of(pid).flatMap(each -> each.info().command());
    for (int i = 0; i < 200 && running.get().isPresent(); i++) {
      Thread.sleep(50);
    }
    assertThat(running.get()).isEmpty();
  }
}
