package org.ncideal.engine.algebra;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.LongArithmetic;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;

/** An immutable noncommutative polynomial. Its terms descend, and none has the coefficient 0. */
public final class Polynomial {
    private final Algebra algebra;
    private final Word[] words;
    private final Scalar[] coefficients;
    private int hash;

    private Polynomial(Algebra algebra, Word[] words, Scalar[] coefficients) {
        this.algebra = algebra;
        this.words = words;
        this.coefficients = coefficients;
    }

    /** Takes over arrays that already are in the form described above. */
    public static Polynomial ofDescending(Algebra algebra, Word[] words, Scalar[] coefficients) {
        return new Polynomial(algebra, words, coefficients);
    }

    public Algebra algebra() {
        return algebra;
    }

    public int size() {
        return words.length;
    }

    public Word word(int term) {
        return words[term];
    }

    public List<Word> words() {
        return Collections.unmodifiableList(Arrays.asList(words));
    }

    public Scalar coefficient(int term) {
        return coefficients[term];
    }

    public Scalar coefficientOf(Word word) {
        int term = Arrays.binarySearch(words, word, algebra.order().reversed());
        return term < 0 ? algebra.field().zero() : coefficients[term];
    }

    public Stream<Scalar> coefficients() {
        return Arrays.stream(coefficients);
    }

    public boolean isZero() {
        return words.length == 0;
    }

    /** Whether it is a multiple of 1. A vertex is not. */
    public boolean isConstant() {
        return isZero() || words[0].equals(Word.EMPTY);
    }

    public Word leadingWord() {
        return words[0];
    }

    public Scalar leadingCoefficient() {
        return coefficients[0];
    }

    /** The highest degree of a term; 0 for the zero polynomial. */
    public int degree() {
        int degree = 0;
        int terms = algebra.order().isGraded() ? Math.min(1, size()) : size();
        for (int i = 0; i < terms; i++) {
            degree = Math.max(degree, algebra.order().degree(words[i]));
        }
        return degree;
    }

    public boolean isHomogeneous() {
        int degree = degree();
        for (Word word : words) {
            if (algebra.order().degree(word) != degree) {
                return false;
            }
        }
        return true;
    }

    public Polynomial plus(Polynomial other) {
        Word[] sumWords = new Word[size() + other.size()];
        Scalar[] sums = new Scalar[sumWords.length];
        int count = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int side =
                    i == size() ? -1 : j == other.size() ? 1 : algebra.order().compare(words[i], other.words[j]);
            sumWords[count] = side >= 0 ? words[i] : other.words[j];
            if (side == 0) {
                sums[count] = coefficients[i++].plus(other.coefficients[j++]);
            } else {
                sums[count] = side > 0 ? coefficients[i++] : other.coefficients[j++];
            }
            count += sums[count].isZero() ? 0 : 1;
        }
        return new Polynomial(algebra, Arrays.copyOf(sumWords, count), Arrays.copyOf(sums, count));
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial negate() {
        return mapCoefficients(Scalar::negate);
    }

    public Polynomial times(Scalar factor) {
        if (factor.isZero()) {
            return algebra.zero();
        }
        return factor.isOne() ? this : mapCoefficients(factor::times);
    }

    private Polynomial mapCoefficients(UnaryOperator<Scalar> function) {
        Scalar[] mapped = new Scalar[size()];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.apply(coefficients[i]);
        }
        return new Polynomial(algebra, words, mapped);
    }

    /** The product {@code left * this * right}. */
    public Polynomial between(Word left, Word right) {
        if (algebra.order().quiver() != null) {
            Sum product = new Sum(algebra);
            product.add(algebra.field().one(), left, this, right);
            return product.polynomial();
        }
        Word[] products = new Word[size()];
        for (int i = 0; i < products.length; i++) {
            products[i] = words[i].between(left, right);
        }
        return new Polynomial(algebra, products, coefficients);
    }

    /** As {@link #times(Scalar)}, where the coefficients may be long. */
    public Polynomial times(Scalar factor, Cancellation cancellation) {
        if (factor.isZero() || factor.isOne()) {
            return times(factor);
        }
        Pace pace = new Pace(cancellation);
        return mapCoefficients(coefficient -> {
            pace.step();
            return LongArithmetic.times(factor, coefficient, cancellation);
        });
    }

    public Polynomial times(Polynomial other, Cancellation cancellation) {
        if (other.size() == 1) {
            return between(Word.EMPTY, other.words[0]).times(other.coefficients[0], cancellation);
        }
        Sum product = new Sum(algebra);
        for (int i = 0; i < size(); i++) {
            cancellation.poll();
            product.add(coefficients[i], words[i], other, Word.EMPTY, cancellation);
        }
        return product.polynomial(cancellation);
    }

    /** Divided by its leading coefficient. */
    public Polynomial monic(Cancellation cancellation) {
        return isZero() || leadingCoefficient().isOne()
                ? this
                : times(leadingCoefficient().inverse(cancellation), cancellation);
    }

    /** Whether the two differ by a nonzero scalar factor. It needs no division. */
    public boolean isProportionalTo(Polynomial other) {
        return Arrays.equals(words, other.words)
                && (isZero() || times(other.leadingCoefficient()).equals(other.times(leadingCoefficient())));
    }

    /** All terms but the leading one. */
    public Polynomial tail() {
        return new Polynomial(
                algebra, Arrays.copyOfRange(words, 1, size()), Arrays.copyOfRange(coefficients, 1, size()));
    }

    /** Reverses the words, swaps each letter with its adjoint, and conjugates the coefficients. */
    public Polynomial adjoint() {
        return mapCoefficients(algebra.field()::conjugate).map(algebra, algebra::adjoint);
    }

    /** That its coefficients are defined. */
    public Provisos provisos(Cancellation cancellation) {
        return Provisos.ofDenominators(algebra.field(), coefficients(), cancellation);
    }

    /**
     * That this nonzero polynomial stays defined and nonzero when the parameters get values in the field. One coefficient
     * that does not vanish is enough, so the one with the simplest numerator is chosen. There are no primes.
     */
    public Provisos provisosOfBeingNonzero(Cancellation cancellation) {
        Field field = algebra.field();
        Divisors divisors = new Divisors(field);
        Scalar simplest = leadingCoefficient();
        long fewestBits = Long.MAX_VALUE;
        for (Scalar coefficient : coefficients) {
            cancellation.poll();
            divisors.addDenominator(coefficient);
            Optional<Scalar> numerator =
                    field.denominator(coefficient.inverse(cancellation)).polynomial();
            long bits = numerator.map(Scalar::bits).orElse(-1L);
            if (bits < fewestBits) {
                simplest = coefficient;
                fewestBits = bits;
            }
        }
        divisors.add(simplest);
        return new Provisos(divisors.factors(cancellation), List.of());
    }

    /** The same polynomial under another order of the same letters. */
    public Polynomial in(Algebra target) {
        return target.order().equals(algebra.order()) ? this : map(target, word -> word);
    }

    public Polynomial map(Algebra target, UnaryOperator<Word> function) {
        Sum image = new Sum(target);
        for (int i = 0; i < size(); i++) {
            image.add(coefficients[i], function.apply(words[i]));
        }
        return image.polynomial();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object == this
                || (object instanceof Polynomial other
                        && Arrays.equals(words, other.words)
                        && Arrays.equals(coefficients, other.coefficients));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            // A family such as `x - k` differs in its coefficients alone.
            hash = 31 * Arrays.hashCode(words) + Arrays.hashCode(coefficients);
        }
        return hash;
    }

    @Override
    public String toString() {
        return new Printer(algebra).polynomial(this);
    }

    /** Collects terms in any order. */
    public static final class Sum {
        private final Algebra algebra;
        private final Map<Word, Scalar> terms = new HashMap<>();

        public Sum(Algebra algebra) {
            this.algebra = algebra;
        }

        public void add(Scalar coefficient, Word word) {
            terms.merge(word, coefficient, Scalar::plus);
        }

        /** Adds {@code factor * left * polynomial * right}. */
        public void add(Scalar factor, Word left, Polynomial polynomial, Word right) {
            for (int i = 0; i < polynomial.size(); i++) {
                if (algebra.composes(left, polynomial.words[i], right)) {
                    add(factor.times(polynomial.coefficients[i]), polynomial.words[i].between(left, right));
                }
            }
        }

        /** As without the token, where the polynomial or its coefficients may be long. */
        public void add(Scalar factor, Word left, Polynomial polynomial, Word right, Cancellation cancellation) {
            Pace pace = new Pace(cancellation);
            for (int i = 0; i < polynomial.size(); i++) {
                pace.step();
                if (algebra.composes(left, polynomial.words[i], right)) {
                    terms.merge(
                            polynomial.words[i].between(left, right),
                            LongArithmetic.times(factor, polynomial.coefficients[i], cancellation),
                            (a, b) -> LongArithmetic.plus(a, b, cancellation));
                }
            }
        }

        public Polynomial polynomial() {
            return sortedBy(algebra.order().reversed());
        }

        /** As {@link #polynomial()}, where there may be millions of terms to sort. */
        public Polynomial polynomial(Cancellation cancellation) {
            Pace pace = new Pace(cancellation);
            return sortedBy((a, b) -> {
                pace.step();
                return algebra.order().compare(b, a);
            });
        }

        private Polynomial sortedBy(Comparator<Word> descending) {
            terms.values().removeIf(Scalar::isZero);
            Word[] words = terms.keySet().toArray(new Word[0]);
            Arrays.sort(words, descending);
            Scalar[] coefficients = new Scalar[words.length];
            for (int i = 0; i < words.length; i++) {
                coefficients[i] = requireNonNull(terms.get(words[i]));
            }
            return new Polynomial(algebra, words, coefficients);
        }
    }
}
