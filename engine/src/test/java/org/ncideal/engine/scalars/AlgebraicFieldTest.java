package org.ncideal.engine.scalars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ncideal.engine.NumberFields.coefficients;
import static org.ncideal.engine.NumberFields.plain;
import static org.ncideal.engine.NumberFields.scalar;
import static org.ncideal.engine.NumberFields.withConjugation;
import static org.ncideal.engine.Samples.NEVER;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ncideal.engine.NumberFields;
import org.ncideal.engine.Samples;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.scalars.AlgebraicField.Refusal;

class AlgebraicFieldTest {
    static Stream<String> fields() {
        return Stream.concat(NumberFields.CONSTANT.stream(), NumberFields.WITH_PARAMETERS.stream());
    }

    @ParameterizedTest
    @MethodSource("fields")
    void itIsAFieldWithAnInvolutionAndPrintsWhatItReads(String text) {
        AlgebraicField field = withConjugation(text);
        assertThat(field).hasToString(text).isEqualTo(withConjugation(text)).hasSameHashCodeAs(withConjugation(text));
        field.minimalPolynomials()
                .forEach(polynomial -> assertThat(scalar(field, polynomial)).isEqualTo(field.zero()));
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            Scalar a = NumberFields.random(random, field);
            Scalar b = NumberFields.random(random, field);
            Scalar divisor = NumberFields.random(random, field);
            Scalar c = divisor.isZero() ? divisor : divisor.inverse();
            assertThat(c.times(divisor)).isEqualTo(divisor.isZero() ? field.zero() : field.one());
            assertThat(a.times(b).times(c)).isEqualTo(c.times(b).times(a));
            assertThat(a.plus(b).times(c)).isEqualTo(a.times(c).plusProduct(b, c));
            assertThat(c.plus(c.negate()).isZero()).isTrue();
            assertThat(field.conjugate(a.plusProduct(b, c)))
                    .isEqualTo(field.conjugate(a).plusProduct(field.conjugate(b), field.conjugate(c)));
            assertThat(field.conjugate(field.conjugate(c))).isEqualTo(c);
            assertThat(field.ofCoordinates(field.coordinates(c))).isEqualTo(c);
            assertThat(scalar(field, c + "*(" + a + ")")).isEqualTo(c.times(a));
            assertThat(c.isNegative() && c.negate().isNegative()).isFalse();
        }
        assertThatThrownBy(field.zero()::inverse).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            QQ(r) where 4*r^2 = 9                            ; QQ       ; (r + 3/2)*(r - 3/2)
            QQ(r) where r^2 = 0                              ; QQ       ; r^2
            QQ(z) where z^6 = 1                              ; QQ       ; (z + 1)*(z - 1)*(z^2 + z + 1)*(z^2 - z + 1)
            QQ(r, s) where r^2 = 2, s^2 = 8                  ; QQ(r)    ; (s + 2*r)*(s - 2*r)
            QQ(i, z) where i^2 = -1, z^4 = -1                ; QQ(i)    ; (z^2 + i)*(z^2 - i)
            QQ(i, z) where i^2 = -1, (z - i)^3               ; QQ(i)    ; (z - i)^3
            QQ(r, s, t) where r^2 = 2, s^2 = 3, t^2 = 6      ; QQ(r, s) ; (t + r*s)*(t - r*s)
            QQ(q, r) where q^2*r^2 = 1                       ; QQ(q)    ; (r + 1/q)*(r - 1/q)
            QQ(q, r, s) where r^2 = q, s^2 = q^3             ; QQ(q, r) ; (s + q*r)*(s - q*r)
            GF(5)(i) where i^2 = -1                          ; GF(5)    ; (i + 2)*(i - 2)
            GF(2)(i) where i^2 = -1                          ; GF(2)    ; (i + 1)^2
            GF(2)(q, r) where r^3 = 0                        ; GF(2)(q) ; r^3
            GF(2)(q, r) where r^2 = q^2                      ; GF(2)(q) ; (r + q)^2
            GF(2)(w, v) where w^2 + w + 1, v^2 = w           ; GF(2)(w) ; (v + w + 1)^2
            GF(2)(w, v) where w^2 + w + 1, v^4 + v + 1       ; GF(2)(w) ; (v^2 + v + w)*(v^2 + v + w + 1)
            """)
    void aReduciblePolynomialIsRefusedWithItsFactors(String text, String base, String factors) {
        assertThatThrownBy(() -> plain(text))
                .isInstanceOf(Refusal.class)
                .hasMessageEndingWith("is reducible over `" + base + "`: it is `" + factors + "`.");
    }

    @ParameterizedTest
    @MethodSource("fields")
    void theFactorsOfARandomProductMultiplyBackAndAreIrreducible(String text) {
        AlgebraicField field = plain(text);
        Random random = new Random(2);
        for (int round = 0; round < 4; round++) {
            String product = "(x + %s)*(x^2 + x*%s + %s)"
                    .formatted(Stream.generate(() -> "(" + NumberFields.random(random, field) + ")")
                            .limit(3)
                            .toArray());
            List<Scalar> expected = coefficients(field, "x", product);
            Extension ring = new Extension("x", new Univariate(field, expected));
            List<String> factors = Splitting.factors(ring, NEVER).stream()
                    .map(factor -> "(" + ring.text(factor) + ")")
                    .toList();
            assertThat(factors).hasSizeGreaterThan(1);
            assertThat(coefficients(field, "x", String.join("*", factors))).isEqualTo(expected);
            factors.forEach(factor -> assertThat(
                            AlgebraicField.adjoin(field, "x", coefficients(field, "x", factor), NEVER)
                                    .numbers())
                    .endsWith("x"));
        }
    }

    /** Gauss's count: over a field of size n, there are (n^2 - n)/2 of degree 2 and (n^3 - n)/3 of degree 3. */
    @ParameterizedTest
    @CsvSource({"2, 6", "3, 20", "4, 60"})
    void itAcceptsAsManyPolynomialsOverGF4AsAreIrreducible(int degree, int expected) {
        AlgebraicField field = plain("GF(2)(w) where w^2 + w + 1");
        List<Scalar> elements = Stream.of("0", "1", "w", "w + 1")
                .map(text -> scalar(field, text))
                .toList();
        int accepted = 0;
        for (int digits = 1 << (2 * degree); digits < 2 << (2 * degree); digits++) {
            List<Scalar> polynomial = Stream.iterate(digits, rest -> rest > 0, rest -> rest / 4)
                    .map(rest -> elements.get(rest % 4))
                    .toList();
            try {
                accepted += AlgebraicField.adjoin(field, "x", polynomial, NEVER).degree() == 2 * degree ? 1 : 0;
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageContaining("is reducible");
            }
        }
        assertThat(accepted).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            GF(2)(q, r) where r^2 = q                   ; `r^2 + q` is inseparable
            GF(3)(q, i, r) where i^2 = -1, r^3 = q + i  ; is inseparable
            QQ(r) where r - r = 1                       ; does not determine `r`
            QQ(r) where r^33 = 2                        ; degree 33, but at most 32
            QQ(q, r, s) where r^3 = 2, s^6 = 5          ; degree 18, but at most 16 is supported with parameters
            QQ(r) where r^2 = (10^100)^20 + 1           ; too large
            QQ(r) where r^32 = 10^40 + 1                ; too large
            QQ(q, r) where r^2 = q^101                  ; too large
            """)
    void otherRefusalsSayWhy(String text, String reason) {
        assertThatThrownBy(() -> plain(text)).isInstanceOf(Refusal.class).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            QQ(i) where i^2 = -1                                 ; -i
            QQ(w) where w^2 = w - 1                              ; -w + 1
            QQ(r) where r^2 = 2                                  ; r
            QQ(r) where r^2 = 2, r' = -r                         ; -r
            QQ(r) where r^4 = r^3 + r^2 + r - 1                  ; r
            QQ(u) where u^2 = -2, u' = -u                        ; -u
            QQ(i, z) where i^2 = -1, z^2 = i                     ; -i, -i*z
            QQ(r, z) where r^2 = 2, z^2 = r*z - 1                ; r, -z + r
            QQ(i, r) where i^2 = -1, r^2 = 3                     ; -i, r
            QQ(r, s) where r^2 = 2, s^2 = -r                     ; r, s
            QQ(z, s) where z^4 + z^3 + z^2 + z + 1, s^2 = z + z^4; -z^3 - z^2 - z - 1, s
            QQ(i, a) where i^2 = -1, a = i + 2                   ; -i, -i + 2
            QQ(i, s, t) where i^2 = -1, s^2 = 1 + 2*i, t^2 = 1 - 2*i, s' = t, t' = s; -i, t, s
            QQ(q, i, r) where i^2 = -1, r^2 = 2                  ; -i, r
            QQ(q, c) where c^3 = q                               ; c
            GF(2)(w) where w^2 = w + 1                           ; w + 1
            GF(2)(w) where w^3 = w + 1                           ; w
            GF(7)(i) where i^2 = -1                              ; -i
            GF(5)(r) where r^2 = 2                               ; r
            GF(2)(w, v) where w^2 = w + 1, v^2 = v + w           ; w, v
            """)
    void conjugatesFollowFromTheEquations(String text, String expected) {
        AlgebraicField field = withConjugation(text);
        List<String> conjugates = field.numbers().stream()
                .map(name -> field.conjugate(scalar(field, name))
                        .print(Notation.TEXT)
                        .text())
                .toList();
        assertThat(String.join(", ", conjugates)).isEqualTo(expected);
        assertThat(field.conjugationMoves()).isEqualTo(!conjugates.equals(field.numbers()));
        assertThat(field.equals(plain(text))).isEqualTo(!field.conjugationMoves());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            QQ(u) where u^2 = -2                            ; needs the conjugate of `u`
            QQ(u) where 5*u^2 - 6*u + 5                     ; needs the conjugate of `u`
            QQ(u) where u^4 + u + 1                         ; needs the conjugate of `u`
            QQ(i, s) where i^2 = -1, s^2 = 1 + i            ; needs the conjugate of `s`
            QQ(r, s, t) where r^2 = 2, s^2 = r, t^2 = -r    ; needs the conjugate of `t`
            QQ(a, b) where a^3 = 2, b^2 + a*b + a^2         ; needs the conjugate of `b`
            QQ(r, s) where r^2 = 2, s^2 = r, r' = -r        ; needs the conjugate of `s`
            QQ(q, r) where r^2 = q                          ; needs the conjugate of `r`
            QQ(u) where u^2 = -2, u' = u + 1                ; cannot be `u + 1`, which is not a root of `u^2 + 2`
            QQ(z) where z^4 + z^3 + z^2 + z + 1, z' = z^2   ; must give `z` back, but it gives `-z^3 - z^2 - z - 1`
            """)
    void aConjugationThatIsUnclearOrWrongIsRefused(String text, String reason) {
        assertThatThrownBy(() -> withConjugation(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    /** Each polynomial is a product, so its real roots are known. */
    @Test
    void sturmsChainFindsRealRoots() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            StringBuilder product = new StringBuilder("1");
            boolean real = false;
            for (int factors = 1 + random.nextInt(4); factors > 0; factors--) {
                int square = random.nextInt(9) - 7;
                product.append("*((x + %d)^2 - (%d))".formatted(random.nextInt(7) - 3, 2 * square + 1));
                real |= square >= 0;
            }
            Univariate polynomial = new Univariate(Field.QQ, coefficients(Field.QQ, "x", product.toString()));
            assertThat(ComplexRoots.includeARealOne(polynomial, NEVER))
                    .as("%s", product)
                    .isEqualTo(real);
        }
    }

    @Test
    void adjoiningForgetsTheConjugationBelow() {
        AlgebraicField base = withConjugation("QQ(i) where i^2 = -1, i' = -i");
        AlgebraicField field = AlgebraicField.adjoin(base, "r", coefficients(base, "r", "2*r^2 - 6"), NEVER);
        assertThat(field).isEqualTo(plain("QQ(i, r) where i^2 = -1, r^2 = 3"));
        assertThat(field.conjugate(field.lift(base.number(0)))).isEqualTo(field.number(0));
        assertThat(field.minimalPolynomials()).containsExactly("i^2 + 1", "r^2 - 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -r          ; -r                  ; ATOM
            r/2         ; 1/2*r               ; PRODUCT
            r*i         ; i*r                 ; PRODUCT
            1 - q       ; -q + 1              ; SUM
            r + 1 - q   ; r - q + 1           ; SUM
            r - q*r     ; -(q - 1)*r          ; PRODUCT
            1/(r + 1)   ; 1/(q - 1)*r - 1/(q - 1) ; SUM
            """)
    void scalarsPrintAsPolynomialsInTheNumbers(String text, String printed, Formula.Shape shape) {
        Scalar scalar = scalar(plain("QQ(q, i, r) where i^2 = -1, r^2 = q"), text);
        assertThat(scalar.print(Notation.TEXT)).isEqualTo(new Formula(printed, shape));
        assertThat(scalar.isNegative()).isEqualTo(printed.startsWith("-"));
    }

    @Test
    void theFieldPrintsInTex() {
        assertThat(withConjugation("QQ(u) where 2*u^2 = -1, u' = -u").print(Notation.TEX))
                .isEqualTo("\\mathbf{Q}(u) \\text{ where } u^{2} = -\\tfrac{1}{2},\\ u^{*} = -u");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            QQ(q, i) where i^2 = -1     ; 1/(q - i)/6            ; [(q^2 + 1)]  ; [2, 3]
            QQ(q, i) where i^2 = -1     ; i/(q^2 - 1) + 1/(q - 1); [(q + 1), (q - 1)]; []
            QQ(q, r) where r^2 = q      ; 1/r                    ; [q]          ; []
            QQ(q, r) where 5*q*r^2 = 1  ; r                      ; [q]          ; [5]
            QQ(q, r) where 5*q*r^2 = 1  ; q                      ; []           ; []
            GF(3)(q, i) where i^2 = -1  ; i/(2*q + 1)            ; [(q - 1)]    ; []
            """)
    void provisosAreScalarsOfTheField(String text, String value, String nonzero, String primes) {
        AlgebraicField field = plain(text);
        Provisos provisos = Provisos.ofDenominators(field, Stream.of(scalar(field, value)), NEVER);
        assertThat(provisos.nonzero()).hasToString(nonzero).allMatch(p -> p.equals(scalar(field, p.toString())));
        assertThat(provisos.primes()).hasToString(primes);
    }

    @Test
    void thereIsASmallPolynomialForEveryFiniteField() {
        assertThat(AlgebraicField.irreducible(2, 2, "w", NEVER)).isEqualTo("w^2 + w + 1");
        assertThat(AlgebraicField.irreducible(2, 8, "w", NEVER)).isEqualTo("w^8 + w^4 + w^3 + w + 1");
        for (int prime : List.of(2, 3, 5, 73, Integer.MAX_VALUE)) {
            for (int degree : List.of(1, 2, 3, 7, 12)) {
                String polynomial = AlgebraicField.irreducible(prime, degree, "w", NEVER);
                assertThat(plain("GF(" + prime + ")(w) where " + polynomial).degree())
                        .isEqualTo(degree);
            }
        }
        assertThatThrownBy(() -> AlgebraicField.irreducible(2, 33, "w", NEVER)).isInstanceOf(Refusal.class);
    }

    @Test
    void longWorkStopsAndCanBeAskedForAgain() {
        AlgebraicField base = plain("QQ(c) where c^3 = 7");
        List<Scalar> polynomial = coefficients(base, "s", "s^3 - c - 11");
        assertThat(Samples.interruptedly(token -> AlgebraicField.adjoin(base, "s", polynomial, token)
                                .withConjugation(Map.of(), token)
                                .degree()
                        == 9))
                .isPositive();
        Scalar huge = base.number(0).plus(base.of(BigInteger.TEN.pow(100_000)));
        assertThatThrownBy(() -> huge.inverse(Cancellation.afterSteps(0))).isInstanceOf(Stopped.class);
        assertThatThrownBy(() -> LongArithmetic.times(huge, huge, Cancellation.afterSteps(0)))
                .isInstanceOf(Stopped.class);
    }
}
