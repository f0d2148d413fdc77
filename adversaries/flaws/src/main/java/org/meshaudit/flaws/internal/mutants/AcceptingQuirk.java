package org.meshaudit.flaws.internal.mutants;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;

/** Accepts what a rule makes of a frame, beside what the base accepts. */
final class AcceptingQuirk implements Quirk {
  private final Function<Bytes, Optional<Mail>> rule;
  private final List<Mail> extra = new ArrayList<>();

  AcceptingQuirk(Function<Bytes, Optional<Mail>> rule) {
    this.rule = rule;
  }

  /** Accepts no forgery twice, as a device with sound replay protection would not. */
  static Quirk once(Function<Bytes, Optional<Mail>> rule) {
    Set<Mail> accepted = new HashSet<>();
    return new AcceptingQuirk(frame -> rule.apply(frame).filter(accepted::add));
  }

  @Override
  public List<Bytes> hear(List<Bytes> frames) {
    extra.clear();
    frames.forEach(frame -> rule.apply(frame).ifPresent(extra::add));
    return frames;
  }

  @Override
  public Step finish(Step step) {
    return Quirk.alsoDelivering(step, extra);
  }
}
