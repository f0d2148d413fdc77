package org.meshaudit.protocol.internal.cipher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

class WycheproofTest {
  private record Case(JsonNode group, JsonNode test) {
    Bytes bytes(String field) {
      return Bytes.fromHex(test.get(field).asText());
    }

    Secret secret(String field) {
      return Secret.of(bytes(field).toArray());
    }

    boolean valid() {
      return test.get("result").asText().equals("valid");
    }

    boolean flagged(String... flags) {
      return Stream.of(flags).anyMatch(test.get("flags").toString()::contains);
    }

    String id() {
      return "case " + test.get("tcId");
    }
  }

  @Test
  void x25519AgreesOrRefusesLowOrderAndNonCanonicalPoints() throws IOException {
    X25519Kem kem = new X25519Kem();
    for (Case c : cases("x25519", group -> true)) {
      Bytes point = c.bytes("public");
      boolean refused =
          c.flagged("ZeroSharedSecret", "NonCanonicalPublic") || point.get(31) >= 0x80;

      assertThat(kem.accepts(point)).as(c.id()).isEqualTo(!refused);
      assertThat(kem.agree(c.secret("private"), point))
          .as(c.id())
          .isEqualTo(refused ? Optional.empty() : Optional.of(c.secret("shared")));
    }
  }

  @Test
  void ed25519AcceptsExactlyTheValidSignatures() throws IOException {
    for (Case c : cases("ed25519", group -> true)) {
      Bytes key = Bytes.fromHex(c.group().get("publicKey").get("pk").asText());

      assertThat(Signatures.verify(key, c.bytes("msg"), c.bytes("sig")))
          .as(c.id())
          .isEqualTo(c.valid());
      if (c.valid()) {
        assertThat(Signatures.accepts(key) && Signatures.wellFormed(c.bytes("sig")))
            .as(c.id())
            .isTrue();
      } else if (c.flagged("SignatureMalleability")) {
        assertThat(Signatures.wellFormed(c.bytes("sig"))).as(c.id()).isFalse();
      }
    }
  }

  @Test
  void hkdfDerivesOrRefusesTooLongAnOutput() throws IOException {
    for (Case c : cases("hkdf_sha256", group -> true)) {
      Supplier<Secret> derive =
          () ->
              Hkdf.derive(
                  c.secret("ikm"), c.bytes("salt"), c.bytes("info"), c.test().get("size").asInt());
      if (c.valid()) {
        assertThat(derive.get()).as(c.id()).isEqualTo(c.secret("okm"));
      } else {
        assertThatThrownBy(derive::get).as(c.id()).isInstanceOf(IllegalArgumentException.class);
      }
    }
  }

  @Test
  void aesGcmMatchesAtOurKeyAndNonceSize() throws IOException {
    AesGcm aead = new AesGcm();
    for (Case c :
        cases("aes_gcm", g -> g.get("keySize").asInt() == 256 && g.get("ivSize").asInt() == 96)) {
      Secret key = Secret.of(Bytes.concat(c.bytes("key"), c.bytes("iv")).toArray());
      Bytes sealed = Bytes.concat(c.bytes("ct"), c.bytes("tag"));
      Aead.Decrypted opened = aead.decrypt(key, c.bytes("aad"), sealed);

      assertThat(opened.authentic()).as(c.id()).isEqualTo(c.valid());
      if (c.valid()) {
        assertThat(opened.plaintext()).as(c.id()).isEqualTo(c.bytes("msg"));
        assertThat(aead.encrypt(key, c.bytes("aad"), c.bytes("msg"))).as(c.id()).isEqualTo(sealed);
      }
    }
  }

  private static List<Case> cases(String name, Predicate<JsonNode> wanted) throws IOException {
    Path file =
        Path.of(
            System.getProperty("meshaudit.shared", "../../shared"), "vectors", name + "_test.json");
    assumeTrue(Files.exists(file), "the public vectors are absent");
    List<Case> cases = new ArrayList<>();
    for (JsonNode group : new ObjectMapper().readTree(file.toFile()).get("testGroups")) {
      if (wanted.test(group)) {
        group.get("tests").forEach(test -> cases.add(new Case(group, test)));
      }
    }
    assertThat(cases).hasSizeGreaterThan(50);
    return cases;
  }
}
