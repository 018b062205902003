package org.ncideal.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.model.Arrow;
import org.ncideal.model.Section;
import org.ncideal.model.TypeChecker;

/**
 * A checked theorem, with what reports say about it. Those parts take time, so deciders work them out beforehand.
 *
 * @param terms in the certificates of all its steps together
 * @param assumptions the generators that some step cites
 * @param isLong whether printing the steps is too much work for when the time is over
 */
public record Derivation(
        Theorem theorem, Provisos provisos, long terms, int steps, SortedSet<Integer> assumptions, boolean isLong) {
    /** Printing this many terms, with those of the lemmas themselves, takes a fraction of a second. */
    private static final long LONG_TERMS = 200_000;
    /**
     * Empty if the theorem does not carry over to operators of this type.
     *
     * <p>It always does if the claim and the assumptions type-check and have no constant terms (Raab, Regensburger and
     * Hossein Poor). But {@code a*x = 1} is about one identity, and the free algebra has the same 1 for all spaces. So
     * then only the terms of the certificate that compose may be used.
     *
     * @param type null in a file without maps
     */
    public static Optional<Derivation> of(
            Theorem theorem, Section section, @Nullable Arrow type, Cancellation cancellation) {
        boolean carriesOver = type == null
                || !type.isDefinite()
                || theorem.ideal().generators().stream()
                        .noneMatch(f -> f.words().contains(Word.EMPTY));
        return (carriesOver
                        ? Optional.of(theorem)
                        : composingPart(theorem, section, requireNonNull(type), cancellation))
                .map(typed -> {
                    Proof proof = Proof.of(typed, cancellation);
                    long terms = proof.terms();
                    long stated = proof.steps().stream()
                            .mapToLong(step -> step.polynomial().size())
                            .sum();
                    return new Derivation(
                            typed,
                            proof.provisos(cancellation),
                            terms,
                            proof.steps().size(),
                            proof.assumptions(),
                            terms + stated > LONG_TERMS);
                });
    }

    /** The same where the statement needs more to be defined than its proof shows. */
    public Derivation needing(Provisos more) {
        return new Derivation(theorem, provisos.and(more), terms, steps, assumptions, isLong);
    }

    /** What the printer makes of the steps as they stand, for when the time is over. Empty if they are too long. */
    public <T> Optional<T> lastResort(BiFunction<Proof, Cancellation, T> printer) {
        Cancellation unhurried = () -> {};
        return isLong ? Optional.empty() : Optional.of(printer.apply(Proof.of(theorem, unhurried), unhurried));
    }

    private static Optional<Theorem> composingPart(
            Theorem theorem, Section section, Arrow type, Cancellation cancellation) {
        Proof proof = Proof.of(theorem, cancellation);
        if (TypeChecker.isWellTyped(proof, type, section, cancellation)) {
            return Optional.of(theorem);
        }
        return proof.expanded(Proof.EXPANDED_TERMS, cancellation).flatMap(certificate -> {
            ModuleElement part = TypeChecker.wellTypedPart(certificate, type, section);
            return part.size() == certificate.size()
                    ? Optional.of(theorem)
                    : Theorem.check(theorem.ideal(), theorem.polynomial(), part, List.of(), cancellation);
        });
    }
}
