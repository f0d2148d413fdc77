package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.ExpectedMail.NONE;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.meshaudit.protocol.ExpectedMail.Post;

/**
 * Drives real devices on the default relay through long histories, beside {@link ExpectedMail}. In
 * each episode users write and something befalls them. Their frames leave while nobody is in range,
 * so that digests must bring them later, in any order.
 */
class RandomHistoryTest {
  private static final int USERS = 4;
  private static final int EPISODES = Integer.getInteger("meshaudit.episodes", 50);
  private static final Settings SETTINGS =
      Settings.DEFAULT.withTiming(
          new Timing(Mesh.TURN, Duration.ofMillis(500), Duration.ofSeconds(20)));
  private static final List<Group> GROUPS =
      IntStream.range(0, 2)
          .mapToObj(i -> new Group("G" + i, Secret.of(Bytes.repeat(i, 32).toArray())))
          .toList();
  private static final int[] DAYS_WRONG = {0, 0, 1, 365, -365};

  private record Flight(int to, long dueStep, Bytes frame) {}

  private final ExpectedMail model = new ExpectedMail();
  private final List<Device> devices = new ArrayList<>();
  private final List<Flight> air = new ArrayList<>();
  private final List<Bytes> recording = new ArrayList<>();
  private final int[] secondsSlow = new int[USERS];
  private Phones phones;
  private Random random;
  private long steps;
  private int daysWrong;
  private int posts;

  @Property(seed = "17", tries = 2, shrinking = ShrinkingMode.OFF)
  void everyoneGetsWhatTheModelOwesThemAndNothingElse(@ForAll long seed)
      throws UnreadableException {
    new RandomHistoryTest().play(seed);
  }

  private void play(long seed) throws UnreadableException {
    random = new Random(seed);
    phones = new Phones(SETTINGS, seed);
    for (int user = 0; user < USERS; user++) {
      devices.add(phones.create("U" + user, now(user)));
      devices.get(user).requireConsent(user % 2 == 0);
      model.users.add(new ExpectedMail.User());
    }
    for (int episode = 0; episode < EPISODES; episode++) {
      for (int user = 0; user < USERS; user++) {
        write(user);
        befall(user);
      }
      List<Set<String>> owed = model.spread();
      travel();
      for (int user = 0; user < USERS; user++) {
        assertThat(model.users.get(user).received)
            .as("episode %d, user %d", episode, user)
            .containsAll(owed.get(user));
        assertThat(devices.get(user).groups().stream().map(GROUPS::indexOf))
            .containsExactlyInAnyOrderElementsOf(model.users.get(user).groups);
      }
    }
    assertThat(List.of(model.owedDirect, model.owedByStrangers, model.invitationsDeclined))
        .allMatch(count -> count > 0);
  }

  /** Queues at most 4 frames. */
  private void write(int user) {
    Device device = devices.get(user);
    int other = other(user);
    int group = random.nextInt(GROUPS.size());
    if (random.nextInt(3) == 0) {
      device.add(devices.get(other).card());
      model.users.get(user).contacts.add(other);
    }
    if (random.nextInt(5) == 0) {
      device.join(GROUPS.get(group));
      model.join(user, group);
    }
    boolean friend = model.users.get(user).contacts.contains(other);
    boolean member = model.users.get(user).groups.contains(group);
    if (friend && member) {
      device.invite(GROUPS.get(group), key(other));
      post(user, other, group);
    }
    if (member) {
      device.send(GROUPS.get(group), post(user, NONE, group));
    }
    if (friend) {
      device.send(key(other), post(user, other, NONE));
    }
  }

  private void befall(int user) throws UnreadableException {
    Device device = devices.get(user);
    int other = other(user);
    int group = random.nextInt(GROUPS.size());
    int fate = random.nextInt(14);
    if (fate < 3) {
      devices.set(user, phones.restart(device, fate > 0, now(user)));
    } else if (fate == 3) {
      device.distance(now(user));
    } else if (fate < 6 && model.users.get(user).groups.contains(group)) {
      device.leave(GROUPS.get(group));
      model.leave(user, group);
    } else if (fate >= 6 && fate < 9 && model.users.get(user).contacts.contains(other)) {
      device.remove(key(other));
      model.remove(user, other);
    }
    if (fate == 0 || fate == 3) {
      model.wipe(user);
    }
  }

  /** Takes 12 turns, by which the next group text comes with an announcement. */
  private void travel() {
    secondsSlow[0] = 0;
    if (random.nextInt(4) == 0) {
      daysWrong = DAYS_WRONG[random.nextInt(DAYS_WRONG.length)];
    }
    run(45, (a, b) -> false, 0);
    secondsSlow[0] = random.nextInt(300);
    for (int i = 0; i < 12 && !recording.isEmpty(); i++) {
      Bytes frame = recording.get(random.nextInt(recording.size()));
      air.add(new Flight(random.nextInt(USERS), steps, frame));
    }
    if (random.nextBoolean()) {
      run(75, (a, b) -> true, 3);
    } else {
      int courier = random.nextInt(USERS);
      for (int visit : new int[] {1, 2, 3, 2, 1}) {
        Set<Integer> pair = Set.of(courier, (courier + visit) % USERS);
        run(15, (a, b) -> pair.contains(a) && pair.contains(b), 0);
      }
    }
    air.clear();
  }

  private void run(int count, BiPredicate<Integer, Integer> linked, int delay) {
    for (int i = 0; i < count; i++) {
      steps++;
      Collections.shuffle(air, random);
      for (int user = 0; user < USERS; user++) {
        for (Bytes frame : step(user)) {
          if (frame.get(0) == 0x11) {
            recording.add(frame);
          }
          for (int to = 0; to < USERS; to++) {
            if (to != user && linked.test(user, to)) {
              air.add(new Flight(to, steps + 1 + random.nextInt(delay + 1), frame));
            }
          }
        }
      }
    }
  }

  private List<Bytes> step(int user) {
    Device device = devices.get(user);
    List<Flight> due = air.stream().filter(f -> f.to() == user && f.dueStep() <= steps).toList();
    air.removeIf(f -> f.to() == user && f.dueStep() <= steps);
    List<Bytes> frames =
        device.transmit(
            now(user), Duration.ofMillis(100 * steps), due.stream().map(Flight::frame).toList());
    while (device.unopened() > 0) {
      device.open(8).forEach(event -> handle(user, event));
    }
    return frames;
  }

  private void handle(int user, Event event) {
    if (event instanceof Event.Message direct) {
      model.arrived(user, who(direct.from().key()), NONE, direct.text().asUtf8());
    } else if (event instanceof Event.GroupMessage text) {
      model.arrived(user, who(text.from()), GROUPS.indexOf(text.group()), text.text().asUtf8());
    } else if (event instanceof Event.InvitationPending pending) {
      model.invited(user, who(pending.by().key()), GROUPS.indexOf(pending.group()));
      devices.get(user).join(pending.group());
    } else if (event instanceof Event.Invited invited) {
      model.invited(user, who(invited.by().key()), GROUPS.indexOf(invited.group()));
    }
  }

  private Bytes post(int from, int to, int group) {
    String text = "post " + posts++;
    model.queue(new Post(from, to, group, text));
    return Bytes.utf8(text);
  }

  private Instant now(int user) {
    return Mesh.START
        .plusMillis(100 * steps)
        .plus(Duration.ofDays(daysWrong))
        .minusSeconds(secondsSlow[user]);
  }

  private int other(int user) {
    return (user + 1 + random.nextInt(USERS - 1)) % USERS;
  }

  private PublicKey key(int user) {
    return Mesh.key(devices.get(user));
  }

  private int who(PublicKey key) {
    return devices.stream().map(Mesh::key).toList().indexOf(key);
  }
}
