package org.ncideal.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

/** The checker's own arithmetic against the plain one. */
class TallyTest {
    private static final Algebra ALGEBRA = Samples.algebra(Field.QQ, "xy");

    private static Scalar scalar(Random random, int bits) {
        BigInteger numerator = new BigInteger(bits, random).add(BigInteger.ONE);
        return Rational.of(
                random.nextBoolean() ? numerator : numerator.negate(),
                random.nextInt(3) > 0
                        ? BigInteger.ONE
                        : new BigInteger(random.nextInt(bits), random).add(BigInteger.ONE));
    }

    private static boolean accepts(Ideal ideal, Polynomial polynomial, ModuleElement certificate) {
        return Theorem.check(ideal, polynomial, certificate, List.of(), Cancellation.NEVER)
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 20, 30, 31, 32, 62, 63, 64, 300})
    void acceptsTheExpansionAndNothingElse(int bits) {
        Random random = new Random(bits);
        for (int turn = 0; turn < 200; turn++) {
            List<Polynomial> generators = new ArrayList<>();
            ModuleElement.Sum sum = new ModuleElement.Sum();
            for (int i = 0; i < 3; i++) {
                Polynomial.Sum generator = new Polynomial.Sum(ALGEBRA);
                for (int term = random.nextInt(4); term > 0; term--) {
                    generator.add(scalar(random, bits), Samples.word(random, 2, random.nextInt(3)));
                    sum.add(
                            ModuleTerm.of(
                                    Samples.word(random, 2, random.nextInt(2)),
                                    i,
                                    Samples.word(random, 2, random.nextInt(2))),
                            scalar(random, turn % 2 == 0 ? bits : 2));
                }
                generators.add(generator.polynomial());
            }
            Ideal ideal = new Ideal(ALGEBRA, generators);
            ModuleElement certificate = sum.element();
            Polynomial expansion = Samples.expand(ideal, certificate);
            assertThat(accepts(ideal, expansion, certificate)).isTrue();
            // An overflow would hide a multiple of 2^64.
            for (Scalar error : List.of(scalar(random, bits), Field.QQ.of(BigInteger.TWO.pow(64)))) {
                Polynomial wrong = expansion.plus(ALGEBRA.term(error, Samples.word(random, 2, random.nextInt(4))));
                assertThat(accepts(ideal, wrong, certificate)).isFalse();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 101, Integer.MAX_VALUE})
    void acceptsTheExpansionAndNothingElseModuloAPrime(int prime) {
        Field field = Field.of(prime, List.of());
        Algebra algebra = Samples.algebra(field, "xy");
        Random random = new Random(prime);
        Supplier<Scalar> nonzero = () -> field.of(1L + random.nextInt(prime - 1));
        Supplier<Word> word = () -> Samples.word(random, 2, random.nextInt(2));
        for (int turn = 0; turn < 200; turn++) {
            List<Polynomial> generators = new ArrayList<>();
            ModuleElement.Sum sum = new ModuleElement.Sum();
            for (int i = 0; i < 3; i++) {
                Polynomial.Sum generator = new Polynomial.Sum(algebra);
                for (int term = random.nextInt(8); term > 0; term--) {
                    generator.add(nonzero.get(), word.get());
                    sum.add(ModuleTerm.of(word.get(), i, word.get()), nonzero.get());
                }
                generators.add(generator.polynomial());
            }
            Ideal ideal = new Ideal(algebra, generators);
            ModuleElement certificate = sum.element();
            Polynomial expansion = Samples.expand(ideal, certificate);
            assertThat(accepts(ideal, expansion, certificate)).isTrue();
            assertThat(accepts(ideal, expansion.plus(algebra.term(nonzero.get(), word.get())), certificate))
                    .isFalse();
        }
    }

    @Test
    void sumsThatWrapAroundAreNotZero() {
        Ideal ideal = Samples.ideal("xy", "x", "x", "x", "x");
        ModuleElement.Sum sum = new ModuleElement.Sum();
        IntStream.range(0, 4).forEach(i -> sum.add(ModuleTerm.unit(i), Field.QQ.of(1L << 62)));
        assertThat(accepts(ideal, ALGEBRA.zero(), sum.element())).isFalse();
    }

    @Test
    void hugeNumbersGoToThePlainArithmetic() {
        Scalar huge = Rational.of(BigInteger.ONE, BigInteger.valueOf(3).pow(40_000));
        Ideal ideal = Samples.ideal("xy", "xy - 1");
        ModuleElement certificate = ModuleElement.of(huge, ModuleTerm.unit(0));
        assertThat(accepts(ideal, ideal.generators().get(0).times(huge), certificate))
                .isTrue();
        assertThat(accepts(ideal, ideal.generators().get(0), certificate)).isFalse();
    }
}
