package org.meshaudit.bridge.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * What the reply to one kind of request means.
 *
 * @param plain a short cut, which agrees with {@code general} on every line that it takes
 */
record ReplyReader<T>(Function<byte[], Optional<T>> plain, Function<JsonFields, T> general) {
  static final ReplyReader<Hello> HELLO = of(Hello::read);
  static final ReplyReader<Boolean> ACCEPTED =
      new ReplyReader<>(PlainReply::accepted, ReplyReader::accepted);
  static final ReplyReader<PublicKey> PUBLIC_KEY =
      new ReplyReader<>(PlainReply::publicKey, reply -> reply.key("publicKey"));
  static final ReplyReader<Step> STEP = new ReplyReader<>(PlainReply::step, ReplyReader::step);
  static final ReplyReader<Optional<Bytes>> INNER =
      of(reply -> accepted(reply) ? Optional.of(reply.bytes("inner")) : Optional.empty());
  static final ReplyReader<Map<String, Object>> VALUES = of(JsonFields::values);
  static final ReplyReader<List<Bytes>> FRAMES =
      of(reply -> accepted(reply) ? reply.frames("frames") : List.of());

  /** Throws a {@link BridgeBreach} for an error reply, or one of another shape. */
  T read(byte[] line) {
    Optional<T> quick = plain.apply(line);
    if (quick.isPresent()) {
      return quick.get();
    }
    JsonFields fields = JsonFields.parse(line);
    if (fields.has("error")) {
      throw new BridgeBreach("it answered with the error '" + fields.show("error") + "'");
    }
    return general.apply(fields);
  }

  private static <T> ReplyReader<T> of(Function<JsonFields, T> general) {
    return new ReplyReader<>(line -> Optional.empty(), general);
  }

  private static boolean accepted(JsonFields reply) {
    return !reply.has("refused");
  }

  private static Step step(JsonFields reply) {
    List<JsonFields> shown = reply.objects("delivered", each -> each);
    return new Step(
        reply.frames("broadcast"),
        reply.objects("sent", each -> mail(each, "to")),
        shown.stream()
            .filter(each -> !each.flag("unverified"))
            .map(each -> mail(each, "from"))
            .toList(),
        shown.stream()
            .filter(each -> each.flag("unverified"))
            .map(each -> mail(each, "from"))
            .toList());
  }

  private static Mail mail(JsonFields entry, String peer) {
    return new Mail(entry.key(peer), entry.bytes("text"), entry.bytes("ciphertext"));
  }
}
