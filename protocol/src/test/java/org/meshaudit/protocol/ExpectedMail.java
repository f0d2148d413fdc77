package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A plain model of who should receive what. It has no keys, stamps, frames or clocks. It judges
 * each event as it comes, and after each episode demands all that its reader has the keys for.
 */
final class ExpectedMail {
  /** Stands for no user, or no group. */
  static final int NONE = -1;

  enum Kind {
    TEXT,
    INVITATION,
    INTRODUCTION
  }

  /** What a history must come across, or it has not tested it. */
  enum Case {
    DIRECT_TEXT,
    TEXT_OF_A_STRANGER,
    GROUP_WAS_LEFT,
    RESTARTED_WHILE_ASKED,
    PASSED_ON_WITH_CONSENT,
    PASSED_ON,
    NOT_PASSED_ON,
    STRUCK_FROM_A_LIST,
    INTRODUCED,
    INTRODUCER_NOT_PERMITTED
  }

  /**
   * @param about who is introduced, or whom the receiver is asked to invite
   * @param askedBy who delegated this invitation to its sender
   */
  record Post(Kind kind, int from, int to, int group, int about, int askedBy, String text) {
    static Post text(int from, int to, int group, String text) {
      return new Post(Kind.TEXT, from, to, group, NONE, NONE, text);
    }

    static Post invitation(int from, int to, int group, int delegated) {
      return new Post(Kind.INVITATION, from, to, group, delegated, NONE, "");
    }

    static Post introduction(int from, int to, int about) {
      return new Post(Kind.INTRODUCTION, from, to, NONE, about, NONE, "");
    }

    boolean invites(int inviter, int invitee, int into) {
      return kind == Kind.INVITATION && from == inviter && to == invitee && group == into;
    }

    Post without(int user) {
      return kind == Kind.INVITATION && about == user ? invitation(from, to, group, NONE) : this;
    }
  }

  static final class User {
    final boolean asksFirst;
    final Map<Integer, Set<Permission>> contacts = new HashMap<>();
    final Set<Integer> groups = new HashSet<>();
    final Set<Integer> left = new HashSet<>();
    final List<Post> pending = new ArrayList<>();
    final Set<String> received = new HashSet<>();

    User(boolean asksFirst) {
      this.asksFirst = asksFirst;
    }

    boolean knows(int other) {
      return contacts.containsKey(other);
    }

    boolean lets(int other, Permission permission) {
      return contacts.getOrDefault(other, Set.of()).contains(permission);
    }
  }

  final List<User> users = new ArrayList<>();
  final Set<Case> reached = EnumSet.noneOf(Case.class);
  private final List<Post> queued = new ArrayList<>();
  private final Set<Post> texts = new HashSet<>();
  private final List<Post> unansweredNotices = new ArrayList<>();
  private final List<Post> ofThisEpisode = new ArrayList<>();

  void queue(Post post) {
    queued.add(post);
  }

  void add(int user, int friend) {
    users.get(user).contacts.putIfAbsent(friend, Set.of());
  }

  void allow(int user, int friend, Set<Permission> permissions) {
    users.get(user).contacts.put(friend, permissions);
    if (!permissions.contains(Permission.DELEGATE)) {
      drop(user, post -> post.askedBy() == friend);
    }
  }

  void remove(int user, int friend) {
    users.get(user).contacts.remove(friend);
    drop(user, post -> post.to() == friend || post.askedBy() == friend);
    drop(user, post -> post.kind() == Kind.INTRODUCTION && post.about() == friend);
    if (queued.stream().anyMatch(post -> post.from() == user && post.about() == friend)) {
      reached.add(Case.STRUCK_FROM_A_LIST);
    }
    queued.replaceAll(post -> post.from() == user ? post.without(friend) : post);
    users.get(user).pending.removeIf(post -> post.from() == friend);
    users.get(user).pending.replaceAll(post -> post.without(friend));
  }

  void join(int user, int group) {
    User joiner = users.get(user);
    joiner.groups.add(group);
    joiner.left.remove(group);
    for (Post invitation : List.copyOf(joiner.pending)) {
      if (invitation.group() == group) {
        joiner.pending.remove(invitation);
        if (passOn(invitation)) {
          reached.add(Case.PASSED_ON_WITH_CONSENT);
        }
      }
    }
  }

  void leave(int user, int group) {
    users.get(user).groups.remove(group);
    users.get(user).left.add(group);
    users.get(user).pending.removeIf(post -> post.group() == group);
    drop(user, post -> post.group() == group);
  }

  /** Distancing, or a restart from a save of the contacts alone. */
  void wipe(int user) {
    users.get(user).groups.clear();
    users.get(user).pending.clear();
    drop(user, post -> true);
  }

  /** Lets all that is queued leave, and returns whether there was any. */
  boolean depart() {
    queued.forEach(post -> (post.kind() == Kind.TEXT ? texts : unansweredNotices).add(post));
    boolean any = ofThisEpisode.addAll(queued);
    queued.clear();
    return any;
  }

  boolean isUnderWay(int from, int to, int group) {
    return unansweredNotices.stream().anyMatch(post -> post.invites(from, to, group));
  }

  /** An older post may arrive too, once its reader has the key, but never twice. */
  void arrived(int user, int from, int group, String text) {
    Post post = Post.text(from, group == NONE ? user : NONE, group, text);
    assertThat(texts.contains(post) && mayRead(user, post))
        .as("%d may read %s", user, post)
        .isTrue();
    assertThat(users.get(user).received.add(text)).as("%s is new to %d", text, user).isTrue();
    if (group == NONE) {
      reached.add(Case.DIRECT_TEXT);
    } else if (!users.get(user).knows(from)) {
      reached.add(Case.TEXT_OF_A_STRANGER);
    }
  }

  /** Returns the event that this invitation must bring. */
  Class<? extends Event> invited(int user, int from, int group) {
    Post invitation = answer(post -> post.invites(from, user, group));
    User invitee = users.get(user);
    if (invitee.left.contains(group)) {
      reached.add(Case.GROUP_WAS_LEFT);
      return Event.InvitationDeclined.class;
    }
    if (invitee.asksFirst && !invitee.groups.contains(group)) {
      invitee.pending.removeIf(post -> post.invites(from, user, group));
      invitee.pending.add(invitation);
      return Event.InvitationPending.class;
    }
    invitee.groups.add(group);
    passOn(invitation);
    return Event.Invited.class;
  }

  /** Returns the event that this introduction must bring. */
  Class<? extends Event> introduced(int user, int from, int about) {
    answer(Post.introduction(from, user, about)::equals);
    assertThat(users.get(user).contacts).doesNotContainKey(about);
    if (!users.get(user).lets(from, Permission.INTRODUCE)) {
      reached.add(Case.INTRODUCER_NOT_PERMITTED);
      return Event.IntroductionDeclined.class;
    }
    reached.add(Case.INTRODUCED);
    add(user, about);
    return Event.Introduced.class;
  }

  /** Ends an episode, and returns those of its posts that should have arrived and did not. */
  List<String> missing() {
    List<String> missing = new ArrayList<>();
    for (Post post : ofThisEpisode) {
      for (int user = 0; user < users.size(); user++) {
        User reader = users.get(user);
        boolean arrived = reader.received.contains(post.text());
        boolean needless = post.kind() == Kind.INTRODUCTION && reader.knows(post.about());
        if (mayRead(user, post) && !arrived && !needless) {
          missing.add(post + " at " + user);
        }
      }
    }
    ofThisEpisode.clear();
    return missing;
  }

  private boolean passOn(Post invitation) {
    int user = invitation.to();
    int next = invitation.about();
    if (!users.get(user).knows(next)) {
      return false;
    }
    if (!users.get(user).lets(invitation.from(), Permission.DELEGATE)) {
      reached.add(Case.NOT_PASSED_ON);
      return false;
    }
    reached.add(Case.PASSED_ON);
    queue(new Post(Kind.INVITATION, user, next, invitation.group(), NONE, invitation.from(), ""));
    return true;
  }

  /** Takes the latest of the notices that an event may stand for. */
  private Post answer(Predicate<Post> fits) {
    for (int i = unansweredNotices.size() - 1; i >= 0; i--) {
      Post notice = unansweredNotices.get(i);
      if (fits.test(notice) && mayRead(notice.to(), notice)) {
        ofThisEpisode.remove(notice);
        return unansweredNotices.remove(i);
      }
    }
    throw new AssertionError("no contact sent this notice, or it came twice");
  }

  private void drop(int user, Predicate<Post> unwanted) {
    queued.removeIf(post -> post.from() == user && unwanted.test(post));
  }

  private boolean mayRead(int user, Post post) {
    return post.to() == NONE
        ? post.from() != user && users.get(user).groups.contains(post.group())
        : post.to() == user && users.get(user).knows(post.from());
  }
}
