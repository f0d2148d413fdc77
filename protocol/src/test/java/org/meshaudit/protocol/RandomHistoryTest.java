package org.meshaudit.protocol;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.protocol.ExpectedMail.NONE;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.ExpectedMail.Post;

/**
 * Drives real devices on the default relay through long histories, beside {@link ExpectedMail}. In
 * each episode users write and something befalls them. Their frames leave while nobody is in range,
 * so that digests must bring them later, in any order.
 */
class RandomHistoryTest {
  private static final int USERS = 4;
  private static final int HISTORIES = Integer.getInteger("meshaudit.histories", 2);
  private static final int EPISODES = Integer.getInteger("meshaudit.episodes", 40);
  private static final Settings SETTINGS =
      Settings.DEFAULT
          .withHopLimit(255)
          .withTiming(new Timing(Mesh.TURN, Duration.ofMillis(500), Duration.ofSeconds(20)));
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
  private boolean passedOn;

  @Test
  void everyoneGetsWhatTheModelOwesThemAndNothingElse() throws UnreadableException {
    Set<ExpectedMail.Case> reached = new HashSet<>();
    for (int seed = 0; seed < HISTORIES; seed++) {
      reached.addAll(new RandomHistoryTest().play(seed));
    }
    assertThat(reached).containsExactlyInAnyOrder(ExpectedMail.Case.values());
  }

  private Set<ExpectedMail.Case> play(long seed) throws UnreadableException {
    random = new Random(seed);
    phones = new Phones(SETTINGS, seed);
    for (int user = 0; user < USERS; user++) {
      model.users.add(new ExpectedMail.User(user % 2 == 0));
      devices.add(phones.create("U" + user, now(user)));
      devices.get(user).requireConsent(model.users.get(user).asksFirst);
    }
    for (int episode = 0; episode < EPISODES; episode++) {
      for (int user = 0; user < USERS; user++) {
        decide(user);
        write(user);
        befall(user);
      }
      model.depart();
      travel();
      String where = "history " + seed + ", episode " + episode;
      assertThat(model.missing()).as(where).isEmpty();
      for (int user = 0; user < USERS; user++) {
        compare(devices.get(user), model.users.get(user), where + ", user " + user);
      }
    }
    return model.reached;
  }

  private void compare(Device device, ExpectedMail.User expected, String where) {
    assertThat(device.contacts().stream().collect(toMap(c -> who(c.key()), Contact::permissions)))
        .as(where)
        .isEqualTo(expected.contacts);
    assertThat(device.groups().stream().map(GROUPS::indexOf))
        .as(where)
        .containsExactlyInAnyOrderElementsOf(expected.groups);
    assertThat(device.invitations())
        .as(where)
        .map(each -> List.of(who(each.by().key()), GROUPS.indexOf(each.group())))
        .isEqualTo(expected.pending.stream().map(p -> List.of(p.from(), p.group())).toList());
  }

  /** Scans a card, sets a friend's permissions, and joins a group or answers an invitation. */
  private void decide(int user) {
    Device device = devices.get(user);
    ExpectedMail.User self = model.users.get(user);
    int other = other(user);
    if (random.nextBoolean()) {
      device.add(devices.get(other).card());
      model.add(user, other);
    }
    if (self.knows(other)) {
      Permission[] permissions =
          Stream.of(Permission.values())
              .filter(unused -> random.nextInt(3) > 0)
              .toArray(Permission[]::new);
      device.allow(key(other), permissions);
      model.allow(user, other, Set.of(permissions));
    }
    boolean asked = !self.pending.isEmpty();
    int group = asked ? self.pending.get(0).group() : random.nextInt(GROUPS.size());
    int choice = random.nextInt(5);
    if (asked ? choice < 2 : choice == 0) {
      device.join(GROUPS.get(group));
      model.join(user, group);
    } else if (asked && choice == 3) {
      device.leave(GROUPS.get(group));
      model.leave(user, group);
    }
  }

  private void write(int user) {
    Device device = devices.get(user);
    ExpectedMail.User self = model.users.get(user);
    int other = other(user);
    int third = other(user);
    int group = random.nextInt(GROUPS.size());
    if (third != other && self.knows(other) && self.knows(third) && random.nextBoolean()) {
      device.introduceAs(devices.get(other).card(), devices.get(third).card());
      model.queue(Post.introduction(user, other, third));
      model.queue(Post.introduction(user, third, other));
    }
    if (self.groups.contains(group)) {
      for (int friend : List.copyOf(self.contacts.keySet())) {
        invite(user, friend, group);
      }
      device.send(GROUPS.get(group), post(user, NONE, group));
    }
    if (self.knows(other)) {
      device.send(key(other), post(user, other, NONE));
    }
  }

  /**
   * An event does not show its invitation's list. So lists go only to the users on either side, one
   * at a time, and are passed on to the user opposite. Each names its sender too, in vain.
   */
  private void invite(int user, int friend, int group) {
    int opposite = (friend + USERS / 2) % USERS;
    if (opposite == user) {
      devices.get(user).invite(GROUPS.get(group), key(friend));
      model.queue(Post.invitation(user, friend, group, NONE));
    } else if (model.users.get(friend).knows(user) && !model.isUnderWay(user, friend, group)) {
      devices.get(user).invite(GROUPS.get(group), key(friend), key(user), key(opposite));
      model.queue(Post.invitation(user, friend, group, opposite));
    }
  }

  private void befall(int user) throws UnreadableException {
    Device device = devices.get(user);
    int other = other(user);
    int group = random.nextInt(GROUPS.size());
    int fate = random.nextInt(14);
    if (fate < 3) {
      devices.set(user, phones.restart(device, fate > 0, now(user)));
      if (fate > 0 && !model.users.get(user).pending.isEmpty()) {
        model.reached.add(ExpectedMail.Case.RESTARTED_WHILE_ASKED);
      }
    } else if (fate < 5) {
      device.distance(now(user));
    } else if (fate == 5 && model.users.get(user).groups.contains(group)) {
      device.leave(GROUPS.get(group));
      model.leave(user, group);
    } else if (fate >= 6 && fate < 9 && model.users.get(user).knows(other)) {
      device.remove(key(other));
      model.remove(user, other);
    }
    if (fate == 0 || fate == 3 || fate == 4) {
      model.wipe(user);
    }
  }

  /** Takes at least 12 turns, by which the next group text comes with an announcement. */
  private void travel() {
    secondsSlow[0] = 0;
    if (random.nextInt(4) == 0) {
      daysWrong = DAYS_WRONG[random.nextInt(DAYS_WRONG.length)];
    }
    run(45, (a, b) -> false, 0);
    emptyQueues((a, b) -> false);
    passedOn = false;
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
    while (passedOn) {
      passedOn = false;
      emptyQueues((a, b) -> true);
      run(15, (a, b) -> true, 0);
    }
    air.clear();
  }

  private void emptyQueues(BiPredicate<Integer, Integer> linked) {
    while (devices.stream().anyMatch(device -> device.waiting() > 0)) {
      run(1, linked, 0);
    }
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
    } else {
      assertThat(event).isInstanceOf(expected(user, event));
      passedOn |= model.depart();
    }
  }

  private Class<? extends Event> expected(int user, Event notice) {
    if (notice instanceof Event.Introduced it) {
      return model.introduced(user, who(it.by().key()), who(it.contact().key()));
    } else if (notice instanceof Event.IntroductionDeclined it) {
      return model.introduced(user, who(it.by().key()), who(it.card().key()));
    } else if (notice instanceof Event.Invited it) {
      return model.invited(user, who(it.by().key()), GROUPS.indexOf(it.group()));
    } else if (notice instanceof Event.InvitationPending it) {
      return model.invited(user, who(it.by().key()), GROUPS.indexOf(it.group()));
    }
    Event.InvitationDeclined it = (Event.InvitationDeclined) notice;
    return model.invited(user, who(it.by().key()), GROUPS.indexOf(it.group()));
  }

  private Bytes post(int from, int to, int group) {
    String text = "post " + posts++;
    model.queue(Post.text(from, to, group, text));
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
