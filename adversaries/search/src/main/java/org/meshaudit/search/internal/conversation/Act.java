package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.target.Operation;

/** Something that is done to parties. */
public record Act(Verb verb, List<Party> parties) implements Move {
  @Override
  public String line() {
    return Move.name(verb) + " " + Move.names(parties, " ");
  }

  @Override
  public String words() {
    String others = Move.names(parties.subList(1, parties.size()), " and ");
    return switch (verb) {
      case LINK -> parties.get(0) + " is in range of " + others;
      case UNLINK -> parties.get(0) + " loses " + others;
      default ->
          Move.names(parties, " and ") + " " + Move.name(verb) + (parties.size() == 1 ? "s" : "");
    };
  }

  /** What can be done to parties, with no more said. */
  public enum Verb {
    /** The first party with each of the others. */
    LINK,
    UNLINK,
    SLEEP,
    WAKE,
    RESTART
  }

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "link A B...",
              "Puts A in range of each of the others",
              in -> new Act(Verb.LINK, in.parties())),
          new Syntax(
              "unlink A B...",
              "Takes A out of range of each of the others",
              in -> new Act(Verb.UNLINK, in.parties())),
          new Syntax(
              "sleep NAME...",
              "Stops their devices, until they write, are woken or are handed a frame",
              in -> new Act(Verb.SLEEP, in.parties())),
          new Syntax("wake NAME...", "Runs them again", in -> new Act(Verb.WAKE, in.parties())),
          new Syntax(
              "restart NAME...",
              "Kills their devices and starts them again. It needs the request `restart`",
              in -> new Act(Verb.RESTART, in.parties())));

  @Override
  public void play(Player player) {
    player.act(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return verb == Verb.LINK || verb == Verb.UNLINK
        ? Controls.unless(
            parties.size() > 1 && parties.lastIndexOf(parties.get(0)) == 0,
            "a link joins the first party to others")
        : Controls.unless(
            cast.haveDevices(parties), "only a party with a device can " + Move.name(verb));
  }

  @Override
  public long turns() {
    return 0;
  }

  @Override
  public Set<Operation> needs() {
    return verb == Verb.RESTART ? Set.of(Operation.RESTART) : Set.of();
  }

  @Override
  public List<Move> among(Set<Party> left) {
    List<Party> kept = parties.stream().filter(left::contains).toList();
    boolean stillLinks = verb == Verb.LINK && left.contains(parties.get(0)) && kept.size() > 1;
    return stillLinks || kept.equals(parties) ? List.of(new Act(verb, kept)) : List.of();
  }
}
