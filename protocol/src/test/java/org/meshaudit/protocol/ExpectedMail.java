package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A plain model of who should receive what. It has no keys, stamps, frames or clocks. */
final class ExpectedMail {
  /** Stands for no receiver, or no group. */
  static final int NONE = -1;

  /** A text to a user or a group, or with both, an invitation. */
  record Post(int from, int to, int group, String text) {}

  static final class User {
    final Set<Integer> contacts = new HashSet<>();
    final Set<Integer> groups = new HashSet<>();
    final Set<Integer> left = new HashSet<>();
    final Set<String> received = new HashSet<>();
  }

  final List<User> users = new ArrayList<>();
  private final List<Post> queued = new ArrayList<>();
  private final Map<String, Post> sent = new HashMap<>();
  private final List<Post> invitations = new ArrayList<>();
  int owedDirect;
  int owedByStrangers;
  int invitationsDeclined;

  void queue(Post post) {
    queued.add(post);
  }

  void join(int user, int group) {
    users.get(user).groups.add(group);
    users.get(user).left.remove(group);
  }

  void leave(int user, int group) {
    users.get(user).groups.remove(group);
    users.get(user).left.add(group);
    queued.removeIf(post -> post.from() == user && post.group() == group);
  }

  void remove(int user, int friend) {
    users.get(user).contacts.remove(friend);
    queued.removeIf(post -> post.from() == user && post.to() == friend);
  }

  /** Distancing, or a restart from a save of the contacts alone. */
  void wipe(int user) {
    users.get(user).groups.clear();
    queued.removeIf(post -> post.from() == user);
  }

  /** Lets all that is queued reach everyone, and returns the texts that each user must get. */
  List<Set<String>> spread() {
    for (Post post : queued) {
      if (post.to() == NONE || post.group() == NONE) {
        sent.put(post.text(), post);
        continue;
      }
      invitations.add(post);
      if (users.get(post.to()).left.contains(post.group())) {
        invitationsDeclined++;
      } else if (users.get(post.to()).contacts.contains(post.from())) {
        join(post.to(), post.group());
      }
    }
    List<Set<String>> owed = new ArrayList<>();
    for (int user = 0; user < users.size(); user++) {
      owed.add(new HashSet<>());
      for (Post post : queued) {
        if (sent.containsKey(post.text()) && mayRead(user, post)) {
          owed.get(user).add(post.text());
          owedDirect += post.group() == NONE ? 1 : 0;
          owedByStrangers += users.get(user).contacts.contains(post.from()) ? 0 : 1;
        }
      }
    }
    queued.clear();
    return owed;
  }

  /** An older text may arrive too, once its reader has the key, but never twice. */
  void arrived(int user, int from, int group, String text) {
    assertThat(sent.get(text)).isEqualTo(new Post(from, group == NONE ? user : NONE, group, text));
    assertThat(mayRead(user, sent.get(text))).as("%d may read %s", user, text).isTrue();
    assertThat(users.get(user).received.add(text)).as("%s is new to %d", text, user).isTrue();
  }

  /** So may an older invitation, once its sender is a contact. */
  void invited(int user, int from, int group) {
    Post post =
        invitations.stream()
            .filter(each -> each.from() == from && each.to() == user && each.group() == group)
            .findFirst()
            .orElseThrow();
    invitations.remove(post);
    assertThat(users.get(user).contacts).contains(from);
    assertThat(users.get(user).left).doesNotContain(group);
    join(user, group);
  }

  private boolean mayRead(int user, Post post) {
    return post.group() == NONE
        ? post.to() == user && users.get(user).contacts.contains(post.from())
        : post.from() != user && users.get(user).groups.contains(post.group());
  }
}
