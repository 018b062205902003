package org.ncideal.engine;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.scalars.Field;

/** Random path algebras and modules for tests. */
public final class Quivers {
    private Quivers() {}

    /** Two to five arrows between up to three vertices. */
    public static Algebra algebra(Random random) {
        random.nextInt();
        int vertices = 1 + random.nextInt(3);
        int arrows = 2 + random.nextInt(vertices + 1);
        int[] weights = random.ints(arrows, 1, random.nextInt(5) == 0 ? 3 : 2).toArray();
        Quiver quiver = new Quiver(
                List.of("1", "2", "3").subList(0, vertices),
                random.ints(arrows, 0, vertices).boxed().toList(),
                random.ints(arrows, 0, vertices).boxed().toList());
        return new Algebra(
                Field.of(random.nextBoolean() ? 0 : 3, List.of()),
                List.of("a", "b", "c", "d", "f").subList(0, arrows),
                new MonomialOrder(weights, new int[arrows], random.nextInt(3) == 0, quiver),
                false);
    }

    /** Every path up to the degree, or every word in a free algebra. */
    public static List<Word> paths(Algebra algebra, int degree) {
        return Samples.basis(new Ideal(algebra, List.of()), 0)
                .normalWords(Samples.NEVER)
                .first(Integer.MAX_VALUE, degree, Samples.NEVER);
    }

    /** A few paths with the same ends. Some have a vertex as a term, and some are one. */
    public static Polynomial uniform(Algebra algebra, Random random, boolean homogeneous) {
        List<Word> paths = paths(algebra, 3);
        Word first = paths.get(Math.max(random.nextInt(paths.size()), random.nextInt(paths.size())));
        Quiver quiver = algebra.order().quiver();
        List<Word> parallel = paths.stream()
                .filter(path -> quiver == null
                        || (quiver.source(path) == quiver.source(first) && quiver.target(path) == quiver.target(first)))
                .filter(path -> !homogeneous
                        || algebra.order().degree(path) == algebra.order().degree(first))
                .toList();
        Polynomial sum = algebra.word(first);
        for (int terms = random.nextInt(3); terms > 0; terms--) {
            sum = sum.plus(algebra.term(
                    algebra.field().of(random.nextInt(5) - 2), parallel.get(random.nextInt(parallel.size()))));
        }
        return sum;
    }

    public static Ideal ideal(Random random, boolean homogeneous) {
        Algebra algebra = algebra(random);
        return new Ideal(
                algebra,
                Stream.generate(() -> uniform(algebra, random, homogeneous))
                        .limit(1 + random.nextInt(4))
                        .toList());
    }

    /** The ideal with a one-sided one on top. */
    public static Ideal module(Ideal ideal, Markers.Side side, List<Polynomial> generators) {
        Algebra marked = Markers.adjoin(ideal.algebra(), side);
        return new Ideal(
                marked,
                Stream.concat(
                                ideal.generators().stream().map(f -> f.in(marked)),
                                generators.stream().map(f -> marked.markers().mark(f.in(marked))))
                        .toList());
    }
}
