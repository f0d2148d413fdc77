package org.meshaudit.benchmarks.internal;

import com.google.crypto.tink.HybridDecrypt;
import com.google.crypto.tink.HybridEncrypt;
import com.google.crypto.tink.KeyTemplates;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.PublicKeySign;
import com.google.crypto.tink.PublicKeyVerify;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.hybrid.HybridConfig;
import com.google.crypto.tink.signature.SignatureConfig;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import org.meshaudit.protocol.internal.cipher.Signatures;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Sign-then-encrypt from Tink's parts, with the same primitives and the same plaintext. */
@State(Scope.Thread)
public class TinkBenchmark {
  private static final byte[] NO_CONTEXT = {};

  private final byte[] plaintext = new byte[CipherBenchmark.PARTS.plaintextBytes()];
  private final PublicKeySign signer;
  private final PublicKeyVerify verifier;
  private final HybridEncrypt encrypter;
  private final HybridDecrypt decrypter;
  private final byte[] ciphertext;

  public TinkBenchmark() {
    try {
      HybridConfig.register();
      SignatureConfig.register();
      KeysetHandle alice = generate("ED25519_RAW");
      KeysetHandle bob = generate("DHKEM_X25519_HKDF_SHA256_HKDF_SHA256_AES_256_GCM_RAW");
      signer = alice.getPrimitive(RegistryConfiguration.get(), PublicKeySign.class);
      verifier =
          alice
              .getPublicKeysetHandle()
              .getPrimitive(RegistryConfiguration.get(), PublicKeyVerify.class);
      encrypter =
          bob.getPublicKeysetHandle()
              .getPrimitive(RegistryConfiguration.get(), HybridEncrypt.class);
      decrypter = bob.getPrimitive(RegistryConfiguration.get(), HybridDecrypt.class);
      ciphertext = signThenEncrypt();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Tink refused its own templates", e);
    }
  }

  @Benchmark
  public byte[] seal() throws GeneralSecurityException {
    return signThenEncrypt();
  }

  @Benchmark
  public byte[] open() throws GeneralSecurityException {
    byte[] inner = decrypter.decrypt(ciphertext, NO_CONTEXT);
    byte[] text = Arrays.copyOfRange(inner, Signatures.BYTES, inner.length);
    verifier.verify(Arrays.copyOf(inner, Signatures.BYTES), text);
    return text;
  }

  private byte[] signThenEncrypt() throws GeneralSecurityException {
    byte[] inner =
        ByteBuffer.allocate(Signatures.BYTES + plaintext.length)
            .put(signer.sign(plaintext))
            .put(plaintext)
            .array();
    return encrypter.encrypt(inner, NO_CONTEXT);
  }

  private static KeysetHandle generate(String template) throws GeneralSecurityException {
    return KeysetHandle.generateNew(
        KeyTemplates.get(template).toParameters(), RegistryConfiguration.get());
  }
}
