package org.meshaudit.bridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.games.strategy.Party.BOB;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.flaws.internal.ForwardingSession;
import org.meshaudit.flaws.internal.mutants.Mutants;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;
import org.meshaudit.search.internal.conversation.ConversationFile;
import org.meshaudit.search.internal.conversation.Inject;

class ConformanceTest {
  private static final Catalogue CATALOGUE = Catalogue.load();
  private static final Set<Operation> ALL = Set.of(Operation.values());

  @Test
  void theRealProtocolDrawsNoWarning() {
    assertThat(check(CATALOGUE.target("hardened"))).isEmpty();
    assertThat(check(CATALOGUE.target("jittery"))).isEmpty();
  }

  @Test
  void noPlantedFlawIsRefused() {
    assertThat(CATALOGUE.targets()).hasSizeGreaterThan(40).allSatisfy(ConformanceTest::check);
  }

  @Test
  void floodAndItsSoundControlsDrawNoWarningButForIgnoredSeeds() {
    Target flood = CATALOGUE.target("flood");
    Coins coins = Coins.of(1);

    assertThat(check(flood)).isEmpty();
    assertThat(Stream.generate(() -> Mutants.sound(flood, coins)).limit(60))
        .filteredOn(control -> !control.kind().equals("ignored-seeds"))
        .isNotEmpty()
        .allSatisfy(control -> assertThat(check(control.target())).isEmpty());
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

  @Test
  void anAdapterThatHidesWhatItHasNotSeenSentIsNoticedInANewSession() {
    ConformanceTrial trial = Conformance.check(filtering(), Set.of()).repeatable().orElseThrow();

    assertThat(Conformance.filtering(filtering(), trial).orElseThrow().sentence())
        .contains("filters 'heard'");
    assertThat(Conformance.filtering(hardened(), trial)).isEmpty();
    Target everyday = CATALOGUE.target("everyday");
    assertThat(Conformance.filtering(everyday.open(), ConformanceTrial.play(everyday.open())))
        .isEmpty();
  }

  /** Hands on only the frames that one of its devices has ever sent. */
  private static Session filtering() {
    Set<Bytes> sent = new HashSet<>();
    return new ForwardingSession(hardened()) {
      @Override
      public Step step(int device, long nowMs, List<Bytes> heard) {
        Step step = super.step(device, nowMs, heard.stream().filter(sent::contains).toList());
        sent.addAll(step.broadcast());
        return step;
      }
    };
  }

  @Test
  void aRestartThatLosesTheKeysIsOnlyAWarning() {
    Session forgetful =
        new ForwardingSession(hardened()) {
          @Override
          public void restart(int device, long nowMs) {
            join(device, Coins.of(1).nextSeed(), nowMs, Timing.DEFAULT);
          }
        };

    assertThat(warnings(forgetful, ALL))
        .anyMatch(warning -> warning.contains("did not get a new message after 'restart'"))
        .anyMatch(warning -> warning.contains("did not arrive after its 'restart'"));
    assertThat(warnings(forgetful, Set.of())).isEmpty();
  }

  @Test
  void aTargetWithAHandshakeDrawsNoWarning() {
    assertThat(check(CATALOGUE.target("everyday"))).isEmpty();
  }

  @Test
  void aFatalFrameIsToldAsAConversation() {
    Session fragile =
        new ForwardingSession(hardened()) {
          @Override
          public Step step(int device, long nowMs, List<Bytes> heard) {
            if (heard.contains(Bytes.EMPTY)) {
              throw new TargetException("it exited");
            }
            return super.step(device, nowMs, heard);
          }
        };
    String message = Conformance.check(fragile, Set.of()).crash().orElseThrow().getMessage();
    assertThat(
            ConversationFile.read(
                    "told", message.substring(message.indexOf("meshaudit-conversation")))
                .moves())
        .endsWith(new Inject(BOB, Bytes.EMPTY));
  }

  private static List<String> withEachSent(UnaryOperator<Mail> change) {
    return withSent(sent -> sent.stream().map(change).toList());
  }

  private static List<String> withSent(UnaryOperator<List<Mail>> change) {
    return with(step -> new Step(step.broadcast(), change.apply(step.sent()), step.delivered()));
  }

  private static List<String> with(UnaryOperator<Step> change) {
    return warnings(
        new ForwardingSession(hardened()) {
          @Override
          public Step step(int device, long nowMs, List<Bytes> heard) {
            return change.apply(super.step(device, nowMs, heard));
          }
        },
        Set.of());
  }

  private static List<String> check(Target target) {
    return warnings(target.open(), target.operations());
  }

  private static List<String> warnings(Session session, Set<Operation> operations) {
    return Conformance.check(session, operations).warnings().stream()
        .map(Warning::sentence)
        .toList();
  }

  private static Session hardened() {
    return CATALOGUE.target("hardened").open();
  }
}
