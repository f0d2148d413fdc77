package org.meshaudit.crowd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.crowd.internal.Bluetooth.Phy;
import org.meshaudit.crowd.internal.Bluetooth.ScanMode;
import org.meshaudit.protocol.Bytes;

/** The radio against closed forms. Times are in seconds, and written out from the specification. */
class BluetoothMediumTest {
  private static final double PERIOD = 0.105;
  private static final double POINTER = 136e-6;
  private static final double FRAME_OFFSET = 1_036e-6;

  /** Frames a second, by device, of a run in which the senders always have a full frame ready. */
  private static final class Rates implements Medium.Observer {
    final double[] sent;
    final double[] received;
    private final double each;

    Rates(Positions at, Bluetooth bluetooth, int seconds, IntPredicate sends) {
      int devices = at.x.length;
      sent = new double[devices];
      received = new double[devices];
      each = 1.0 / seconds;
      SplittableRandom random = new SplittableRandom(1);
      Medium medium = new BluetoothMedium(devices, bluetooth, new FrameLoss(0, random), random);
      Topology topology = Topology.of(at, 30, device -> 30);
      Bytes full = Bytes.repeat(0, 241);
      for (int step = 0; step < 10 * seconds; step++) {
        for (int device = 0; device < devices; device++) {
          if (sends.test(device)) {
            medium.queue(step, new AirFrame(device, TrafficKind.MESSAGE, full, null));
          }
        }
        medium.play(step, topology, this);
      }
    }

    @Override
    public void sent(AirFrame frame) {
      sent[frame.sender()] += each;
    }

    @Override
    public void received(int device, AirFrame frame) {
      received[device] += each;
    }
  }

  private static Positions grid(int devices, double feet) {
    return Positions.place(Crowd.grid(devices, feet), new SplittableRandom(0));
  }

  private static Bluetooth on(Phy phy) {
    return new Bluetooth(phy, ScanMode.LOW_LATENCY);
  }

  @Test
  void aFullFrameTakesTheSpecifiedAirtime() {
    assertThat(Phy.LE_1M.micros(241)).isEqualTo(2_120);
    assertThat(Phy.LE_2M.micros(241)).isEqualTo(1_064);
  }

  @Test
  void oneSetSendsAFrameIn105MillisecondsAndAQuietListenerGetsThemAll() {
    Rates rates = new Rates(grid(2, 5), Bluetooth.DEFAULT, 600, device -> device == 0);
    assertThat(rates.sent[0]).isCloseTo(1 / PERIOD, withinPercentage(0.2));
    assertThat(rates.received[1]).isCloseTo(rates.sent[0], within(1.5 / 600));
    assertThat(rates.received[0]).isZero();
  }

  @ParameterizedTest
  @CsvSource({"BALANCED, 183, 730", "LOW_POWER, 140, 1400", "BACKGROUND, 512, 10240"})
  void aScannerGetsTheShareThatItListens(ScanMode mode, double window, double interval) {
    Rates rates = new Rates(grid(2, 5), new Bluetooth(Phy.LE_2M, mode), 6_000, each -> each == 0);
    assertThat(rates.received[1] / rates.sent[0]).isCloseTo(window / interval, withinPercentage(3));
  }

  /** One's event must not touch the other's from the pointer, on average the second, to the end. */
  @ParameterizedTest
  @CsvSource({"LE_1M, 2120e-6", "LE_2M, 1064e-6"})
  void twoSendersAreDeafDuringTheirOwnEvents(Phy phy, double frame) {
    Rates rates = new Rates(grid(2, 5), on(phy), 300_000, device -> true);
    double event = FRAME_OFFSET + frame;
    assertThat(1 - rates.received[1] / rates.sent[0])
        .isCloseTo((2 * event - 300e-6) / PERIOD, withinPercentage(5));
  }

  /**
   * Whichever event starts first takes the scanner, until it ends. So one is lost if they start
   * less than an event apart, counted from the scanner's pointer, and both if their pointers meet
   * or, one time in 37, their frames.
   */
  @Test
  void twoSendersOutOfEachOthersRangeCollideAtADeviceBetweenThem() {
    Positions line = grid(3, 25);
    Rates rates = new Rates(line, Bluetooth.DEFAULT, 300_000, device -> device != 0);
    double frame = 1_064e-6;
    double lost = (FRAME_OFFSET + frame - 300e-6 + POINTER + (frame - POINTER) / 37) / PERIOD;
    assertThat(1 - rates.received[0] / (rates.sent[1] + rates.sent[2]))
        .isCloseTo(lost, withinPercentage(5));
    assertThat(rates.received[1]).isZero();
  }

  /** Many senders are a Poisson stream, and a scanner is a server with no queue. */
  @ParameterizedTest
  @CsvSource({
    "LE_2M, 1064e-6, 10",
    "LE_2M, 1064e-6, 40",
    "LE_2M, 1064e-6, 150",
    "LE_1M, 2120e-6, 40",
    "LE_1M, 2120e-6, 150"
  })
  void manySendersGiveWhatRandomAccessPredicts(Phy phy, double frame, int senders) {
    Rates rates = new Rates(grid(senders + 1, 1), on(phy), 120, device -> device != 0);
    double others = (senders - 1) / PERIOD;
    double clean = Math.exp(-2 * POINTER * others);
    double busy = FRAME_OFFSET + frame - 300e-6 - POINTER;
    double expected =
        senders / PERIOD * clean / (1 + others * clean * busy) * Math.exp(-2 * frame * others / 37);
    assertThat(rates.received[0]).isCloseTo(expected, withinPercentage(4));
  }
}
