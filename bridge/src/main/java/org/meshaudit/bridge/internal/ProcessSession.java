package org.meshaudit.bridge.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.target.Mail;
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
    hello = connection.ask(request("hello").put("version", VERSION), Hello::read);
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
    connection.ask(request("reset"), reply -> reply);
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    return connection.ask(
        request("join", device)
            .put("seed", Bytes.of(seed.expose()).hex())
            .put("now", nowMs)
            .put("sendRateMs", timing.sendRate().toMillis())
            .put("digestIntervalMs", timing.digestInterval().toMillis())
            .put("keepMs", timing.keep().toMillis()),
        reply -> reply.key("publicKey"));
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    return befriendAll(List.of(new Friendship(device, friend))).get(0);
  }

  @Override
  public List<Boolean> befriendAll(List<Friendship> friendships) {
    return connection.askAll(
        friendships.stream()
            .map(
                each ->
                    request("befriend", each.device())
                        .put("publicKey", each.friend().bytes().hex()))
            .toList(),
        ProcessSession::accepted);
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    return connection.ask(
        request("send", device).put("to", to.bytes().hex()).put("text", text.hex()),
        ProcessSession::accepted);
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    return stepAll(nowMs, List.of(new Hearing(device, heard))).get(0);
  }

  @Override
  public List<Step> stepAll(long nowMs, List<Hearing> hearings) {
    List<ObjectNode> requests = new ArrayList<>();
    for (Hearing hearing : hearings) {
      ObjectNode request = request("step", hearing.device()).put("now", nowMs);
      ArrayNode heard = request.putArray("heard");
      hearing.heard().forEach(frame -> heard.add(frame.hex()));
      requests.add(request);
    }
    return connection.askAll(
        requests,
        reply ->
            new Step(
                reply.frames("broadcast"),
                mail(reply, "sent", "to"),
                mail(reply, "delivered", "from")));
  }

  @Override
  public void restart(int device, long nowMs) {
    connection.ask(request("restart", device).put("now", nowMs), reply -> reply);
  }

  @Override
  public Optional<Bytes> unwrap(int device, Bytes ciphertext) {
    return connection.ask(
        request("unwrap", device).put("ciphertext", ciphertext.hex()),
        reply -> accepted(reply) ? Optional.of(reply.bytes("inner")) : Optional.empty());
  }

  @Override
  public List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
    return connection.ask(
        request("wrap", device).put("to", to.bytes().hex()).put("inner", inner.hex()),
        reply -> accepted(reply) ? reply.frames("frames") : List.of());
  }

  @Override
  public void close() {
    connection.close();
  }

  private static List<Mail> mail(JsonFields reply, String list, String peer) {
    return reply.objects(
        list, each -> new Mail(each.key(peer), each.bytes("text"), each.bytes("ciphertext")));
  }

  private static boolean accepted(JsonFields reply) {
    return !reply.has("refused");
  }

  private static ObjectNode request(String op) {
    return JsonFields.object().put("op", op);
  }

  private static ObjectNode request(String op, int device) {
    return request(op).put("device", device);
  }
}
