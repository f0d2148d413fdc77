package org.meshaudit.flaws.internal.phases;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.directory.DirectoryClient;
import org.meshaudit.protocol.directory.DirectoryException;

/** A sound directory client, for a flaw to override one part of. */
class ForwardingClient implements DirectoryClient {
  private final DirectoryClient real;

  ForwardingClient(DirectoryClient real) {
    this.real = real;
  }

  @Override
  public void expect(PublicKey ownKey) {
    real.expect(ownKey);
  }

  @Override
  public void follow(Bytes ownProof) throws DirectoryException {
    real.follow(ownProof);
  }

  @Override
  public void expect(PublicKey ownKey, int dueEpoch) {
    real.expect(ownKey, dueEpoch);
  }

  @Override
  public void acknowledge(Bytes ownProof) throws DirectoryException {
    real.acknowledge(ownProof);
  }

  @Override
  public int epoch() {
    return real.epoch();
  }

  @Override
  public Optional<PublicKey> listed() {
    return real.listed();
  }

  @Override
  public Optional<ContactCard> lookup(String name, Bytes proof) throws DirectoryException {
    return real.lookup(name, proof);
  }

  @Override
  public Bytes root() {
    return real.root();
  }

  @Override
  public void compare(Bytes theirRoot) throws DirectoryException {
    real.compare(theirRoot);
  }

  @Override
  public Bytes save() {
    return real.save();
  }
}
