package org.meshaudit.flaws.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/**
 * Passes every call on to another session. Batches are taken apart first, so that a subclass that
 * overrides {@link #step} or {@link #befriend} sees every call.
 */
public abstract class ForwardingSession implements Session {
  private final Session delegate;

  protected ForwardingSession(Session delegate) {
    this.delegate = delegate;
  }

  @Override
  public Traits hello() {
    return delegate.hello();
  }

  @Override
  public void reset() {
    delegate.reset();
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    return delegate.join(device, seed, nowMs, timing);
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    return delegate.befriend(device, friend);
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    return delegate.send(device, to, text);
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    return delegate.step(device, nowMs, heard);
  }

  @Override
  public void restart(int device, long nowMs) {
    delegate.restart(device, nowMs);
  }

  @Override
  public Optional<Bytes> unwrap(int device, Bytes ciphertext) {
    return delegate.unwrap(device, ciphertext);
  }

  @Override
  public List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
    return delegate.wrap(device, to, inner);
  }

  @Override
  public Map<String, Object> request(int device, String name, Map<String, Object> arguments) {
    return delegate.request(device, name, arguments);
  }

  @Override
  public void close() {
    delegate.close();
  }
}
