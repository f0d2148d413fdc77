package org.meshaudit.bridge.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Doubted;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;

/** A target that runs as a shell command, once for each session. */
public final class ProcessTarget implements Target, Doubted {
  private final String command;
  private final Duration timeout;
  private final Hello hello;
  private final List<Warning> warnings;
  private final Optional<TargetException> crash;

  /** The last process of the conformance check, which goes on to serve the first worker. */
  private final AtomicReference<@Nullable ProcessSession> first;

  private ProcessTarget(
      String command,
      Duration timeout,
      Hello hello,
      List<Warning> warnings,
      Optional<TargetException> crash,
      @Nullable ProcessSession checked) {
    this.command = command;
    this.timeout = timeout;
    this.hello = hello;
    this.warnings = List.copyOf(warnings);
    this.crash = crash;
    first = new AtomicReference<>(checked);
  }

  /**
   * Starts the command and runs the conformance check. A breach of the bridge is a {@link
   * TargetException}; what is only suspicious goes to {@code warnings} at once, and to the reports.
   *
   * @param timeout how long the process may take over one reply
   */
  public static ProcessTarget start(String command, Duration timeout, Consumer<String> warnings) {
    if (command.isBlank()) {
      throw new BadInputException("The target's command is empty.");
    }
    // On a thread of its own, which can be left behind in a read that nothing will end.
    CompletableFuture<ProcessTarget> target = new CompletableFuture<>();
    Executor daemon =
        body -> {
          Thread thread = new Thread(body, "meshaudit-conformance");
          thread.setDaemon(true);
          thread.start();
        };
    try {
      return target
          .completeAsync(
              () -> check(command, timeout, warnings, target::completeExceptionally), daemon)
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static ProcessTarget check(
      String command,
      Duration timeout,
      Consumer<String> listener,
      Consumer<TargetException> onStuck) {
    ProcessSession session = new ProcessSession(command, timeout, onStuck);
    Hello hello = session.greeting();
    List<Warning> warnings = new ArrayList<>(hello.misspellings());
    Conformance.Result result;
    try {
      result = Conformance.check(session, hello.operations());
    } catch (BridgeBreach e) {
      throw session.abandon("The target failed the conformance check: " + e.getMessage() + ".");
    }
    warnings.addAll(result.warnings());
    if (result.repeatable().isPresent() || result.crash().isPresent()) {
      // A new process, since a filter may remember frames across 'reset'.
      session.close();
      session = sameAs(hello, new ProcessSession(command, timeout, onStuck));
    }
    if (result.repeatable().isPresent()) {
      Conformance.filtering(session, result.repeatable().get()).ifPresent(warnings::add);
    }
    boolean survives = Conformance.survivesMalformedKey(session);
    if (!survives) {
      warnings.add(
          Warning.of(
              "The target fails at a 'befriend' with a one-byte key, and would end the audit if an"
                  + " adversary offered one. Answer {\"refused\": \"why\"}."));
    }
    warnings.forEach(warning -> listener.accept(warning.sentence()));
    return new ProcessTarget(
        command, timeout, hello, warnings, result.crash(), survives ? session : null);
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public Optional<TargetException> crash() {
    return crash;
  }

  @Override
  public boolean storesAndForwards() {
    return hello.storesAndForwards();
  }

  @Override
  public String name() {
    return hello.name();
  }

  @Override
  public Set<Operation> operations() {
    return hello.operations();
  }

  @Override
  public Set<String> requests() {
    return hello.requests();
  }

  @Override
  public Session open() {
    ProcessSession checked = first.getAndSet(null);
    return checked != null ? checked : sameAs(hello, new ProcessSession(command, timeout));
  }

  private static ProcessSession sameAs(Hello hello, ProcessSession session) {
    if (!session.hello().equals(hello.traits())
        || session.greeting().storesAndForwards() != hello.storesAndForwards()
        || !session.greeting().operations().equals(hello.operations())) {
      throw session.abandon(
          "Two processes of the target answered 'hello' differently: "
              + hello.write()
              + " and "
              + session.greeting().write()
              + ".");
    }
    return session;
  }
}
