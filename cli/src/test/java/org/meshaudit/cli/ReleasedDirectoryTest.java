package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.directory.Directory;
import org.meshaudit.protocol.directory.DirectoryClient;

/** Bob registered in epoch 1, where his client was saved, and Alice in epoch 2. */
class ReleasedDirectoryTest {
  @Test
  void aSavedClientKeepsItsEpochAndItsEntry() throws Exception {
    DirectoryClient bob = DirectoryClient.restore(Released.hex("directory/bob.saved.hex"));

    assertThat(bob.epoch()).isEqualTo(1);
    assertThat(bob.listed()).contains(Released.card("bob").key());
  }

  @Test
  void aSavedClientGoesOnWithReleasedProofsAndRoots() throws Exception {
    DirectoryClient bob = DirectoryClient.restore(Released.hex("directory/bob.saved.hex"));

    bob.follow(Released.hex("directory/proof-2-bob.hex"));
    bob.compare(Released.hex("directory/root-2.hex"));

    assertThat(bob.root()).isEqualTo(Released.hex("directory/root-2.hex"));
    assertThat(bob.lookup("Alice", Released.hex("directory/proof-2-alice.hex")))
        .contains(Released.card("alice"));
    assertThat(bob.lookup("Nobody", Released.hex("directory/proof-2-nobody.hex"))).isEmpty();
  }

  /** Any other history would look like a fork to the clients that followed the old server. */
  @Test
  void anUpdatedServerRebuildsTheSameHistoryFromItsSeed() throws Exception {
    Directory server = Directory.create(Secret.of(Released.hex("directory/seed.hex").toArray()));
    for (String user : List.of("bob", "alice")) {
      server.register(Released.card(user));
      server.publish();
    }

    assertThat(server.key()).isEqualTo(Released.hex("directory/key.hex"));
    assertThat(server.prove("Alice", 2)).isEqualTo(Released.hex("directory/proof-2-alice.hex"));
  }
}
