package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.Step;
import org.meshaudit.protocol.UnreadableException;

/** Bob has updated his app, and Alice has not. */
class ReleasedDeviceTest {
  private static final Instant SAVED = Instant.parse("2026-01-01T00:00:00Z");
  private static final long LAST_FRAME_MS = 190_000;
  private static final int MESSAGE_HEADER = 0x11;
  private static final int REQUEST_HEADER = 0x13;

  @Test
  void aCardKeepsItsNameFingerprintAndText() throws UnreadableException {
    ContactCard alice = Released.card("alice");

    assertThat(alice.name()).isEqualTo("Alice");
    assertThat(alice.key().fingerprint()).isEqualTo(Released.text("device/alice.fingerprint"));
    assertThat(alice.toText()).isEqualTo(Released.text("device/alice.card"));
  }

  @Test
  void aSavedDeviceKeepsItsKeyContactsAndPermissions() throws UnreadableException {
    Device bob = restoreBob();

    assertThat(bob.card()).isEqualTo(Released.card("bob"));
    assertThat(bob.contacts())
        .extracting(Contact::name, Contact::key, Contact::permissions)
        .containsExactly(
            tuple("Alice", Released.card("alice").key(), Set.of(Permission.INTRODUCE)));
  }

  @Test
  void aTextAnIntroductionAndAnInvitationArrive() throws UnreadableException {
    List<Event> events = events(hearAlice(restoreBob(), frame -> true));

    assertThat(only(Event.Message.class, events).text().asUtf8()).isEqualTo("north gate at six");
    assertThat(only(Event.Introduced.class, events).contact().name()).isEqualTo("Carol");
    assertThat(only(Event.Invited.class, events).group().name()).isEqualTo("Medics");
  }

  @Test
  void aGroupKeyIsTheOneThatTheGroupWritesUnder() throws UnreadableException {
    Group medics = Group.parse(Released.text("device/medics.group"));
    // A stranger cannot open Bob's invitation, so it has the key from the text alone.
    Device stranger = Device.create("Dave", SAVED);
    stranger.join(medics);

    Event.GroupMessage message =
        only(Event.GroupMessage.class, events(hearAlice(stranger, frame -> true)));

    assertThat(message.group().name()).isEqualTo("Medics");
    assertThat(message.from()).isEqualTo(Released.card("alice").key());
    assertThat(message.text().asUtf8()).isEqualTo("water at the fountain");
  }

  @Test
  void aDigestMakesADeviceRequestWhatItMissed() {
    List<Step> steps =
        hearAlice(Device.create("Dave", SAVED), frame -> frame.get(0) != MESSAGE_HEADER);

    assertThat(steps)
        .flatExtracting(Step::broadcast)
        .anyMatch(frame -> frame.get(0) == REQUEST_HEADER);
  }

  private static Device restoreBob() throws UnreadableException {
    return Device.restore(
        Released.hex("device/bob.saved.hex"),
        "correct horse".toCharArray(),
        Settings.DEFAULT,
        SAVED);
  }

  private static List<Step> hearAlice(Device device, Predicate<Bytes> arrives) {
    Map<Long, List<Bytes>> air =
        Released.lines("device/alice.frames").stream()
            .map(line -> line.split(" ", 2))
            .collect(
                Collectors.groupingBy(
                    words -> Long.valueOf(words[0]),
                    Collectors.mapping(words -> Bytes.fromHex(words[1]), Collectors.toList())));
    List<Step> steps = new ArrayList<>();
    for (long ms = 100; ms <= LAST_FRAME_MS; ms += 100) {
      steps.add(
          device.step(
              SAVED.plusMillis(ms),
              air.getOrDefault(ms, List.of()).stream().filter(arrives).toList()));
    }
    return steps;
  }

  private static List<Event> events(List<Step> steps) {
    return steps.stream().flatMap(step -> step.events().stream()).toList();
  }

  private static <E extends Event> E only(Class<E> kind, List<Event> events) {
    List<E> found = events.stream().filter(kind::isInstance).map(kind::cast).toList();
    assertThat(found).as("%s among %s", kind.getSimpleName(), events).hasSize(1);
    return found.get(0);
  }
}
