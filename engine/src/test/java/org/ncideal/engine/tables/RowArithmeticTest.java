package org.ncideal.engine.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ncideal.engine.NumberFields;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/** Holds each kernel against {@link ScalarRows}, the obvious version. */
class RowArithmeticTest {

    private static Map<Integer, Scalar> terms(RowArithmetic arithmetic, Row row) {
        Scalar[] values = arithmetic.coefficients(row, Cancellation.NEVER);
        return IntStream.range(0, row.size()).boxed().collect(Collectors.toMap(i -> row.words[i], i -> values[i]));
    }

    private static Scalar[] rationals(Random random, Field field, int count, int bits) {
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
        "0, 3, 6, 12, 300",
        "0, 15, 6, 12, 300",
        "0, 22, 6, 12, 200",
        "0, 23, 6, 12, 200",
        "0, 30, 6, 12, 200",
        "0, 31, 6, 12, 200",
        "0, 44, 3, 12, 200",
        "0, 45, 3, 12, 200",
        "0, 60, 3, 12, 200",
        "0, 62, 3, 12, 200",
        "0, 91, 6, 12, 100",
        "0, 92, 900, 12, 3",
        "0, 301, 8, 600, 10",
        "0, 15001, 2, 12, 2",
        "0, 16000, 3, 12, 2",
        "2, 8, 6, 12, 200",
        "2147483647, 40, 900, 12, 10"
    })
    void combinesAndSolvesExactly(int characteristic, int bits, int mostRows, int columns, int rounds) {
        compare(Field.of(characteristic, List.of()), bits, mostRows, columns, rounds);
    }

    static Stream<String> algebraicFields() {
        return Stream.concat(
                NumberFields.CONSTANT.stream(),
                Stream.of("QQ(a) where a = 2", "GF(5)(c) where c^16 = 2", "QQ(q, i) where i^2 = -1"));
    }

    @ParameterizedTest
    @MethodSource("algebraicFields")
    void combinesAndSolvesOverAlgebraicNumbers(String field) {
        for (int bits : List.of(2, 3, 30, 61, 140)) {
            compare(NumberFields.plain(field), bits, 5, 12, 12);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 2",
        "0, 1, 40",
        "0, 2, 3",
        "0, 2, 70",
        "0, 5, 2",
        "2, 1, 2",
        "2, 2, 2",
        "7, 2, 4",
        "2147483647, 2, 40"
    })
    void combinesAndSolvesWithParameters(int characteristic, int parameters, int bits) {
        compare(Field.of(characteristic, List.of("a", "b", "c", "d", "e").subList(0, parameters)), bits, 4, 6, 25);
    }

    /** A product of powers of a few polynomials, some of which share factors, so that much cancels. */
    private static Scalar function(Random random, Field field) {
        Scalar a = field.parameter(0);
        Scalar b = field.parameter(random.nextInt(field.parameters().size()));
        List<Scalar> parts = List.of(
                a,
                b,
                a.plus(field.one()),
                a.times(a).plus(field.of(-1)),
                a.times(b).plus(b).plus(field.of(3)));
        Scalar product = field.one();
        for (int factors = random.nextInt(4); factors > 0; factors--) {
            Scalar part = parts.get(random.nextInt(parts.size()));
            product = product.times(random.nextBoolean() ? part : part.inverse());
        }
        return product;
    }

    /** Over algebraic numbers, each may be rational, a multiple of a number, or have all coordinates. */
    private static Scalar[] scalars(Random random, Field field, int count, int bits) {
        Scalar[] values = rationals(random, field, count, bits);
        for (int i = 0; i < count && field instanceof AlgebraicField algebraic; i++) {
            Scalar factor = random.nextBoolean() ? NumberFields.random(random, algebraic) : field.number(0);
            values[i] = factor.isZero() || random.nextInt(3) == 0 ? values[i] : values[i].times(factor);
        }
        for (int i = 0; i < count && !field.parameters().isEmpty(); i++) {
            values[i] = values[i].times(function(random, field));
        }
        return values;
    }

    private static void compare(Field field, int bits, int mostRows, int columns, int rounds) {
        RowArithmetic fast = RowArithmetic.of(field, new KnownFactors());
        RowArithmetic plain = new ScalarRows();
        Random random = new Random(bits);
        for (int round = 0; round < rounds; round++) {
            int count = 1 + random.nextInt(mostRows);
            int[] words = random.ints(count, 0, columns).toArray();
            Row[] fastRows = new Row[count];
            Row[] plainRows = new Row[count];
            for (int i = 0; i < count; i++) {
                int[] support = random.ints(random.nextInt(2 * columns / 3), 0, columns)
                        .distinct()
                        .toArray();
                Scalar[] values = scalars(random, field, support.length, random.nextInt(4) == 0 ? 3 : bits);
                if (random.nextInt(4) > 0) {
                    fastRows[i] = fast.row(support, values, Cancellation.NEVER);
                    plainRows[i] = plain.row(support, values, Cancellation.NEVER);
                }
            }
            Scalar[] weights = scalars(random, field, count, bits);
            Row actual = fast.combine(
                    fast.row(words, weights, Cancellation.NEVER), words, fastRows, columns, Cancellation.NEVER);
            Row expected = plain.combine(
                    plain.row(words, weights, Cancellation.NEVER), words, plainRows, columns, Cancellation.NEVER);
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
        ExactDivisor division = new ExactDivisor();
        for (int round = 0; round < 10_000; round++) {
            int bits = round % 2500 == 1 ? 40_000 : 120;
            BigInteger divisor = new BigInteger(random.nextInt(bits), random)
                    .add(BigInteger.ONE)
                    .shiftLeft(random.nextInt(3) * random.nextInt(60));
            BigInteger[] dividends = new BigInteger[round % 100 == 0 ? 300 : 2];
            Arrays.setAll(
                    dividends,
                    k -> new BigInteger(random.nextInt(bits), random)
                            .multiply(random.nextBoolean() ? divisor : divisor.negate()));
            int odd = random.nextInt(dividends.length);
            dividends[odd] = dividends[odd].add(
                    random.nextBoolean() ? BigInteger.ZERO : BigInteger.ONE.shiftLeft(random.nextInt(200)));
            int failed = division.divide(planes(dividends), dividends.length, divisor, Cancellation.NEVER);
            assertThat(failed).isEqualTo(dividends[odd].mod(divisor).signum() == 0 ? -1 : odd);
            for (int k = 0; failed < 0 && k < dividends.length; k++) {
                assertThat(division.quotients.number(k)).isEqualTo(dividends[k].divide(divisor));
            }
        }
    }

    private static DigitPlanes planes(BigInteger[] numbers) {
        DigitPlanes planes = new DigitPlanes();
        for (int k = 0; k < numbers.length; k++) {
            int[] digits = Digits.of(numbers[k]);
            planes.reserve(digits.length, numbers.length);
            for (int j = 0; j < digits.length; j++) {
                planes.planes[j][k] = digits[j];
            }
        }
        return planes;
    }
}
