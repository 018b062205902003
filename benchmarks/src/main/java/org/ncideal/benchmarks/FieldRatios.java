package org.ncideal.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.model.Section;
import org.ncideal.questions.Worksheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Each case is a family of ideals in a number t, written as its first variable. With t = 2 it is the same ideal over
 * every field. With t = 1 + i or 1 + r, which are about as large as 2, it really uses the algebraic number. The
 * columns after the milliseconds are ratios to QQ: of the best times, and once of the bits of all coefficients.
 */
@Command(name = "fields", description = "Fields of degree 2 against QQ and GF(p), on one thread of a warm JVM.")
final class FieldRatios implements Runnable {
    private static final double MILLIS_PER_CASE = 7_000;
    /** It is 3 modulo 4, so -1 is not a square. */
    private static final int PRIME = 32003;

    private record Case(String name, Algorithm algorithm, String text) {}

    private record Column(Field field, Scalar t) {}

    private static final List<Case> CASES = List.of(
            new Case("braid3-14, x to t*x", Algorithm.AUTO, braid(14, "x", "(t*x)")),
            new Case("braid3-10, y to y + t*x", Algorithm.AUTO, braid(10, "y", "(y + t*x)")),
            new Case(
                    "Sklyanin (t, 3, 5) to degree 11",
                    Algorithm.AUTO,
                    "variables t < x < y < z; degree 11;"
                            + " ideal { txy + 3yx + 5z^2, tyz + 3zy + 5x^2, tzx + 3xz + 5y^2 }"),
            new Case(
                    "lp1-12 with t for 3",
                    Algorithm.AUTO,
                    "variables t < x < y < z; degree 12;"
                            + " ideal { z^4 + yxyx - xy^2x - tzyxz, x^3 + yxy - xyx, zyx - xyz + zxz }"),
            new Case("Hecke algebra of E7 at q = t", Algorithm.AUTO, hecke()),
            new Case(
                    "PSL(2, 13), a to t*a",
                    Algorithm.AUTO,
                    "variables t < a < b < c; ideal { (ta)^2 - 1, bc - 1, cb - 1, b^2 - c, (tab)^7 - 1, (tactab)^7 - 1 }"),
            new Case("braid3-11, x to t*x, by signatures", Algorithm.SIGNATURE, braid(11, "x", "(t*x)")));

    @Option(names = "--cpu", description = "Count the thread's CPU time, for a busy machine. That omits the collector.")
    boolean cpu;

    private static String braid(int degree, String variable, String image) {
        return "variables t < x < y < z; degree " + degree + "; ideal " + Benchmarks.BRAID.replace(variable, image);
    }

    private static String hecke() {
        List<String> edges = List.of("ac", "bd", "cd", "de", "ef", "fg");
        List<String> relations = new ArrayList<>();
        for (char u = 'a'; u <= 'g'; u++) {
            relations.add("(" + u + " - t)*(" + u + " + 1)");
            for (char v = (char) (u + 1); v <= 'g'; v++) {
                relations.add((edges.contains("" + u + v) ? "u*v*u - v*u*v" : "u*v - v*u")
                        .replace('u', u)
                        .replace('v', v));
            }
        }
        return "variables t < a < b < c < d < e < f < g; ideal { " + String.join(", ", relations) + " }";
    }

    private static Field withSquareRoot(Field base, String name, int square) {
        return AlgebraicField.adjoin(
                base, name, List.of(base.of(-square), base.zero(), base.one()), Cancellation.NEVER);
    }

    private static Column rational(Field field) {
        return new Column(field, field.of(2));
    }

    private static Column algebraic(Field field) {
        return new Column(field, field.number(0).plus(field.one()));
    }

    @Override
    public void run() {
        Field gaussian = withSquareRoot(Field.QQ, "i", -1);
        Field prime = Field.of(PRIME, List.of());
        List<Column> columns = List.of(
                rational(Field.QQ),
                rational(gaussian),
                algebraic(gaussian),
                algebraic(withSquareRoot(Field.QQ, "r", 2)),
                algebraic(withSquareRoot(prime, "i", -1)),
                rational(prime));
        Benchmarks.heading(
                "Case",
                "Elements",
                "QQ, t = 2, ms",
                "QQ(i), t = 2",
                "QQ(i), t = 1 + i",
                "Size of that basis",
                "QQ(r), r^2 = 2, t = 1 + r",
                "GF(p^2), t = 1 + i",
                "The same, to GF(p)");
        for (Case example : CASES) {
            Section section = Worksheets.of(example.text).sections().get(0);
            List<Ideal> ideals =
                    columns.stream().map(column -> at(section.ideal(), column)).toList();
            int[] sizes = new int[ideals.size()];
            long[] bits = new long[ideals.size()];
            double[] best = new double[ideals.size()];
            Arrays.fill(best, Double.POSITIVE_INFINITY);
            // The fields take turns, so that a slow spell of the machine hits all alike.
            double spent = 0;
            for (int round = 0; round < 3 || spent < MILLIS_PER_CASE; round++) {
                for (int k = 0; k < best.length; k++) {
                    double start = now();
                    Basis basis = example.algorithm
                            .start(
                                    ideals.get(k),
                                    ModuleOrder.Kind.TOP,
                                    section.header().degree(),
                                    new Workers(1))
                            .finish(Cancellation.NEVER);
                    double time = now() - start;
                    sizes[k] = basis.elements().size();
                    bits[k] = basis.elements().stream()
                            .flatMap(Polynomial::coefficients)
                            .mapToLong(Scalar::bits)
                            .sum();
                    best[k] = Math.min(best[k], time);
                    spent += time;
                }
            }
            Benchmarks.row(
                    example.name,
                    // More than one number here would show that the comparison is not fair.
                    String.join(
                            ", ",
                            Arrays.stream(sizes)
                                    .distinct()
                                    .mapToObj(Integer::toString)
                                    .toList()),
                    best[0],
                    best[1] / best[0],
                    best[2] / best[0],
                    (double) bits[2] / (double) bits[0],
                    best[3] / best[0],
                    best[4] / best[0],
                    best[4] / best[5]);
        }
    }

    private double now() {
        return (double) (cpu ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : System.nanoTime()) / 1e6;
    }

    /** The family's member for one value of its first variable. */
    private static Ideal at(Ideal family, Column column) {
        List<String> names = family.algebra().names();
        Algebra algebra = Algebra.of(column.field, names.subList(1, names.size()));
        List<Polynomial> generators = new ArrayList<>();
        for (Polynomial generator : family.generators()) {
            Polynomial.Sum sum = new Polynomial.Sum(algebra);
            for (int term = 0; term < generator.size(); term++) {
                Word word = generator.word(term);
                int[] letters = IntStream.range(0, word.length())
                        .map(i -> word.letter(i) - 1)
                        .filter(letter -> letter >= 0)
                        .toArray();
                Scalar coefficient = column.field.of(
                        Field.QQ.asFraction(generator.coefficient(term)).orElseThrow());
                for (int power = letters.length; power < word.length(); power++) {
                    coefficient = coefficient.times(column.t);
                }
                sum.add(coefficient, Word.of(letters));
            }
            generators.add(sum.polynomial());
        }
        return new Ideal(algebra, generators);
    }
}
