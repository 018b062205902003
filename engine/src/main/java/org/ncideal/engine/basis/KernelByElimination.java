package org.ncideal.engine.basis;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Substitution;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;

/**
 * The relations among elements p and q of a free algebra's quotient, as what is left of the ideal with {@code u - p} and
 * {@code v - q} when all letters but u and v are eliminated. Unlike the {@link Kernel}, it can tell that there are no
 * more, also in a subalgebra of infinite dimension. But until the elimination is complete, it is exact in no degree.
 */
public final class KernelByElimination implements Run<Basis> {
    private final Algebra source;
    private final int bound;
    private final Workers workers;
    private final Run<Basis> elimination;
    private List<Scalar> assumedNonzero = List.of();

    /** The basis of what the complete elimination left. Its weights were those of the elements, and not the source's. */
    private @Nullable Run<Basis> relations;

    public KernelByElimination(Substitution substitution, Ideal ideal, int bound, Workers workers) {
        this.source = substitution.source();
        this.bound = bound;
        this.workers = workers;
        this.elimination = DegreeLadder.auto(graph(substitution, ideal), bound, workers);
    }

    /** A new letter weighs what its element does, so that homogeneous input stays so. */
    private static Ideal graph(Substitution substitution, Ideal ideal) {
        List<Polynomial> images = substitution.images();
        int kept = images.size();
        int letters = kept + ideal.algebra().letters();
        Algebra both = new Algebra(
                ideal.algebra().field(),
                Stream.concat(substitution.source().names().stream(), ideal.algebra().names().stream())
                        .toList(),
                new MonomialOrder(
                        IntStream.range(0, letters)
                                .map(i -> i < kept
                                        ? Math.max(1, images.get(i).degree())
                                        : ideal.algebra().order().weight(i - kept))
                                .toArray(),
                        IntStream.range(0, letters).map(i -> i < kept ? 0 : 1).toArray()),
                false);
        UnaryOperator<Polynomial> moved = f -> f.map(both, word -> word.map(letter -> letter + kept));
        return new Ideal(
                both,
                Stream.concat(
                                ideal.generators().stream().map(moved),
                                IntStream.range(0, kept)
                                        .mapToObj(
                                                i -> moved.apply(images.get(i)).minus(both.word(Word.of(i)))))
                        .toList());
    }

    @Override
    public boolean isFinished() {
        return relations != null
                ? relations.isFinished()
                : elimination.isFinished() && !elimination.extent().isComplete();
    }

    @Override
    public void advance(Cancellation cancellation) {
        if (relations != null) {
            relations.advance(cancellation);
        } else if (!elimination.isFinished()) {
            elimination.advance(cancellation);
        } else {
            relations = DegreeLadder.auto(found(cancellation), bound, workers);
        }
    }

    private Ideal found(Cancellation cancellation) {
        Basis basis = elimination.result(cancellation);
        assumedNonzero = basis.assumedNonzero();
        return new Ideal(
                source,
                basis.elements().stream()
                        .filter(g -> g.leadingWord().letters().allMatch(letter -> letter < source.letters()))
                        .map(g -> g.map(source, word -> word))
                        .toList());
    }

    @Override
    public Extent extent() {
        return relations == null ? Extent.NONE : relations.extent();
    }

    @Override
    public Basis result(Cancellation cancellation) {
        if (relations != null && !relations.extent().equals(Extent.NONE)) {
            Basis basis = relations.result(cancellation);
            return new Basis(
                    basis.ideal(),
                    basis.elements(),
                    basis.extent(),
                    basis.statistics(),
                    new Provisos(assumedNonzero, List.of())
                            .and(new Provisos(basis.assumedNonzero(), List.of()))
                            .nonzero());
        }
        Ideal found = found(cancellation);
        Divisors divisors = found.divisors();
        divisors.addAll(assumedNonzero);
        List<Polynomial> elements =
                Interreduction.modulo(source, List.of(), found.generators(), divisors, Ledger.NONE, cancellation);
        return new Basis(
                found,
                elements,
                Extent.truncated(false, found.degree()),
                new Statistics(),
                divisors.factors(cancellation));
    }
}
