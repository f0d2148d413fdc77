package org.meshaudit.flaws.internal.everyday;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.flaws.internal.Planted;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;

/** Offers {@code everyday} and its variations. None of them hides the receiver, or who writes. */
public final class EverydayTargets implements TargetProvider {
  @Override
  public List<Target> targets() {
    return Stream.of(Variation.values()).<Target>map(Everyday::new).toList();
  }

  private record Everyday(Variation variation) implements Planted {
    @Override
    public String name() {
      return variation == Variation.NONE
          ? "everyday"
          : "everyday-" + variation.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String description() {
      return variation.description;
    }

    @Override
    public Flaw.Kind kind() {
      return Flaw.Kind.HISTORY;
    }

    @Override
    public Set<Blame.Cause> causes() {
      return Set.of();
    }

    @Override
    public boolean isBlackBox() {
      return true;
    }

    @Override
    public List<String> detectors() {
      return variation.detectors;
    }

    @Override
    public Set<Property> keeps() {
      return switch (variation) {
        case NONE ->
            EnumSet.of(
                Property.CONTENT,
                Property.AUTHENTICITY,
                Property.REPLAY,
                Property.DELIVERY,
                Property.CENSORSHIP);
        case FRAGMENTED, DELAYED, ROUTED, SMALL_TABLE, WARNS ->
            EnumSet.of(Property.CONTENT, Property.AUTHENTICITY, Property.REPLAY, Property.DELIVERY);
        // What it drops in a burst is lost.
        case SLOW_READER -> EnumSet.of(Property.CONTENT, Property.AUTHENTICITY, Property.REPLAY);
        case PADDED -> Set.of(Property.LENGTH);
        default -> Set.of();
      };
    }

    @Override
    public Set<Operation> operations() {
      return Set.of(Operation.RESTART);
    }

    @Override
    public Session open() {
      return new EverydaySession(variation);
    }
  }
}
