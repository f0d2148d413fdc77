package org.meshaudit.flaws.internal.mutants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.meshaudit.flaws.internal.ForwardingSession;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/** Keeps a diary for every device of another session, and lets a quirk act on each. */
final class QuirkySession extends ForwardingSession {
  private record Hosted(Diary diary, Quirk quirk) {}

  private final Function<Diary, Quirk> quirks;
  private final Traits baseTraits;
  private final Traits declared;
  private final Map<Integer, Hosted> devices = new HashMap<>();
  private SentIndex air = new SentIndex();

  private QuirkySession(
      Session base, Function<Diary, Quirk> quirks, UnaryOperator<Traits> declare) {
    super(base);
    this.quirks = quirks;
    baseTraits = base.hello();
    declared = declare.apply(baseTraits);
  }

  static UnaryOperator<Session> with(Function<Diary, Quirk> quirks) {
    return with(quirks, traits -> traits);
  }

  /** For a quirk that takes time, which {@code declare} adds to the base's traits. */
  static UnaryOperator<Session> with(Function<Diary, Quirk> quirks, UnaryOperator<Traits> declare) {
    return base -> new QuirkySession(base, quirks, declare);
  }

  @Override
  public Traits hello() {
    return declared;
  }

  @Override
  public void reset() {
    super.reset();
    devices.clear();
    air = new SentIndex();
  }

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    PublicKey key = super.join(device, seed, nowMs, timing);
    Diary diary = new Diary(key, Coins.of(seed).fork("quirk"), air, nowMs, timing, baseTraits);
    devices.put(device, new Hosted(diary, quirks.apply(diary)));
    return key;
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    boolean accepted = super.befriend(device, friend);
    if (accepted) {
      hosted(device).diary().noteFriend(friend);
    }
    return accepted;
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    boolean accepted = super.send(device, to, text);
    if (accepted) {
      hosted(device).diary().noteQueued();
    }
    return accepted;
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    Diary diary = hosted(device).diary();
    Quirk quirk = hosted(device).quirk();
    diary.noteStep(nowMs, heard);
    Step step = super.step(device, nowMs, quirk.hear(heard));
    diary.takeTurn(quirk::onTurn);
    for (Mail mail : step.sent()) {
      air.add(Original.of(diary.key(), mail, step, nowMs));
      quirk.onDeparture(diary.departure(mail));
      diary.noteSent(mail);
    }
    List<Mail> shown = new ArrayList<>();
    for (Mail mail : step.delivered()) {
      quirk.onArrival(diary.arrival(mail, 0)).ifPresent(shown::add);
      diary.noteAccepted(mail);
    }
    return quirk.finish(new Step(step.broadcast(), step.sent(), shown));
  }

  @Override
  public void restart(int device, long nowMs) {
    super.restart(device, nowMs);
    hosted(device).diary().noteRestart(nowMs);
    hosted(device).quirk().onRestart();
  }

  @Override
  public Optional<Bytes> unwrap(int device, Bytes ciphertext) {
    Optional<Bytes> inner = super.unwrap(device, ciphertext);
    inner.ifPresent(bytes -> air.noteUnwrapped(ciphertext, bytes));
    return inner;
  }

  @Override
  public List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
    List<Bytes> frames = super.wrap(device, to, inner);
    air.noteWrapped(to, inner, frames);
    return frames.stream().map(hosted(device).quirk()::frame).toList();
  }

  private Hosted hosted(int device) {
    Hosted hosted = devices.get(device);
    if (hosted == null) {
      throw new TargetException("device " + device + " has not joined");
    }
    return hosted;
  }
}
