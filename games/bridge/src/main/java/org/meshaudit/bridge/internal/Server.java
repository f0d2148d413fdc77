package org.meshaudit.bridge.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Crashes;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** The target's end of the bridge: offers a Java target to whoever writes requests. */
public final class Server {
  private static final int REQUEST_LIMIT_MIB = 128;
  private static final int SEED_BYTES = 32;

  private final Hello hello;
  private final Session session;
  private final Set<Integer> devices = new HashSet<>();

  private Server(Target target, Session session) {
    this.session = session;
    hello = Hello.of(target, session.hello());
  }

  /** Answers requests until {@code in} ends. One that cannot be served gets an error reply. */
  public static void serve(Target target, InputStream in, OutputStream out) {
    Lines requests = new Lines(in, REQUEST_LIMIT_MIB);
    OutputStream replies = new BufferedOutputStream(out, 1 << 16);
    try (Session session = target.open()) {
      Server server = new Server(target, session);
      for (Optional<byte[]> line = requests.next(); line.isPresent(); line = requests.next()) {
        server.reply(line.get()).writeTo(replies);
        if (!requests.hasLine()) {
          replies.flush();
        }
      }
    } catch (BridgeBreach | IOException e) {
      throw new BadInputException("Cannot go on serving: " + e.getMessage() + ".", e);
    }
  }

  private OutgoingLine reply(byte[] line) {
    try {
      return answer(JsonFields.parse(line));
    } catch (BridgeBreach | TargetException e) {
      return new OutgoingLine().text("error", String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return new OutgoingLine().text("error", Crashes.describe(e));
    }
  }

  private OutgoingLine answer(JsonFields request) {
    return switch (request.text("op")) {
      case "hello" -> {
        // Later versions only add optional fields, so any of them can be served.
        request.whole("version", 1, Long.MAX_VALUE);
        yield hello.write();
      }
      case "reset" -> {
        session.reset();
        devices.clear();
        yield new OutgoingLine();
      }
      case "join" -> join(request);
      case "befriend" ->
          refusedUnless(
              session.befriend(joined(request), request.key("publicKey")),
              "the device does not accept this key");
      case "send" ->
          refusedUnless(
              session.send(joined(request), request.key("to"), text(request)),
              "the receiver is no friend, or the queue is full");
      case "step" -> step(request);
      case "restart" -> restart(request);
      case "unwrap" -> unwrap(request);
      case "wrap" -> wrap(request);
      default -> other(request);
    };
  }

  private OutgoingLine other(JsonFields request) {
    if (!hello.requests().contains(request.text("op"))) {
      throw new BridgeBreach("there is no op '" + request.show("op") + "'");
    }
    return new OutgoingLine()
        .values(session.request(joined(request), request.text("op"), request.values()));
  }

  private OutgoingLine join(JsonFields request) {
    int device = device(request);
    PublicKey key =
        session.join(
            device,
            Secret.of(exactly(request, "seed", SEED_BYTES).toArray()),
            now(request),
            new Timing(
                interval(request, "sendRateMs"),
                interval(request, "digestIntervalMs"),
                interval(request, "keepMs")));
    devices.add(device);
    return new OutgoingLine().bytes("publicKey", key.bytes());
  }

  private OutgoingLine step(JsonFields request) {
    Step step = session.step(joined(request), now(request), request.frames("heard"));
    List<OutgoingLine> shown = new ArrayList<>(write(step.delivered(), "from"));
    write(step.unverified(), "from").forEach(entry -> shown.add(entry.flag("unverified", true)));
    return new OutgoingLine()
        .frames("broadcast", step.broadcast())
        .objects("sent", write(step.sent(), "to"))
        .objects("delivered", shown);
  }

  private OutgoingLine restart(JsonFields request) {
    checkOffered(Operation.RESTART);
    session.restart(joined(request), now(request));
    return new OutgoingLine();
  }

  private OutgoingLine unwrap(JsonFields request) {
    checkOffered(Operation.UNWRAP);
    return session
        .unwrap(joined(request), request.bytes("ciphertext"))
        .map(inner -> new OutgoingLine().bytes("inner", inner))
        .orElseGet(() -> refused("the device's keys do not fit"));
  }

  private OutgoingLine wrap(JsonFields request) {
    checkOffered(Operation.WRAP);
    List<Bytes> frames = session.wrap(joined(request), request.key("to"), request.bytes("inner"));
    return frames.isEmpty()
        ? refused("the device cannot encrypt these bytes to this key")
        : new OutgoingLine().frames("frames", frames);
  }

  private void checkOffered(Operation operation) {
    if (!hello.operations().contains(operation)) {
      throw new BridgeBreach("'" + operation + "' is not among this target's 'ops'");
    }
  }

  private int joined(JsonFields request) {
    int device = device(request);
    if (!devices.contains(device)) {
      throw new BridgeBreach("device " + device + " has not joined");
    }
    return device;
  }

  private static List<OutgoingLine> write(List<Mail> mail, String peer) {
    return mail.stream()
        .map(
            each ->
                new OutgoingLine()
                    .bytes(peer, each.peer().bytes())
                    .bytes("text", each.text())
                    .bytes("ciphertext", each.ciphertext()))
        .toList();
  }

  private static OutgoingLine refusedUnless(boolean accepted, String why) {
    return accepted ? new OutgoingLine() : refused(why);
  }

  private static OutgoingLine refused(String why) {
    return new OutgoingLine().text("refused", why);
  }

  private static int device(JsonFields request) {
    return (int) request.whole("device", Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private static long now(JsonFields request) {
    return request.whole("now", 0, Long.MAX_VALUE);
  }

  private static Duration interval(JsonFields request, String name) {
    return Duration.ofMillis(request.whole(name, 1, Duration.ofDays(365).toMillis()));
  }

  private Bytes text(JsonFields request) {
    Bytes text = request.bytes("text");
    if (!hello.traits().allows(text)) {
      throw new BridgeBreach("'text' does not fit: " + hello.traits().whyNot(text));
    }
    return text;
  }

  private static Bytes exactly(JsonFields request, String name, int length) {
    Bytes bytes = request.bytes(name);
    if (bytes.length() != length) {
      throw new BridgeBreach(
          "'" + name + "' must have " + length + " bytes, not " + bytes.length());
    }
    return bytes;
  }
}
