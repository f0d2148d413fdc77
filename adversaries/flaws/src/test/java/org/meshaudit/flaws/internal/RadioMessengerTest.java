package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.cipher.Curve25519;
import org.meshaudit.protocol.internal.cipher.Hkdf;

/** Four faults that shipping messengers have had, in a black box that is unlike our own designs. */
class RadioMessengerTest {
  enum Fault {
    NONE,
    SHORT_TAG,
    EVICTION,
    HEADER_IN_ID,
    UNDIRECTED
  }

  /** It sends at once: {@code hops | to | from | tag | nonce | text}, with one key for a pair. */
  private static final class Radio implements Session {
    private static final int TEXT_BYTES = 16;
    private static final int HEADER_BYTES = 3;
    private static final int CACHE = 160;

    private record Node(
        Secret secret,
        PublicKey key,
        Coins coins,
        Map<PublicKey, Secret> friends,
        List<Mail> outbox,
        Set<Bytes> seen) {}

    private final Map<Integer, Node> nodes = new HashMap<>();
    private final Fault fault;
    private final int tagBytes;

    Radio(Fault fault) {
      this.fault = fault;
      tagBytes = fault == Fault.SHORT_TAG ? 2 : 12;
    }

    @Override
    public Traits hello() {
      return new Traits(TEXT_BYTES, 1, 8, Duration.ZERO);
    }

    @Override
    public void reset() {
      nodes.clear();
    }

    @Override
    public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
      PublicKey key = new PublicKey(Curve25519.DIRECT.publicPoint(seed));
      nodes.put(
          device,
          new Node(
              seed,
              key,
              Coins.of(seed),
              new LinkedHashMap<>(),
              new ArrayList<>(),
              new LinkedHashSet<>()));
      return key;
    }

    @Override
    public boolean befriend(int device, PublicKey friend) {
      Node node = nodes.get(device);
      Curve25519.DIRECT
          .agree(node.secret(), friend.bytes())
          .ifPresent(shared -> node.friends().put(friend, shared));
      return node.friends().containsKey(friend);
    }

    @Override
    public boolean send(int device, PublicKey to, Bytes text) {
      Node node = nodes.get(device);
      Secret shared = node.friends().get(to);
      Bytes nonce = Coins.bytes(node.coins(), 8);
      Bytes body = Bytes.concat(nonce, mask(shared, nonce, text));
      return node.outbox().add(new Mail(to, text, Bytes.concat(tag(shared, to, body), body)));
    }

    @Override
    public Step step(int device, long nowMs, List<Bytes> heard) {
      Node node = nodes.get(device);
      List<Mail> sent = List.copyOf(node.outbox());
      node.outbox().clear();
      List<Bytes> frames =
          sent.stream()
              .map(
                  mail ->
                      Bytes.concat(
                          Bytes.of((byte) 3),
                          address(mail.peer()),
                          address(node.key()),
                          mail.ciphertext()))
              .toList();
      return new Step(
          frames, sent, heard.stream().flatMap(frame -> open(node, frame).stream()).toList());
    }

    private Optional<Mail> open(Node node, Bytes frame) {
      if (frame.length() != HEADER_BYTES + tagBytes + 8 + TEXT_BYTES
          || !frame.slice(1, 2).equals(address(node.key()))) {
        return Optional.empty();
      }
      Bytes ciphertext = frame.slice(HEADER_BYTES);
      if (!node.seen().add(fault == Fault.HEADER_IN_ID ? frame : ciphertext)) {
        return Optional.empty();
      }
      if (fault == Fault.EVICTION && node.seen().size() > CACHE) {
        node.seen().remove(node.seen().iterator().next());
      }
      Bytes body = ciphertext.slice(tagBytes);
      return node.friends().entrySet().stream()
          .filter(
              friend ->
                  frame.slice(2, 3).equals(address(friend.getKey()))
                      && ciphertext
                          .slice(0, tagBytes)
                          .equals(tag(friend.getValue(), node.key(), body)))
          .findFirst()
          .map(
              friend ->
                  new Mail(
                      friend.getKey(),
                      mask(friend.getValue(), body.slice(0, 8), body.slice(8)),
                      ciphertext));
    }

    private Bytes tag(Secret shared, PublicKey to, Bytes body) {
      Bytes salt = fault == Fault.UNDIRECTED ? Bytes.utf8("tag") : to.bytes();
      return Bytes.of(Hkdf.derive(shared, salt, body, tagBytes).expose());
    }

    private static Bytes mask(Secret shared, Bytes nonce, Bytes text) {
      byte[] bytes = Hkdf.derive(shared, Bytes.EMPTY, nonce, TEXT_BYTES).expose();
      IntStream.range(0, TEXT_BYTES).forEach(at -> bytes[at] = (byte) (bytes[at] ^ text.get(at)));
      return Bytes.of(bytes);
    }

    private static Bytes address(PublicKey key) {
      return key.bytes().slice(0, 1);
    }
  }

  private static CheckResult audit(Fault fault, String check) {
    Target target =
        new Target() {
          @Override
          public String name() {
            return "radio";
          }

          @Override
          public Session open() {
            return new Radio(fault);
          }
        };
    return Audits.check(
        check,
        target,
        Options.of(Profile.QUICK, 1).withSearchEffort(check.endsWith("tag") ? 1 : 0.25));
  }

  @ParameterizedTest
  @CsvSource({
    "SHORT_TAG, search/short-tag",
    "EVICTION, search/replay",
    "HEADER_IN_ID, search/replay",
    "UNDIRECTED, search/authenticity"
  })
  void theSearchFindsTheFaultAndClearsTheMessengerWithoutIt(Fault fault, String check) {
    assertThat(audit(fault, check).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(audit(Fault.NONE, check).verdict())
        .isEqualTo(fault == Fault.SHORT_TAG ? Verdict.NOT_APPLICABLE : Verdict.PASS);
  }
}
