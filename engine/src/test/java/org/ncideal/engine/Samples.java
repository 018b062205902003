package org.ncideal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.AdjointClosure;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.engine.signature.SignatureRun;

/** Small ideals for tests. The engine parses nothing, so this reads sums such as {@code 2xy - yx + 1} itself. */
public final class Samples {
    public static final Cancellation NEVER = Cancellation.NEVER;

    private Samples() {}

    /** One letter for each variable, ascending. */
    public static Algebra algebra(Field field, String letters) {
        return Algebra.of(field, letters.chars().mapToObj(Character::toString).toList());
    }

    public static Polynomial polynomial(Algebra algebra, String text) {
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        Pattern.compile("([+-]?)([0-9]*)([a-zA-Z]*)")
                .matcher(text.replace(" ", ""))
                .results()
                .filter(term -> !term.group().isEmpty())
                .forEach(term -> sum.add(
                        algebra.field()
                                .of(new BigInteger(
                                        term.group(1) + (term.group(2).isEmpty() ? "1" : term.group(2)))),
                        Word.of(term.group(3)
                                .chars()
                                .map(c -> algebra.names().indexOf(Character.toString(c)))
                                .toArray())));
        return sum.polynomial();
    }

    public static Ideal ideal(String letters, String... generators) {
        return ideal(algebra(Field.QQ, letters), generators);
    }

    public static Ideal ideal(Algebra algebra, String... generators) {
        return new Ideal(
                algebra,
                Arrays.stream(generators).map(text -> polynomial(algebra, text)).toList());
    }

    public static Word word(Random random, int letters, int length) {
        return Word.of(random.ints(length, 0, letters).toArray());
    }

    /**
     * A few short generators in two to four letters. The field is QQ or a prime field, now and then with a parameter. The
     * order may have weights, an elimination block or ties from the right, the ideal may be homogeneous, and it may be closed under adjoints.
     */
    public static Ideal random(Random random) {
        // Only the low bits of a Random's first number depend on a small seed.
        Algebra algebra = randomAlgebra(random, Math.floorMod(random.nextInt(), 3) == 0);
        boolean homogeneous = random.nextBoolean();
        List<Polynomial> generators = new ArrayList<>();
        // These kinds swell quickly unless the generators are few and short.
        boolean parameter = !algebra.field().parameters().isEmpty();
        boolean swells = parameter
                || algebra.involution()
                || !(homogeneous || algebra.order().isGraded());
        int most = algebra.involution() && (parameter || !homogeneous) ? 1 : swells ? 2 : 3;
        for (int count = 1 + random.nextInt(most); count > 0; count--) {
            int tail = !swells ? random.nextInt(homogeneous ? 5 : 4) : generators.isEmpty() ? 2 : 1;
            generators.add(randomGenerator(random, algebra, homogeneous, tail));
        }
        return new AdjointClosure(algebra, generators, Cancellation.NEVER).ideal();
    }

    /** Up to so many multiples of the generators, with cofactors of up to that length and one of five coefficients. */
    public static ModuleElement combination(Ideal ideal, Random random, int most, int longest, int leastCoefficient) {
        ModuleElement.Sum sum = new ModuleElement.Sum();
        Supplier<Word> word = () -> word(random, ideal.algebra().letters(), random.nextInt(longest + 1));
        for (int terms = 1 + random.nextInt(most); terms > 0; terms--) {
            sum.add(
                    ModuleTerm.of(word.get(), random.nextInt(ideal.generators().size()), word.get()),
                    ideal.algebra().field().of(leastCoefficient + random.nextInt(5)));
        }
        return sum.element();
    }

    private static Algebra randomAlgebra(Random random, boolean tiesRight) {
        int characteristic = List.of(0, 0, 2, Integer.MAX_VALUE).get(random.nextInt(4));
        Field field = Field.of(characteristic, random.nextInt(6) == 0 ? List.of("q") : List.of());
        boolean involution = random.nextInt(6) == 0;
        // With an involution a variable is two letters, of the same weight and block.
        int lettersEach = involution ? 2 : 1;
        int variables = (involution ? 1 : 2) + (random.nextInt(3) == 0 ? 0 : 1);
        int[] weights =
                random.ints(variables, 1, random.nextInt(4) == 0 ? 3 : 2).toArray();
        int eliminated = variables > 1 && random.nextInt(5) == 0 ? variables - 1 : -1;
        int[] variableOf = IntStream.range(0, variables * lettersEach)
                .map(letter -> letter / lettersEach)
                .toArray();
        MonomialOrder order = new MonomialOrder(
                Arrays.stream(variableOf).map(variable -> weights[variable]).toArray(),
                Arrays.stream(variableOf)
                        .map(variable -> variable == eliminated ? 1 : 0)
                        .toArray(),
                tiesRight,
                null);
        List<String> names = involution ? List.of("x", "x'", "y", "y'") : List.of("x", "y", "z");
        return new Algebra(field, names.subList(0, variableOf.length), order, involution);
    }

    private static Polynomial randomGenerator(Random random, Algebra algebra, boolean homogeneous, int tail) {
        Field field = algebra.field();
        boolean parameter = !field.parameters().isEmpty();
        Word first = word(random, algebra.letters(), 2 + random.nextInt(2));
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        sum.add(field.one(), first);
        for (int term = 0; term < tail; term++) {
            Word word = word(random, algebra.letters(), homogeneous ? first.length() : random.nextInt(4));
            Scalar coefficient = field.of(random.nextInt(7) - 3);
            if (!homogeneous || algebra.order().degree(word) == algebra.order().degree(first)) {
                sum.add(parameter && term == 0 ? coefficient.plus(field.parameter(0)) : coefficient, word);
            }
        }
        return sum.polynomial();
    }

    /** Whether all algorithms truncate the basis alike. They need not where a reduction can raise the degree. */
    public static boolean hasUniqueTruncations(Ideal ideal) {
        return ideal.isHomogeneous() || ideal.algebra().order().isGraded();
    }

    public static Basis basis(Ideal ideal, int bound) {
        return DegreeLadder.auto(ideal, bound, new Workers(1)).finish(NEVER);
    }

    public static void assertSame(Basis actual, Basis expected, Object what) {
        assertThat(actual.elements()).as("%s of %s", what, expected.ideal()).isEqualTo(expected.elements());
        assertThat(actual.extent()).as("%s of %s", what, expected.ideal()).isEqualTo(expected.extent());
    }

    public static SignatureBasis finish(SignatureRun run) {
        while (!run.isFinished()) {
            run.advance(NEVER);
        }
        return run.result(Cancellation.NEVER);
    }

    public static Polynomial expand(Ideal ideal, ModuleElement element) {
        return Theorem.expand(ideal.algebra(), element, ideal.generators()::get, NEVER);
    }

    public static List<String> printed(List<?> items) {
        return items.stream().map(Object::toString).toList();
    }

    /** Repeats a step that is stopped at random polls, later and later, until it says that the work is done. */
    public static int interruptedly(Random random, Predicate<Cancellation> stepAndIsDone) {
        for (int interruptions = 0; ; interruptions++) {
            try {
                long polls = (long) (random.nextDouble() * (4 + Math.pow(1.1, interruptions)));
                for (Cancellation token = Cancellation.afterSteps(polls); ; ) {
                    if (stepAndIsDone.test(token)) {
                        return interruptions;
                    }
                }
            } catch (Stopped stopped) {
                assertThat(stopped.reason()).isEqualTo(Stopped.Reason.SIZE);
            }
        }
    }

    public static int interruptedly(Predicate<Cancellation> stepAndIsDone) {
        return interruptedly(new Random(0), stepAndIsDone);
    }

    /** Every counter. */
    public static List<Long> counts(Statistics statistics) {
        List<Long> counts = new ArrayList<>(List.of(statistics.sPolynomials(), statistics.zeroReductions()));
        Stream.of(Statistics.Criterion.values()).map(statistics::discardedBy).forEach(counts::add);
        return counts;
    }
}
