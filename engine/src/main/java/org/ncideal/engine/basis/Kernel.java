package org.ncideal.engine.basis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Elimination;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.algebra.Substitution;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;

/**
 * The reduced basis of the relations among some elements of a quotient, by linear algebra. It takes the words in those
 * elements from the smallest. Each has a normal form that is independent of those before, or else it leads a relation.
 * Where the elements are the letters themselves, this is the change of order of Faugère, Gianni, Lazard and Mora.
 *
 * <p>It only ever uses exact normal forms, so in a degree order its result is right through each degree that it has
 * passed, homogeneous or not. It ends just if the elements span a subalgebra of finite dimension.
 */
public final class Kernel {
    /** A word whose prefix is normal, with the normal form of that prefix. */
    private record Candidate(Word word, Polynomial ofPrefix) {}

    private final Substitution substitution;
    private final Algebra source;
    private final Divisors divisors;
    private final Elimination<Word> normalForms;
    private final PriorityQueue<Candidate> candidates;
    private final Set<Word> normal = new HashSet<>();
    private final List<Polynomial> relations = new ArrayList<>();
    private long terms;

    public Kernel(Substitution substitution) {
        this.substitution = substitution;
        this.source = substitution.source();
        this.divisors = substitution.divisors();
        this.normalForms = new Elimination<>(divisors);
        this.candidates = new PriorityQueue<>(Comparator.comparing(Candidate::word, source.order()));
        candidates.add(new Candidate(Word.EMPTY, substitution.one()));
    }

    /** From a complete basis of a free algebra's quotient of finite dimension, to the one in the original order. */
    public static Basis changeOrder(Basis basis, Reordering order, Ideal original, Cancellation cancellation) {
        Algebra algebra = original.algebra();
        Kernel kernel = new Kernel(new Substitution(
                algebra,
                basis.ideal().algebra(),
                IntStream.range(0, algebra.letters())
                        .mapToObj(letter -> order.apply(algebra.word(Word.of(letter))))
                        .toList()));
        while (kernel.step(basis, cancellation)) {
            cancellation.poll();
        }
        return new Basis(
                original, kernel.relations, kernel.extent(), basis.statistics(), kernel.divisors.factors(cancellation));
    }

    /** Takes the next word. Returns false if there is none, or if the basis is not exact far enough for it. */
    public boolean step(Basis basis, Cancellation cancellation) {
        Candidate next = candidates.peek();
        if (next == null) {
            return false;
        }
        Word word = next.word;
        if (word.isEmpty() || normal.contains(word.from(1))) {
            NormalForm form = basis.normalForm(
                    word.isEmpty()
                            ? next.ofPrefix
                            : next.ofPrefix.times(
                                    substitution.images().get(word.letter(word.length() - 1)), cancellation),
                    cancellation);
            if (!form.exact()) {
                return false;
            }
            divisors.addAll(basis.assumedNonzero());
            classify(word, form.polynomial(), cancellation);
        }
        candidates.remove();
        return true;
    }

    private void classify(Word word, Polynomial normalForm, Cancellation cancellation) {
        Optional<Map<Word, Scalar>> dependence = normalForms.add(word, normalForm, cancellation);
        if (dependence.isPresent()) {
            relations.add(source.sum(dependence.get()));
            return;
        }
        normal.add(word);
        terms += normalForm.size() + word.length();
        for (int letter = 0; letter < source.letters(); letter++) {
            candidates.add(new Candidate(word.times(Word.of(letter)), normalForm));
        }
    }

    /** A measure of the memory that it takes. */
    public long size() {
        return terms + candidates.size();
    }

    public Extent extent() {
        Candidate next = candidates.peek();
        if (next == null) {
            return new Extent(Extent.Status.COMPLETE, 0);
        }
        return next.word.isEmpty()
                ? Extent.NONE
                : Extent.truncated(true, source.order().degree(next.word) - 1);
    }

    /** The relations in the degrees that are done. */
    public Basis result(Cancellation cancellation) {
        Extent extent = extent();
        List<Polynomial> done = relations.stream()
                .filter(relation -> extent.covers(relation.degree()))
                .toList();
        return new Basis(new Ideal(source, done), done, extent, new Statistics(), divisors.factors(cancellation));
    }
}
