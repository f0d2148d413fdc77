package org.meshaudit.crowd.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.FriendFilter;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** What it costs this machine, in CPU time, to turn away a message that is for someone else. */
public record FriendTagCost(double decryptionMicros, double perFriendMicros) {
  private static final int FRIENDS = 200;
  private static final int MESSAGES = 200;

  /** The early rounds warm the compiler up; the fastest round counts. */
  private static final int ROUNDS = 20;

  public static FriendTagCost measure() {
    RandomSource random = new SplittableRandom(1)::nextLong;
    Signcryption plain = SignThenEncrypt.HARDENED;
    Identity self = plain.generate(random);
    FriendFilter filter = new FriendFilter(self);
    for (int friend = 0; friend < FRIENDS; friend++) {
      filter.admit(plain.generate(random).publicKey());
    }
    return new FriendTagCost(micros(plain, self, random), micros(filter, self, random) / FRIENDS);
  }

  /** Returns the number of friends past which trial decryption is the cheaper. */
  public long breakEven() {
    return (long) (decryptionMicros / perFriendMicros);
  }

  private static double micros(Signcryption cipher, Identity self, RandomSource random) {
    Identity stranger = cipher.generate(random);
    Bytes plaintext = Bytes.repeat(0, Frame.bodyBytes(Link.BLE) - cipher.overhead());
    List<Bytes> messages =
        Stream.generate(() -> cipher.seal(stranger, stranger.publicKey(), plaintext, random))
            .limit(MESSAGES)
            .toList();
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long fastest = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = clock.getCurrentThreadCpuTime();
      for (Bytes message : messages) {
        if (cipher.open(self, id -> Optional.empty(), message).isPresent()) {
          throw new IllegalStateException("a stranger's message opened");
        }
      }
      fastest = Math.min(fastest, clock.getCurrentThreadCpuTime() - start);
    }
    return fastest / 1e3 / MESSAGES;
  }
}
