package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.strategy.Survey.ByteRole;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.relay.SimpleRelay;

class SurveyorTest {
  private static SurveyFindings survey(Blueprint blueprint) {
    return OpenTarget.open(blueprint.named("surveyed", ""), Coins.of(1)).survey();
  }

  /** Devices that put two bytes of their own after each message. */
  private static Blueprint framed() {
    return Blueprint.HARDENED
        .withRelays(SimpleRelay.FACTORY, 1, false)
        .wrapped(
            (node, own) ->
                new ForwardingNode(node) {
                  private int count;

                  @Override
                  public Activity step(long nowMs, List<Bytes> heard) {
                    Activity activity =
                        super.step(
                            nowMs,
                            heard.stream()
                                .map(frame -> frame.slice(0, Math.max(0, frame.length() - 2)))
                                .toList());
                    return activity.withBroadcast(
                        activity.broadcast().stream()
                            .map(
                                frame ->
                                    heard.stream()
                                        .filter(each -> each.contains(frame))
                                        .findFirst()
                                        .map(relayed -> relayed.flipBit(8 * relayed.length() - 1))
                                        .orElseGet(
                                            () ->
                                                Bytes.concat(
                                                    frame, Bytes.of((byte) count++, (byte) 0))))
                            .toList());
                  }
                });
  }

  @Test
  void findsTheProtocolsFormat() {
    SurveyFindings survey = survey(Blueprint.HARDENED);
    Bytes message = new Frame(Frame.Kind.MESSAGE, Bytes.repeat(7, 240)).encode();
    assertThat(survey.isMessage(message)).isTrue();
    assertThat(survey.isMessage(message.slice(0, 20))).isFalse();
    assertThat(survey.ciphertext(message)).isEqualTo(Bytes.repeat(7, 240));
    assertThat(survey.roles())
        .startsWith(ByteRole.FIXED)
        .containsOnlyOnce(ByteRole.FIXED)
        .endsWith(ByteRole.RANDOM);
    assertThat(survey.acceptRounds()).isEqualTo(1);
    assertThat(survey.repeats()).isTrue();
  }

  @Test
  void tellsCountersAndRelayedBytesFromTheCiphertext() {
    SurveyFindings survey = survey(framed());
    assertThat(survey.roles()).endsWith(ByteRole.RANDOM, ByteRole.COUNTS, ByteRole.RELAYED);
    assertThat(survey.trailer()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 241, 600})
  void otherFramesAreNoMessagesWhateverTheirLength(int length) {
    Bytes announcement = Bytes.repeat(0x7a, length);
    SurveyFindings survey =
        survey(
            Rigged.blueprint(
                () ->
                    activity ->
                        activity.withBroadcast(
                            Stream.concat(Stream.of(announcement), activity.broadcast().stream())
                                .toList())));
    assertThat(survey.isMessage(announcement)).isFalse();
    assertThat(survey.messages()).isEqualTo(48);
  }

  @Test
  void measuresHowLongAcceptanceTakes() {
    assertThat(survey(Rigged.late(37)).acceptRounds()).isEqualTo(38);
  }

  @Test
  void noticesStateThatOutlivesAReset() {
    AtomicInteger steps = new AtomicInteger();
    assertThat(
            survey(
                    Rigged.blueprint(
                        () ->
                            activity ->
                                activity.withBroadcast(
                                    Stream.concat(
                                            activity.broadcast().stream(),
                                            Stream.of(
                                                Bytes.utf8("step " + steps.incrementAndGet())))
                                        .toList())))
                .repeats())
        .isFalse();
  }

  @Test
  void aMessageInFragmentsIsFoundInTheFewestFrames() {
    Bytes ciphertext = Coins.bytes(Coins.of(1), 64);
    List<Bytes> fragments = List.of(ciphertext.slice(0, 32), ciphertext.slice(32));
    Bytes announcement = Bytes.concat(ciphertext.slice(0, 8), Bytes.repeat(0, 100));
    assertThat(
            Carriers.of(
                ciphertext, List.of(announcement, fragments.get(0), Bytes.EMPTY, fragments.get(1))))
        .isEqualTo(fragments);
  }
}
