package org.meshaudit.search.internal.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.BuiltInGames;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.search.internal.conversation.Act;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Conversation.Member;
import org.meshaudit.search.internal.conversation.Conversation.Role;
import org.meshaudit.search.internal.conversation.Edit;
import org.meshaudit.search.internal.conversation.Hand;
import org.meshaudit.search.internal.conversation.Move;
import org.meshaudit.search.internal.conversation.Pass;
import org.meshaudit.search.internal.conversation.Pick;
import org.meshaudit.search.internal.conversation.Repeat;
import org.meshaudit.search.internal.conversation.Side;
import org.meshaudit.search.internal.conversation.Text;
import org.meshaudit.search.internal.conversation.Write;

/** A conversation as it is being drawn, and the coins and words to draw it with. */
abstract class Draft {
  static final Party DAVE = Party.honest("Dave");
  static final Party ERIN = Party.honest("Erin");

  /** Past these a counter of one byte has wrapped, and a cache of 4,096 has filled. */
  static final int LONGEST_HISTORY = 300;

  static final int LARGEST_FLOOD = 4_400;
  static final int LONGEST_SILENCE = 110;
  static final int MOST_FRIENDS = 30;

  /** Eleven days, in rounds. */
  static final int LONGEST_JUMP = 10_000_000;

  final Coins coins;
  final Target target;
  final Traits traits;
  private final Map<Party, Role> cast = new LinkedHashMap<>();
  private final List<Move> moves = new ArrayList<>();

  Draft(Coins coins, OpenTarget opened) {
    this.coins = coins;
    target = opened.target();
    traits = opened.traits();
  }

  /**
   * A built-in target pays public-key work for each frame, and has the white-box checks besides.
   */
  boolean isSparing() {
    return target instanceof WhiteBox;
  }

  /** Returns a length that the target takes: the shortest as often as any order of magnitude. */
  int anyLength() {
    int least = Math.max(1, traits.minTextBytes());
    return oneIn(2)
        ? coins.nextInt(least, traits.textBytes() + 1)
        : least - 1 + size(traits.textBytes() - least + 1);
  }

  /** Adds parties, unless they have a role already. Returns whether the first was new. */
  boolean cast(Role role, Party... parties) {
    boolean isNew = !cast.containsKey(parties[0]);
    Stream.of(parties).forEach(party -> cast.putIfAbsent(party, role));
    return isNew;
  }

  /** Adds so many absent friends. */
  List<Party> crowd(int friends) {
    List<Party> crowd =
        IntStream.rangeClosed(1, friends).mapToObj(i -> Party.honest("Friend" + i)).toList();
    crowd.forEach(party -> cast(Role.ACQUAINTANCE, party));
    return crowd;
  }

  /** Friends come by in turn, exchange a message with each host, and leave after {@code stay}. */
  void visits(int friends, Move stay, Party... hosts) {
    for (Party friend : crowd(friends)) {
      act(Act.Verb.WAKE, Stream.concat(Stream.of(friend), Stream.of(hosts)).toArray(Party[]::new));
      act(Act.Verb.LINK, Stream.concat(Stream.of(friend), Stream.of(hosts)).toArray(Party[]::new));
      Stream.of(hosts)
          .forEach(
              host ->
                  add(
                      queued(write(host, friend, Text.RANDOM)),
                      queued(write(friend, host, Text.RANDOM))));
      add(stay);
      act(Act.Verb.SLEEP, friend);
    }
  }

  /**
   * Returns how many variants of an edit to try. A target that is no built-in one gets them all.
   */
  int variants() {
    return isSparing() && !oneIn(8) ? Edit.DAMAGE.size() : Edit.FIELDS;
  }

  void add(Move... more) {
    moves.addAll(List.of(more));
  }

  void repeat(int times, Move... body) {
    add(times <= 1 ? body : new Move[] {new Repeat(times, List.of(body))});
  }

  void act(Act.Verb verb, Party... parties) {
    if (verb != Act.Verb.RESTART || target.operations().contains(Operation.RESTART)) {
      add(new Act(verb, List.of(parties)));
    }
  }

  static Write write(Party sender, Party to, Text text) {
    Optional<Side> side = Optional.of(new Side(to, text));
    return new Write(sender, side, side, false);
  }

  /** Returns a challenge between one text that never changes and a random one. */
  static Move refrain(Party sender, Party to) {
    return new Write(
        sender,
        Optional.of(new Side(to, Text.ZEROS)),
        Optional.of(new Side(to, Text.RANDOM)),
        false);
  }

  static Move queued(Write query) {
    return new Write(query.sender(), query.zero(), query.one(), true);
  }

  static Move turns(int count) {
    return new Pass(Pass.Clock.WAIT, count);
  }

  static Move jump(int rounds) {
    return new Pass(Pass.Clock.JUMP, rounds);
  }

  static Move hand(Party to, Party from, Pick pick) {
    return new Hand(to, from, pick, Edit.INTACT, 1);
  }

  boolean oneIn(int many) {
    return coins.nextInt(many) == 0;
  }

  <T> T pick(List<T> among) {
    return among.get(coins.nextInt(among.size()));
  }

  /** Returns a number from 1 to {@code most}, with every order of magnitude equally likely. */
  int size(int most) {
    return (int) StrictMath.pow(most + 1.0, coins.nextDouble());
  }

  /** Returns a jump just past the keep time, or of any length. */
  Move anyJump(int keepFor) {
    return jump(
        oneIn(3) ? keepFor + size(5 * keepFor) : oneIn(2) ? LONGEST_JUMP : size(LONGEST_JUMP));
  }

  Text anyText() {
    return oneIn(3) ? Text.RANDOM : pick(List.of(Text.values()));
  }

  Edit anyDamage() {
    return pick(Edit.DAMAGE);
  }

  /** Offers a key of zeros now and then, where it is known that a device survives to refuse it. */
  void hostileKey() {
    if (oneIn(8) && target instanceof WhiteBox) {
      cast(Role.HOSTILE, Party.malicious("Trudy"));
    }
  }

  /**
   * A crowd's place in the cast varies, since a device may treat its friends by the order in which
   * they came.
   */
  Conversation done(Property property, Conversation.Intervals intervals) {
    List<Member> members = new ArrayList<>();
    cast.forEach((party, role) -> members.add(new Member(party, role)));
    int crowd = members.indexOf(Role.ACQUAINTANCE.named("Friend1"));
    if (crowd >= 0) {
      Collections.rotate(members, oneIn(2) ? -crowd : coins.nextInt(members.size()));
    }
    Conversation drawn =
        new Conversation(
            BuiltInGames.of(property),
            intervals,
            coins.nextInt(1_000_000),
            List.copyOf(members),
            List.copyOf(moves));
    if (traits.minTextBytes() == traits.textBytes() || property == Property.LENGTH || oneIn(2)) {
      return drawn;
    }
    int bytes = anyLength();
    return drawn.withSides(side -> side.withBytes(bytes));
  }
}
