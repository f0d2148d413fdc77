package org.meshaudit.bridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

class ConformanceTest {
  private static final Catalogue CATALOGUE = Catalogue.load();

  @Test
  void theRealProtocolDrawsNoWarning() {
    assertThat(Conformance.check(CATALOGUE.target("hardened").open())).isEmpty();
    assertThat(Conformance.check(CATALOGUE.target("jittery").open())).isEmpty();
  }

  @Test
  void noPlantedFlawIsRefused() {
    assertThat(CATALOGUE.targets())
        .hasSizeGreaterThan(40)
        .allSatisfy(target -> Conformance.check(target.open()));
  }

  @Test
  void aSentThatDoesNotMatchIsRefused() {
    Mail cover = new Mail(new PublicKey(Bytes.EMPTY), Bytes.EMPTY, Bytes.EMPTY);

    assertThatThrownBy(() -> withSent(sent -> List.of())).hasMessageContaining("no step listed it");
    assertThatThrownBy(() -> withSent(sent -> List.of(cover))).hasMessageContaining("no cover");
    assertThatThrownBy(
            () -> withEachSent(mail -> new Mail(cover.peer(), mail.text(), mail.ciphertext())))
        .hasMessageContaining("whose 'to' is");
    assertThatThrownBy(
            () -> withEachSent(mail -> new Mail(mail.peer(), Bytes.EMPTY, mail.ciphertext())))
        .hasMessageContaining("whose 'text' is");
  }

  @Test
  void whatMayBeAFlawIsOnlyAWarning() {
    assertThat(with(step -> new Step(List.of(), List.of(), List.of())))
        .singleElement()
        .asString()
        .contains("not in 'sent' within");
    assertThat(with(step -> new Step(step.broadcast(), step.sent(), List.of())))
        .singleElement()
        .asString()
        .contains("was not delivered");
    assertThat(withEachSent(mail -> new Mail(mail.peer(), mail.text(), Bytes.repeat(9, 32))))
        .anyMatch(warning -> warning.contains("in no frame of the step"))
        .anyMatch(warning -> warning.contains("another in 'delivered'"));
  }

  @Test
  void behaviourThatDoesNotRepeatIsOnlyAWarning() {
    AtomicInteger calls = new AtomicInteger();
    UnaryOperator<Step> counting =
        step -> {
          List<Bytes> frames = new ArrayList<>(step.broadcast());
          frames.add(Bytes.utf8("call " + calls.incrementAndGet()));
          return new Step(frames, step.sent(), step.delivered());
        };

    assertThat(with(counting)).singleElement().asString().contains("will not repeat");
  }

  private static List<String> withEachSent(UnaryOperator<Mail> change) {
    return withSent(sent -> sent.stream().map(change).toList());
  }

  private static List<String> withSent(UnaryOperator<List<Mail>> change) {
    return with(step -> new Step(step.broadcast(), change.apply(step.sent()), step.delivered()));
  }

  private static List<String> with(UnaryOperator<Step> change) {
    Session real = CATALOGUE.target("hardened").open();
    return Conformance.check(
        new Session() {
          @Override
          public Traits hello() {
            return real.hello();
          }

          @Override
          public void reset() {
            real.reset();
          }

          @Override
          public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
            return real.join(device, seed, nowMs, timing);
          }

          @Override
          public boolean befriend(int device, PublicKey friend) {
            return real.befriend(device, friend);
          }

          @Override
          public boolean send(int device, PublicKey to, Bytes text) {
            return real.send(device, to, text);
          }

          @Override
          public Step step(int device, long nowMs, List<Bytes> heard) {
            return change.apply(real.step(device, nowMs, heard));
          }
        });
  }
}
