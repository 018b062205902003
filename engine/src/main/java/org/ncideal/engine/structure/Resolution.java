package org.ncideal.engine.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.tables.MinimalResolution;

/**
 * Feeds a {@link MinimalResolution} from the bases of a homogeneous ideal, as they come. It resolves the module of a
 * one-sided ideal, and else k. A left module is resolved as its mirror image.
 */
public final class Resolution {
    private final Algebra algebra;
    private final Algebra mirror;
    private final boolean mirrored;
    private final List<Word> roots;
    private final Divisors divisors;
    private final MinimalResolution tables;
    private int rank;
    private boolean ended;

    public Resolution(Algebra algebra, Workers workers) {
        Markers markers = algebra.markers();
        this.algebra = algebra;
        this.mirrored = markers != null && markers.side() == Markers.Side.LEFT;
        // The tables take paths as words: they never make one that does not compose.
        this.mirror =
                new Algebra(algebra.field(), algebra.names(), algebra.order().free(mirrored), false);
        this.roots = algebra.roots();
        this.divisors = new Divisors(algebra.field());
        this.tables = new MinimalResolution(mirror, roots.size(), divisors, workers);
    }

    /** Does the next degree, if it is within the bound and the basis reaches it. Returns whether it did. */
    public boolean advance(Basis basis, int bound, Cancellation cancellation) {
        int degree = tables.degree() + 1;
        WordIndex reducible = basis.rules(cancellation).index();
        rank = (int) roots.stream().filter(root -> !reducible.occursIn(root)).count();
        if (ended || degree > bound || !basis.shownExtent().covers(degree)) {
            return false;
        }
        divisors.addAll(basis.assumedNonzero());
        Markers markers = algebra.markers();
        List<Polynomial> relations = markers != null
                ? basis.shown()
                : IntStream.range(0, algebra.letters())
                        .mapToObj(letter -> Word.of(letter))
                        .filter(letter -> !reducible.occursIn(letter))
                        .map(algebra::word)
                        .toList();
        boolean complete = basis.extent().isComplete();
        List<Polynomial> elements = basis.elements().stream()
                .filter(g -> markers == null || !markers.marks(g))
                .toList();
        tables.advance(
                elements.stream()
                        .filter(g -> g.degree() == degree)
                        .map(g -> g.map(mirror, this::mirrored))
                        .toList(),
                complete && elements.stream().allMatch(g -> g.degree() <= degree),
                relations.stream()
                        .filter(f -> f.degree() == degree + algebra.markerDegree())
                        .map(this::element)
                        .toList(),
                cancellation);
        ended = complete
                && tables.isExhausted()
                && relations.stream().allMatch(f -> f.degree() <= degree + algebra.markerDegree());
        return true;
    }

    private Word mirrored(Word word) {
        return mirrored ? word.reversed() : word;
    }

    private MinimalResolution.Element element(Polynomial relation) {
        Quiver quiver = algebra.order().quiver();
        Map<Integer, Map<Word, Scalar>> terms = new TreeMap<>();
        for (int i = 0; i < relation.size(); i++) {
            Word word = algebra.unmarked(relation.word(i));
            int root = quiver == null ? 0 : mirrored ? quiver.target(word) : quiver.source(word);
            terms.computeIfAbsent(root, first -> new HashMap<>()).put(mirrored(word), relation.coefficient(i));
        }
        Map<Integer, Polynomial> coordinates = new TreeMap<>();
        terms.forEach((root, sum) -> coordinates.put(root, mirror.sum(sum)));
        return new MinimalResolution.Element(coordinates);
    }

    /** What is known after a call of {@link #advance} with a basis that reaches degree 0. */
    public BettiTable result(Cancellation cancellation) {
        List<SortedMap<Integer, Integer>> columns = new ArrayList<>();
        columns.add(new TreeMap<>(rank == 0 ? Map.of() : Map.of(0, rank)));
        columns.addAll(tables.generators());
        return new BettiTable(columns, tables.degree(), ended, divisors.factors(cancellation));
    }
}
