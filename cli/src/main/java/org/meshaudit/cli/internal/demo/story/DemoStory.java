package org.meshaudit.cli.internal.demo.story;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Permission;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.QrCode;
import org.meshaudit.protocol.RadioAddress;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.UnreadableException;

/** The demo, through the API that an app uses. Every outcome that it prints is a device's. */
public final class DemoStory {
  /** What the story leaves behind. */
  public record Output(Bytes picture, Bytes capture) {}

  private static final List<List<String>> ROWS =
      List.of(
          List.of("Alice", "Erin", "Frank", "Bob", "Grace", "Olivia"),
          List.of("Heidi", "Ivan", "Carol", "Judy", "Peggy", "Dave"));

  private final PrintWriter out;
  private final DemoStreet street;
  private final Device alice;
  private final Device bob;
  private final Device carol;
  private final Device dave;
  private final Device olivia;

  public DemoStory(PrintWriter out) throws IOException {
    this.out = out;
    street = new DemoStreet(ROWS, Instant.now());
    alice = street.device("Alice");
    bob = street.device("Bob");
    carol = street.device("Carol");
    dave = street.device("Dave");
    olivia = street.device("Olivia");
  }

  public Output tell() throws IOException, UnreadableException {
    out.println(
        "Twelve simulated devices, with real cryptography. Each hears only those next to it,");
    out.println(
        "and sends one message or dummy every "
            + Timing.DEFAULT.sendRate().toSeconds()
            + " s. Times are simulated minutes and seconds.");
    out.println();
    for (List<String> row : ROWS) {
      out.println(
          row.stream()
              .map("%-8s"::formatted)
              .collect(Collectors.joining("", "  ", ""))
              .stripTrailing());
    }
    Bytes picture = scan();
    introduce();
    chapter("3. A message across the street");
    write("Meet at the north gate.");
    formGroup();
    distance();
    return new Output(picture, street.capture());
  }

  private Bytes scan() throws IOException, UnreadableException {
    chapter("1. Scanning in person");
    Bytes picture = DemoPicture.draw(QrCode.of(alice.card().toText()));
    Contact scanned = carol.add(ContactCard.parse(DemoPicture.scan(picture)));
    alice.add(carol.card());
    say("Alice shows her QR code and fingerprint: " + key(alice).fingerprint());
    say("Carol scans it, and her device shows:    " + scanned.key().fingerprint());
    meet(alice, bob);
    meet(carol, dave);
    meet(dave, olivia);
    say("Alice and Bob, Carol and Dave, and Dave and Olivia swap cards too.");
    return picture;
  }

  private void introduce() throws IOException {
    chapter("2. An introduction");
    alice.allow(key(carol), Permission.INTRODUCE);
    dave.allow(key(carol), Permission.INTRODUCE);
    carol.introduceAs(alice.card(), dave.card());
    say("Carol introduces Alice and Dave, who both allow her to.");
    street.await(
        Event.Introduced.class,
        List.of(alice, dave),
        (device, event) ->
            say(
                name(device)
                    + " has a new contact: "
                    + event.contact().name()
                    + ", through "
                    + event.by().name()
                    + "."));
  }

  private void write(String text) throws IOException {
    alice.send(key(dave), Bytes.utf8(text));
    say("Alice writes to Dave, " + street.hops(alice, dave) + " hops away.");
    street.await(
        Event.Message.class,
        List.of(dave),
        (device, event) ->
            say(name(device) + " reads, from " + event.from().name() + ": " + quote(event.text())));
  }

  private void formGroup() throws IOException {
    chapter("4. A group");
    Group medics = Group.generate("Medics");
    dave.allow(key(alice), Permission.DELEGATE);
    alice.join(medics);
    alice.invite(medics, key(dave), key(olivia));
    alice.invite(medics, key(bob));
    say("Alice invites Dave and Bob, and asks Dave to invite Olivia. Each is asked first.");
    say("The group's fingerprint is " + medics.fingerprint());
    street.await(
        Event.InvitationPending.class,
        List.of(dave, bob, olivia),
        (device, event) -> {
          device.join(event.group());
          say(
              name(device)
                  + " joins "
                  + event.group().name()
                  + ", invited by "
                  + event.by().name()
                  + ". It shows "
                  + event.group().fingerprint().substring(0, 11)
                  + " ...");
        });
    alice.send(medics, Bytes.utf8("Water at the fountain."));
    say("Alice writes to the group.");
    street.await(
        Event.GroupMessage.class,
        List.of(dave, bob, olivia),
        (device, event) -> {
          String author =
              event
                  .contact()
                  .map(Contact::name)
                  .orElse("a stranger (" + event.from().fingerprint().substring(0, 11) + " ...)");
          say(name(device) + " reads, from " + author + ": " + quote(event.text()));
        });
  }

  private void distance() throws IOException {
    chapter("5. Distancing");
    List<Bytes> recording = street.messages();
    say(
        "An eavesdropper has recorded "
            + recording.size()
            + " messages and dummies, of "
            + lengths(recording)
            + " bytes each.");
    RadioAddress old = dave.address();
    street.pause(Duration.ofSeconds(1));
    street.devices().forEach(device -> device.distance(street.now()));
    say("Everyone distances. Dave's address was " + old + ", and is " + dave.address() + ".");
    say(
        "He has "
            + dave.groups().size()
            + " groups, and still knows "
            + dave.contacts().stream().map(Contact::name).collect(Collectors.joining(", "))
            + ".");
    write("Home safe?");
    int delivered = street.play(dave, recording).size();
    say(
        "The eavesdropper plays the recording to Dave, whose device delivers "
            + delivered
            + " of them.");
  }

  private void chapter(String title) {
    out.println();
    out.println(title);
  }

  private void say(String line) {
    out.printf(
        Locale.ROOT,
        "  %2d:%02d  %s%n",
        street.elapsed().toMinutes(),
        street.elapsed().toSecondsPart(),
        line);
  }

  private static void meet(Device one, Device other) {
    one.add(other.card());
    other.add(one.card());
  }

  private static String lengths(List<Bytes> frames) {
    return frames.stream()
        .map(frame -> Integer.toString(frame.length()))
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  private static String quote(Bytes text) {
    return '"' + text.asUtf8() + '"';
  }

  private static PublicKey key(Device device) {
    return device.card().key();
  }

  private static String name(Device device) {
    return device.card().name();
  }
}
