package org.meshaudit.bridge.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** The operations of a target, as requests to one process. */
final class ProcessSession implements Session {
  private static final int VERSION = 1;

  private final Connection connection;
  private final Hello hello;

  /** Starts the command and greets it, for a caller that is watched by the runner. */
  ProcessSession(String command, Duration timeout) {
    this(command, timeout, stuck -> {});
  }

  ProcessSession(String command, Duration timeout, Consumer<TargetException> onStuck) {
    connection = new Connection(command, timeout, onStuck);
    hello = connection.ask(request("hello").number("version", VERSION), ReplyReader.HELLO);
    connection.noteFamily();
  }

  Hello greeting() {
    return hello;
  }

  /** Kills the process, and returns an error that ends with its log. */
  TargetException abandon(String message) {
    return connection.abandon(message);
  }

  @Override
  public Traits hello() {
    return hello.traits();
  }

  @Override
  public void reset() {
    connection.ask(request("reset"), ReplyReader.ACCEPTED);
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    return connection.ask(
        request("join", device)
            .bytes("seed", Bytes.of(seed.expose()))
            .number("now", nowMs)
            .number("sendRateMs", timing.sendRate().toMillis())
            .number("digestIntervalMs", timing.digestInterval().toMillis())
            .number("keepMs", timing.keep().toMillis()),
        ReplyReader.PUBLIC_KEY);
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    return befriendAll(List.of(new Friendship(device, friend))).get(0);
  }

  @Override
  public List<Boolean> befriendAll(List<Friendship> friendships) {
    List<OutgoingLine> requests = new ArrayList<>(friendships.size());
    for (Friendship each : friendships) {
      requests.add(request("befriend", each.device()).bytes("publicKey", each.friend().bytes()));
    }
    return connection.askAll(requests, ReplyReader.ACCEPTED);
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    return connection.ask(
        request("send", device).bytes("to", to.bytes()).bytes("text", text), ReplyReader.ACCEPTED);
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    return stepAll(nowMs, List.of(new Hearing(device, heard))).get(0);
  }

  @Override
  public List<Step> stepAll(long nowMs, List<Hearing> hearings) {
    List<OutgoingLine> requests = new ArrayList<>(hearings.size());
    for (Hearing each : hearings) {
      requests.add(
          request("step", each.device()).number("now", nowMs).frames("heard", each.heard()));
    }
    return connection.askAll(requests, ReplyReader.STEP);
  }

  @Override
  public void restart(int device, long nowMs) {
    connection.ask(request("restart", device).number("now", nowMs), ReplyReader.ACCEPTED);
  }

  @Override
  public Optional<Bytes> unwrap(int device, Bytes ciphertext) {
    return connection.ask(
        request("unwrap", device).bytes("ciphertext", ciphertext), ReplyReader.INNER);
  }

  @Override
  public List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
    return connection.ask(
        request("wrap", device).bytes("to", to.bytes()).bytes("inner", inner), ReplyReader.FRAMES);
  }

  @Override
  public Map<String, Object> request(int device, String name, Map<String, Object> arguments) {
    return connection.ask(
        new OutgoingLine().text("op", name).number("device", device).values(arguments),
        ReplyReader.VALUES);
  }

  @Override
  public void close() {
    connection.close();
  }

  private static OutgoingLine request(String op) {
    return new OutgoingLine().word("op", op);
  }

  private static OutgoingLine request(String op, int device) {
    return request(op).number("device", device);
  }
}
