package org.ncideal.engine.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Elimination;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;

/**
 * The central elements up to a degree: those combinations of normal words whose commutator with each letter has the
 * normal form 0. Each letter in turn cuts the space down.
 *
 * @param elements in reduced echelon form, monic and ascending
 * @param exact whether they are independent and span all such elements. They are central in any case.
 */
public record Centre(List<Polynomial> elements, boolean exact, List<Scalar> assumedNonzero) {
    /** The degree that the commutators reach. */
    public static int reach(Algebra algebra, int degree) {
        return degree
                + IntStream.range(0, algebra.letters())
                        .map(algebra.order()::weight)
                        .max()
                        .orElse(0);
    }

    /** The order of the basis is graded. */
    public static Centre of(Basis basis, int degree, Cancellation cancellation) {
        Algebra algebra = basis.ideal().algebra();
        Divisors divisors = new Divisors(algebra.field());
        divisors.addAll(basis.assumedNonzero());
        // Only closed paths commute with the vertices.
        List<Polynomial> space = basis.normalWords(cancellation).first(Integer.MAX_VALUE, degree, cancellation).stream()
                .filter(word -> algebra.composes(word, word, Word.EMPTY))
                .map(algebra::word)
                .toList();
        for (int letter = 0; letter < algebra.letters(); letter++) {
            space = commuting(space, algebra.word(Word.of(letter)), basis, divisors, cancellation);
        }
        return new Centre(space, basis.extent().covers(reach(algebra, degree)), divisors.factors(cancellation));
    }

    /** A dependence has only independent elements beside its own, and that keeps the echelon form reduced. */
    private static List<Polynomial> commuting(
            List<Polynomial> space, Polynomial letter, Basis basis, Divisors divisors, Cancellation cancellation) {
        RuleSet rules = basis.rules(cancellation);
        Reducer reducer = new Reducer(letter.algebra());
        Elimination<Integer> commutators = new Elimination<>(divisors);
        List<Polynomial> kernel = new ArrayList<>();
        for (int i = 0; i < space.size(); i++) {
            Polynomial image = reducer.reduce(
                    commutator(space.get(i), letter, cancellation), rules, Reducer.Trace.NONE, cancellation);
            commutators.add(i, image, cancellation).ifPresent(dependence -> {
                Polynomial.Sum sum = new Polynomial.Sum(letter.algebra());
                dependence.forEach((index, c) -> sum.add(c, Word.EMPTY, space.get(index), Word.EMPTY, cancellation));
                kernel.add(sum.polynomial(cancellation));
            });
        }
        return kernel;
    }

    private static Polynomial commutator(Polynomial p, Polynomial q, Cancellation cancellation) {
        return p.times(q, cancellation).minus(q.times(p, cancellation));
    }

    /** What must lie in the ideal for an element to be central: its commutators with the letters and the vertices. */
    public static Stream<Polynomial> commutators(Polynomial element, Cancellation cancellation) {
        Algebra algebra = element.algebra();
        return Stream.concat(
                        algebra.roots().stream(),
                        IntStream.range(0, algebra.letters()).mapToObj(letter -> Word.of(letter)))
                .map(word -> commutator(element, algebra.word(word), cancellation));
    }
}
