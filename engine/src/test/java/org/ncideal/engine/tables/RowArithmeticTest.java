package org.ncideal.engine.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Field;
import org.ncideal.engine.algebra.Scalar;

/** Holds each kernel against {@link ScalarRows}, the obvious version. */
class RowArithmeticTest {
    private static final int WORDS = 12;

    private static Map<Integer, Scalar> terms(RowArithmetic arithmetic, Row row) {
        Scalar[] values = arithmetic.coefficients(row, Cancellation.NEVER);
        return IntStream.range(0, row.size()).boxed().collect(Collectors.toMap(i -> row.words[i], i -> values[i]));
    }

    private static Scalar[] scalars(Random random, Field field, int count, int bits) {
        // Shared factors and powers of 2 exercise the exact division.
        BigInteger shared = new BigInteger(bits, random)
                .add(BigInteger.ONE)
                .shiftLeft(random.nextInt(3) == 0 ? random.nextInt(bits + 1) : 0);
        return Stream.generate(() -> {
                    BigInteger size = random.nextInt(3) == 0
                            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
                            : new BigInteger(bits, random);
                    Scalar value = field.of(random.nextBoolean() ? size : size.negate());
                    Scalar below = field.of(shared);
                    return below.isZero() || bits % 2 == 0 ? value : value.times(below.inverse());
                })
                .filter(scalar -> !scalar.isZero())
                .limit(count)
                .toArray(Scalar[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 3, 6, 300",
        "0, 15, 6, 300",
        "0, 28, 6, 200",
        "0, 30, 6, 200",
        "0, 31, 6, 200",
        "0, 60, 3, 200",
        "0, 62, 3, 200",
        "0, 111, 6, 100",
        "0, 112, 900, 3",
        "0, 15001, 2, 2",
        "0, 16000, 3, 2",
        "2, 8, 6, 200",
        "2147483647, 40, 900, 10"
    })
    void combinesAndSolvesExactly(int characteristic, int bits, int mostRows, int rounds) {
        Field field = new Field(characteristic, List.of());
        RowArithmetic fast = RowArithmetic.of(field);
        RowArithmetic plain = new ScalarRows();
        Random random = new Random(bits);
        for (int round = 0; round < rounds; round++) {
            int count = 1 + random.nextInt(mostRows);
            int[] words = random.ints(count, 0, WORDS).toArray();
            Row[] fastRows = new Row[count];
            Row[] plainRows = new Row[count];
            for (int i = 0; i < count; i++) {
                int[] support =
                        random.ints(random.nextInt(8), 0, WORDS).distinct().toArray();
                Scalar[] values = scalars(random, field, support.length, random.nextInt(4) == 0 ? 3 : bits);
                if (random.nextInt(4) > 0) {
                    fastRows[i] = fast.row(support, values);
                    plainRows[i] = plain.row(support, values);
                }
            }
            Scalar[] weights = scalars(random, field, count, bits);
            Row actual = fast.combine(fast.row(words, weights), words, fastRows, WORDS, Cancellation.NEVER);
            Row expected = plain.combine(plain.row(words, weights), words, plainRows, WORDS, Cancellation.NEVER);
            assertThat(terms(fast, actual)).isEqualTo(terms(plain, expected));
            if (actual.size() > 0) {
                int same = IntStream.range(0, expected.size())
                        .filter(i -> expected.words[i] == actual.words[0])
                        .findFirst()
                        .orElseThrow();
                assertThat(terms(fast, fast.solve(actual, 0, Cancellation.NEVER)))
                        .isEqualTo(terms(plain, plain.solve(expected, same, Cancellation.NEVER)));
            }
        }
    }

    @Test
    void exactDivisionFindsEveryQuotientAndEveryRemainder() {
        Random random = new Random(2);
        for (int round = 0; round < 20_000; round++) {
            BigInteger divisor = new BigInteger(random.nextInt(120), random)
                    .add(BigInteger.ONE)
                    .shiftLeft(random.nextInt(3) * random.nextInt(60));
            BigInteger dividend = new BigInteger(random.nextInt(120), random)
                    .multiply(random.nextBoolean() ? divisor : divisor.negate())
                    .add(random.nextBoolean() ? BigInteger.ZERO : BigInteger.ONE.shiftLeft(random.nextInt(200)));
            int[] digits = Digits.of(dividend);
            int[] quotient = new int[digits.length + 3];
            int end = new ExactDivisor(divisor).divide(digits, 0, digits.length, quotient, 0);
            BigInteger expected = dividend.mod(divisor).signum() == 0 ? dividend.divide(divisor) : null;
            assertThat(end < 0 ? null : Digits.toBigInteger(quotient, 0, end)).isEqualTo(expected);
        }
    }
}
