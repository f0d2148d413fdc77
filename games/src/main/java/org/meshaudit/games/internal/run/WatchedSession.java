package org.meshaudit.games.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** One thread's session with the target. It names the target in errors, and shows signs of life. */
final class WatchedSession implements Session {
  private final Plan plan;
  private final Target target;
  private final AtomicLong pulse = new AtomicLong();
  private volatile @Nullable Session session;
  private volatile boolean inTarget;
  private volatile boolean closed;
  private volatile List<Hearing> stepping = List.of();
  private @Nullable OpenTarget opened;

  WatchedSession(Plan plan) {
    this.plan = plan;
    target = plan.request().target();
  }

  OpenTarget opened() {
    if (opened == null) {
      opened = plan.open(connected());
    }
    return opened;
  }

  WatchedSession connected() {
    if (session == null) {
      session = call("open", unused -> target.open());
      if (closed) {
        close();
      }
    }
    return this;
  }

  /** Returns a number that changes for as long as the thread makes progress. */
  long pulse() {
    return pulse.get();
  }

  void beat() {
    pulse.incrementAndGet();
  }

  /** Returns the frames of the steps that have not returned. */
  Stream<List<Bytes>> unanswered() {
    return stepping.stream().map(Hearing::heard).filter(frames -> !frames.isEmpty());
  }

  boolean isInTarget() {
    return inTarget;
  }

  @Override
  public Traits hello() {
    return call("hello", Session::hello);
  }

  @Override
  public void reset() {
    run("reset", Session::reset);
  }

  @Override
  public void restart(int device, long nowMs) {
    run("restart", real -> real.restart(device, nowMs));
  }

  @Override
  public Optional<Bytes> unwrap(int device, Bytes ciphertext) {
    return call("unwrap", real -> real.unwrap(device, ciphertext));
  }

  @Override
  public List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
    return call("wrap", real -> real.wrap(device, to, inner));
  }

  @Override
  public Map<String, Object> request(int device, String name, Map<String, Object> arguments) {
    return call(name, real -> real.request(device, name, arguments));
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    return call("join", real -> real.join(device, seed, nowMs, timing));
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    return call("befriend", real -> real.befriend(device, friend));
  }

  @Override
  public List<Boolean> befriendAll(List<Friendship> friendships) {
    return call("befriend", real -> real.befriendAll(friendships));
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    return call("send", real -> real.send(device, to, text));
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    return call("step", real -> real.step(device, nowMs, heard));
  }

  @Override
  public List<Step> stepAll(long nowMs, List<Hearing> hearings) {
    stepping = hearings;
    List<Step> steps = call("step", real -> real.stepAll(nowMs, hearings));
    stepping = List.of();
    return steps;
  }

  @Override
  public void close() {
    closed = true;
    Session real = session;
    if (real != null) {
      real.close();
    }
  }

  private void run(String operation, Consumer<Session> request) {
    call(
        operation,
        real -> {
          request.accept(real);
          return real;
        });
  }

  private <T> T call(String operation, Function<Session, T> request) {
    if (closed) {
      throw new TargetException("the audit has ended");
    }
    inTarget = true;
    try {
      return requireNonNull(
          request.apply(Objects.requireNonNullElse(session, this)), "it returned null");
    } catch (TargetException | BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw new TargetException(
          "The target '" + target.name() + "' failed in " + operation + ": " + Crashes.describe(e),
          e);
    } finally {
      inTarget = false;
      beat();
    }
  }
}
