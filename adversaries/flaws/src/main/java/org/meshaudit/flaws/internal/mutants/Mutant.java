package org.meshaudit.flaws.internal.mutants;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.meshaudit.games.target.Target;

/**
 * A target drawn from the grammar of docs/mutants.md.
 *
 * @param target its description tells the flaw in a sentence
 * @param property the id of a property that it breaks, or nothing for a sound mutant
 * @param kind a short label of its trigger
 * @param witness drives sessions directly. It returns true if the flaw shows on the mutant and not
 *     on its base or, for a control, if nothing shows
 */
public record Mutant(
    Target target, Optional<String> property, String kind, BooleanSupplier witness) {}
