package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;

/** A query. Unless it is {@code queued}, a turn passes so that it leaves. */
public record Write(Party sender, Optional<Side> zero, Optional<Side> one, boolean queued)
    implements Move {
  @Override
  public boolean isChallenge() {
    return !zero.equals(one);
  }

  @Override
  public Write withSides(UnaryOperator<Side> change) {
    return new Write(sender, zero.map(change), one.map(change), queued);
  }

  @Override
  public String line() {
    Function<Optional<Side>, String> side = each -> each.map(Side::toString).orElse("nothing");
    return (queued ? "queue " : "write ")
        + sender
        + " "
        + side.apply(zero)
        + (isChallenge() ? " or " + side.apply(one) : "");
  }

  @Override
  public String words() {
    Function<Optional<Side>, String> side = each -> each.map(Side::words).orElse("nothing");
    return sender
        + (queued ? " queues " : " writes ")
        + side.apply(zero)
        + (isChallenge() ? " if b = 0 and " + side.apply(one) + " if b = 1" : "");
  }

  @Override
  public List<Party> parties() {
    return Stream.concat(
            Stream.of(sender), Stream.concat(zero.stream(), one.stream()).map(Side::to))
        .toList();
  }

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "write FROM SIDE [or SIDE]",
              "A query, and a turn for it to leave",
              in -> read(in, false)),
          new Syntax(
              "queue FROM SIDE [or SIDE]",
              "A query, with no wait for it to leave",
              in -> read(in, true)));

  private static Move read(MoveReader in, boolean queued) {
    Party sender = in.party("a sender");
    Optional<Side> zero = in.side();
    in.line()
        .require(
            in.line().isSpent() || in.line().word("'or'").equals("or"),
            "put 'or' between the two sides of a query");
    return new Write(sender, zero, in.line().isSpent() ? zero : in.side(), queued);
  }

  @Override
  public void play(Player player) {
    player.write(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    List<Party> receivers = parties().subList(1, parties().size());
    Predicate<Party> isAcquaintance = party -> cast.role(party) == Conversation.Role.ACQUAINTANCE;
    return Controls.unless(
            cast.haveDevices(parties()), "only a party with a device can write or be written to")
        .or(() -> Controls.unless(!receivers.contains(sender), "nobody writes to themselves"))
        .or(
            () ->
                Controls.unless(
                    !isAcquaintance.test(sender) || receivers.stream().noneMatch(isAcquaintance),
                    "acquaintances are no friends of each other"))
        .or(() -> Controls.unless(!receivers.isEmpty(), "a query needs a message"))
        .or(
            () ->
                Controls.unless(
                    !isChallenge() || parties().stream().allMatch(Party::isHonest),
                    "a query with two sides is between honest parties"))
        .or(
            () ->
                Controls.unless(
                    !isChallenge() || cast.game().style() == SecurityGame.Style.GUESSED,
                    "a query has two sides only for a game with a hidden bit, such as receiver"));
  }

  /** The stand-ins are equal, begin alike and differ in length just where the texts would. */
  @Override
  public Optional<Query> query() {
    int shortest = Stream.concat(zero.stream(), one.stream()).mapToInt(Side::bytes).min().orElse(0);
    Function<Side, Message> standIn =
        side ->
            new Message(
                side.to(),
                Bytes.repeat(
                    List.of(Text.values()).indexOf(side.text()), side.bytes() > shortest ? 2 : 1));
    return Optional.of(new Query(sender, zero.map(standIn), one.map(standIn), 0));
  }
}
