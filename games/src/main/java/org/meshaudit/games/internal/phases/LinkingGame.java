package org.meshaudit.games.internal.phases;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.RadioAddress;
import org.meshaudit.protocol.internal.relay.Relay;

/**
 * The adversary watches two devices, each of which then writes to it and distances before the
 * message leaves. Later it meets device b alone, and wins by guessing b.
 */
public final class LinkingGame {
  /** A device is watched for one turn in this many steps. */
  public static final int STEPS = 100;

  private static final Duration STEP = Handset.TURN.dividedBy(STEPS);

  /** A frame, and the step of the common clock in which it went on the air. */
  public record Heard(long step, Bytes frame) {}

  /**
   * One turn's worth of one radio.
   *
   * @param letters the texts that it brought the adversary
   */
  public record Watched(RadioAddress address, List<Heard> frames, List<Bytes> letters) {}

  /**
   * All that the adversary knows.
   *
   * @param unsent the text that waited at each device when it distanced
   */
  public record Seen(List<Watched> before, List<Bytes> unsent, Watched after) {}

  private LinkingGame() {}

  public static Guesses.Trial<Seen> against(AppBlueprint phases) {
    return (b, coins) -> {
      Handset mallory = new Handset(phases, coins.fork("Mallory"));
      List<Handset> handsets =
          List.of(new Handset(phases, coins.fork(0)), new Handset(phases, coins.fork(1)));
      List<Watched> before = new ArrayList<>();
      List<Bytes> unsent = new ArrayList<>();
      for (Handset handset : handsets) {
        Bytes text = Bytes.of((byte) unsent.size());
        mallory.device().add(handset.card("friend " + unsent.size()));
        handset.device().add(mallory.card("Mallory"));
        before.add(new Watched(handset.device().address(), watch(handset, List.of()), List.of()));
        handset.device().send(mallory.key(), text);
        unsent.add(text);
      }

      Handset chosen = handsets.get(b ? 1 : 0);
      chosen.sleepUntil(
          chosen.now().plus(STEP.multipliedBy(coins.fork("pause").nextInt(10 * STEPS))));
      chosen.device().distance(chosen.now());
      List<Heard> after = watch(chosen, coins, phases);
      mallory.hear(after.stream().map(Heard::frame).toList());
      List<Bytes> letters =
          mallory.takeEvents().stream()
              .flatMap(
                  event ->
                      event instanceof Event.Message message
                          ? Stream.of(message.text())
                          : Stream.empty())
              .toList();
      Seen seen = new Seen(before, unsent, new Watched(chosen.device().address(), after, letters));
      return new Guesses.Played<>(seen, false, after.isEmpty());
    };
  }

  /** Watches from beside an empty relay, which asks for all that the device still offers. */
  private static List<Heard> watch(Handset handset, Coins coins, AppBlueprint phases) {
    Relay probe =
        phases
            .parts()
            .relays()
            .create(
                phases.parts().link(),
                Handset.TIMING,
                handset.now().toEpochMilli(),
                coins.fork("probe"));
    return watch(handset, List.of(probe));
  }

  private static List<Heard> watch(Handset handset, List<Relay> neighbours) {
    List<Heard> heard = new ArrayList<>();
    List<Bytes> answers = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      List<Bytes> frames = handset.run(STEP, List.copyOf(answers));
      long nowMs = handset.now().toEpochMilli();
      frames.forEach(frame -> heard.add(new Heard(nowMs / STEP.toMillis(), frame)));
      answers.clear();
      for (Relay neighbour : neighbours) {
        neighbour.hear(nowMs, frames);
        answers.addAll(neighbour.transmit(nowMs));
      }
    }
    return heard;
  }
}
