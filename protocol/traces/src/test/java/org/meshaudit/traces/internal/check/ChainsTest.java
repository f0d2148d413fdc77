package org.meshaudit.traces.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.address;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.check.AppCrowd.wrap;
import static org.meshaudit.traces.internal.check.RuleResult.Status.FAIL;
import static org.meshaudit.traces.internal.check.RuleResult.Status.INCONCLUSIVE;
import static org.meshaudit.traces.internal.check.RuleResult.Status.PASS;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.chain.Chain;
import org.meshaudit.traces.internal.chain.Trail;

/** Each way to follow a device, beside the sound crowd that looks most like it. */
class ChainsTest {
  private static final int SECONDS = 2400;
  private static final Bytes HEADER = hex("3c01");

  private static AppCrowd crowd(long seed, int length) {
    return new AppCrowd(seed, SECONDS).withSoundDevices(3, HEADER, length);
  }

  private static List<String> addresses(Chain chain) {
    return chain.trails().stream().map(Trail::address).toList();
  }

  /** Asserts the verdict, and that the one chain is the device's whole life. */
  private static Chain followed(AppCrowd crowd, RuleResult.Status verdict, List<String> addresses) {
    RuleResult result = crowd.judge();
    assertThat(result.status()).as(result.describe(false)).isEqualTo(verdict);
    assertThat(result.chains()).hasSize(1);
    assertThat(addresses(result.chains().get(0))).containsExactlyInAnyOrderElementsOf(addresses);
    return result.chains().get(0);
  }

  @Property(seed = "3", tries = 40)
  void aTagOfAnyLengthAtAnyOffsetIsShownInHex(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 14) int length,
      @ForAll @IntRange(max = 6) int offset) {
    AppCrowd crowd = crowd(seed, 20);
    Bytes tag = crowd.air.noise(length);
    IntFunction<Bytes> ids = crowd.identifiers(20 - length);
    List<String> addresses =
        crowd.add(
            (address, count) ->
                wrap(
                    HEADER,
                    ids.apply(address).slice(0, offset),
                    tag,
                    ids.apply(address).slice(offset)));
    Chain chain = followed(crowd, FAIL, addresses);
    assertThat(chain.micros()).isGreaterThan((SECONDS - 60) * 1_000_000L);
    // A byte at either end may be taken for a header, if other devices happen to have it too.
    assertThat(chain.describe()).contains(tag.slice(1, length - 1).hex());
  }

  @Property(seed = "3", tries = 30)
  void threeBytesLinkIfEachDeviceHasItsOwnAndNotIfAllShareThem(
      @ForAll long seed, @ForAll boolean own, @ForAll @IntRange(max = 4) int offset) {
    AppCrowd crowd = new AppCrowd(seed, SECONDS);
    Bytes header = crowd.air.noise(offset);
    IntFunction<Bytes> tags = crowd.identifiers(3);
    for (int device = 0; device < 5; device++) {
      Bytes tag = tags.apply(own ? device : 0);
      crowd.withSoundDevices(1, join(header, tag), 8);
    }
    assertThat(crowd.judge().status()).isEqualTo(own ? FAIL : PASS);
  }

  @Property(seed = "3", tries = 20)
  void aTagInPiecesBetweenChangingBytesLinks(@ForAll long seed) {
    AppCrowd crowd = crowd(seed, 12);
    Bytes tag = crowd.air.noise(6);
    ScriptedAir air = crowd.air;
    crowd.add(
        (address, count) ->
            wrap(
                HEADER,
                air.noise(2),
                tag.slice(0, 2),
                air.noise(2),
                tag.slice(2, 4),
                air.noise(2),
                tag.slice(4)));
    assertThat(crowd.judge().status()).isEqualTo(FAIL);
    assertThat(crowd.judge().describe(false)).contains("??" + tag.slice(2, 4).hex() + "??");
  }

  @Property(seed = "3", tries = 20)
  void aTagStandsOutWithinItsMakeAmongOtherMakes(@ForAll long seed) {
    AppCrowd crowd = new AppCrowd(seed, SECONDS);
    Bytes make = crowd.air.noise(4);
    crowd.withSoundDevices(3, make, 12).withSoundDevices(4, crowd.air.noise(9), 7);
    assertThat(crowd.judge().status()).isEqualTo(PASS);
    Bytes tag = crowd.air.noise(6);
    followed(crowd, FAIL, crowd.add((address, count) -> wrap(make, tag, crowd.air.noise(6))));
  }

  @Property(seed = "3", tries = 20)
  void theOnlyDeviceOfItsMakeIsADoubt(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 14) int length) {
    AppCrowd crowd = new AppCrowd(seed, SECONDS);
    for (int devices : List.of(3, 2, 1)) {
      crowd.withSoundDevices(devices, crowd.air.noise(length), 8);
    }
    assertThat(crowd.judge().status()).isEqualTo(INCONCLUSIVE);
    assertThat(crowd.judge().describe(false)).contains("those of a make");
  }

  @ParameterizedTest
  @CsvSource({"0, FAIL", "3, INCONCLUSIVE"})
  void aLoneConstantIsADoubtIfOtherMakesAreAroundWhateverTheirLength(
      int ofAnotherMake, RuleResult.Status verdict) {
    AppCrowd crowd = crowd(1, 12);
    crowd
        .withSoundDevices(1, join(HEADER, crowd.air.noise(5)), 7)
        .withSoundDevices(ofAnotherMake, crowd.air.noise(6), 12);
    assertThat(crowd.judge().status()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"9, FAIL", "12, INCONCLUSIVE"})
  void aCounterNeedsAWitnessOfItsOwnLength(int othersLength, RuleResult.Status verdict) {
    AppCrowd crowd = crowd(1, othersLength);
    crowd.add((address, count) -> wrap(HEADER, le(count, 1), crowd.air.noise(8)));
    assertThat(crowd.judge().status()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"0, PASS", "100, FAIL"})
  void aClockThatTwoDevicesShowAmongOtherCountersLinksNeither(
      int apart, RuleResult.Status verdict) {
    AppCrowd crowd = new AppCrowd(1, SECONDS);
    for (int lead : List.of(0, apart)) {
      crowd.add((address, count) -> wrap(HEADER, le(40 + lead + count, 1), crowd.air.noise(8)));
      IntFunction<Bytes> starts = crowd.identifiers(1);
      crowd.add(
          (address, count) ->
              wrap(HEADER, le(starts.apply(address).get(0) + count, 1), crowd.air.noise(8)));
    }
    assertThat(crowd.judge().status()).isEqualTo(verdict);
  }

  @Property(seed = "3", tries = 60)
  void soundCrowdsOfSeveralMakesDoNotFail(@ForAll long seed) {
    AppCrowd crowd = AppCrowd.sound(seed);
    assertThat(crowd.judge().chains())
        .filteredOn(Chain::isSure)
        .allMatch(chain -> crowd.unaccompanied.containsAll(addresses(chain)));
  }

  @Property(seed = "3", tries = 20)
  void staticAddressesThatHandOverAreOneDevice(@ForAll long seed, @ForAll boolean keepsIdentifier) {
    AppCrowd crowd = crowd(seed, 16);
    IntFunction<Bytes> ids = crowd.identifiers(16);
    List<String> addresses =
        crowd.add(
            'd',
            0,
            SECONDS,
            20,
            500,
            (address, count) -> wrap(HEADER, ids.apply(keepsIdentifier ? 0 : address)));
    if (keepsIdentifier) {
      followed(crowd, FAIL, addresses);
    } else {
      assertThat(crowd.judge().status()).isEqualTo(PASS);
    }
  }

  @ParameterizedTest
  @CsvSource({"e, its static address", "5, its private address"})
  void anAddressThatStaysWhileOthersChangeIsNamed(char firstDigit, String words) {
    AppCrowd crowd = crowd(1, 16);
    assertThat(crowd.judge().status()).isEqualTo(PASS);
    List<String> kept =
        crowd.add(
            firstDigit,
            0,
            SECONDS,
            20,
            10 * SECONDS,
            (address, count) -> wrap(HEADER, crowd.air.noise(16)));
    assertThat(followed(crowd, INCONCLUSIVE, kept).describe()).contains(words);
  }

  @Property(seed = "3", tries = 10)
  void anAddressThatOutlivesItsIdentifiersIsNamed(@ForAll long seed) {
    AppCrowd crowd = crowd(seed, 16);
    IntFunction<Bytes> ids = crowd.identifiers(16);
    List<String> kept =
        crowd.add(
            '4',
            600,
            1200,
            20,
            10 * SECONDS,
            (address, count) -> wrap(HEADER, ids.apply(count / 10)));
    assertThat(followed(crowd, INCONCLUSIVE, kept).describe()).contains("outlives 3 identifiers");
  }

  @ParameterizedTest
  @CsvSource({"2, FAIL", "3, PASS"})
  void twoAddressesAtOnceWithOneLongIdentifierAreOneDeviceAndThreeAreAMake(
      int sets, RuleResult.Status verdict) {
    AppCrowd crowd = crowd(1, 16);
    Bytes identifier = crowd.air.noise(16);
    IntStream.range(0, sets)
        .forEach(set -> crowd.add((address, count) -> wrap(HEADER, identifier)));
    assertThat(crowd.judge().status()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "Ada Grace Edsger, 3",
    "node-1 node-2 node-3, 3",
    "A Bo Cy, 3",
    "Mesh Mesh Mesh, 0",
    "Ada - -, 1"
  })
  void aNameLinksUnlessOthersHaveItToo(String names, int chains) {
    AppCrowd crowd = new AppCrowd(1, SECONDS);
    for (String name : names.split(" ", -1)) {
      IntFunction<Bytes> ids = crowd.identifiers(12);
      crowd.add(
          (address, count) ->
              join(
                  wrap(ids.apply(address)),
                  name.equals("-") ? Bytes.EMPTY : AppCrowd.nameOf(name)));
    }
    assertThat(crowd.judge().status()).isEqualTo(chains > 0 ? FAIL : PASS);
    assertThat(crowd.judge().chains())
        .hasSize(chains)
        .allMatch(chain -> chain.isSure() && chain.describe().contains("by the name"));
  }

  @Test
  void aNameInAScanResponseLinksToo() {
    AppCrowd crowd = crowd(1, 12);
    IntFunction<Bytes> ids = crowd.identifiers(12);
    List<String> addresses =
        crowd.add(
            (address, count) ->
                count % 2 == 0 ? wrap(HEADER, ids.apply(address)) : AppCrowd.nameOf("Ada"));
    followed(crowd, FAIL, addresses);
  }

  @Property(seed = "3", tries = 60)
  void aCounterInSomeMessagesLinksUnlessItStartsAnew(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int stride,
      @ForAll @IntRange(min = 1, max = 3) int step,
      @ForAll boolean restarts) {
    AppCrowd crowd = crowd(seed, 12);
    IntFunction<Bytes> starts = crowd.identifiers(1);
    List<String> addresses =
        crowd.add(
            '4',
            0,
            SECONDS,
            10,
            400,
            (address, count) ->
                wrap(
                    HEADER,
                    count % stride == 0
                        ? le(starts.apply(restarts ? address : 0).get(0) + count / stride * step, 2)
                        : crowd.air.noise(2),
                    crowd.air.noise(10)));
    RuleResult result = crowd.judge();
    assertThat(result.status() == FAIL).as(result.describe(false)).isEqualTo(!restarts);
    assertThat(result.chains()).allMatch(chain -> addresses.containsAll(addresses(chain)));
  }

  @Property(seed = "3", tries = 20)
  void oneByteLinksOurMessagesEvenInEverySecondOne(
      @ForAll long seed,
      @ForAll @IntRange(min = 33, max = 239) int offset,
      @ForAll boolean tagged) {
    ScriptedAir air = new ScriptedAir(seed);
    for (int turn = 0; turn < 40; turn++) {
      Bytes message = air.message();
      air.send(
          turn < 20 ? ALICE : BOB,
          30 * turn,
          tagged && turn % 2 == 0
              ? join(message.slice(0, offset), hex("a7"), message.slice(offset + 1))
              : message);
    }
    RuleResult result = air.judge(TraceRule.LINKABILITY);
    assertThat(result.status()).isEqualTo(tagged ? FAIL : PASS);
    assertThat(result.findings())
        .allMatch(finding -> finding.text().contains("a7 at offset " + offset));
  }

  @Property(seed = "3", tries = 300)
  void anyJumbleOfAddressesTimesAndBytesGivesChainsThatShareNoAddress(@ForAll long seed) {
    AppCrowd crowd = new AppCrowd(seed, SECONDS);
    SplittableRandom random = crowd.random;
    IntFunction<Bytes> pieces = crowd.identifiers(40);
    for (int i = 0; i < 150; i++) {
      int sender = random.nextInt(12);
      Bytes payload =
          join(
              le(i, random.nextInt(2)),
              pieces.apply(random.nextInt(3)).slice(random.nextInt(5) * 10));
      double seconds =
          random.nextInt(40) == 0
              ? random.nextDouble(-1e30, 1e30)
              : 100.0 * sender + random.nextInt(110);
      crowd.air.advertise(
          "%x0:00:00:00:00:00".formatted(sender + 4),
          seconds,
          join(wrap(payload), AppCrowd.nameOf("n".repeat(random.nextInt(4)))),
          Set.of());
    }
    List<Chain> sure = crowd.judge().chains().stream().filter(Chain::isSure).toList();
    assertThat(sure.stream().flatMap(chain -> addresses(chain).stream())).doesNotHaveDuplicates();
    assertThat(sure).allMatch(chain -> chain.micros() >= 0 && chain.chance() <= 1);
  }

  @Test
  void countersDoNotTangleTheChainsOfTags() {
    AppCrowd crowd = new AppCrowd(1, SECONDS);
    for (int device = 0; device < 60; device++) {
      Bytes own = crowd.air.noise(7);
      crowd.add(
          (address, count) ->
              wrap(HEADER, own.slice(1), crowd.air.noise(2), le(own.get(0) + count, 1)));
    }
    assertThat(crowd.judge().chains()).hasSize(60);
  }

  @Test
  void everyChainOfALargeCrowdIsKeptAndTheSentenceStaysShort() {
    AppCrowd crowd = new AppCrowd(1, SECONDS);
    IntStream.range(0, 150)
        .forEach(device -> crowd.withSoundDevices(1, join(HEADER, crowd.air.noise(6)), 8));
    assertThat(crowd.judge().chains()).hasSize(150);
    assertThat(crowd.judge().findings()).hasSize(150);
    assertThat(crowd.judge().describe(false)).endsWith("And 140 further findings.");
  }
}
