package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.games.strategy.Party;

/** Its body holds no other repeat. */
public record Repeat(int number, List<Move> body) implements Move {
  @Override
  public String line() {
    return body.stream()
        .map(move -> "  " + move.line() + "\n")
        .collect(Collectors.joining("", "repeat " + number + "\n", "end"));
  }

  @Override
  public String words() {
    return (number == 1 ? "once, " : number + " times, ")
        + body.stream().map(Move::words).collect(Collectors.joining(", and "));
  }

  @Override
  public List<Party> parties() {
    return body.stream().flatMap(move -> move.parties().stream()).toList();
  }

  @Override
  public Move withNumber(int other) {
    return new Repeat(other, body);
  }

  @Override
  public void play(Player player) {
    IntStream.range(0, number).forEach(i -> body.forEach(player::make));
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return Optional.empty();
  }

  @Override
  public long size() {
    return number * Math.max(1, body.stream().mapToLong(Move::size).sum());
  }

  @Override
  public List<Move> withBody(List<Move> other) {
    return other.isEmpty() ? other : List.of(new Repeat(number, other));
  }

  @Override
  public List<Move> among(Set<Party> left) {
    return withBody(body.stream().flatMap(move -> move.among(left).stream()).toList());
  }

  @Override
  public Move withSides(UnaryOperator<Side> change) {
    return new Repeat(number, body.stream().map(move -> move.withSides(change)).toList());
  }
}
