package org.ncideal.engine.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.parameters.Factored;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.parameters.Multivariate;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.FunctionField;
import org.ncideal.engine.scalars.RationalFunction;
import org.ncideal.engine.scalars.Scalar;

/**
 * Rows of rational functions, as polynomials over one {@link Factored} denominator. A sum of rows takes no gcd, and each
 * of its numerators is one sum of products.
 */
final class PolynomialRows implements RowArithmetic {
    private static final class Fractions extends GroundRow {
        final Multivariate[] numerators;
        final Factored denominator;
        private final long terms;

        Fractions(int[] words, Multivariate[] numerators, Factored denominator) {
            super(words);
            long count = 0;
            for (Multivariate numerator : numerators) {
                count += numerator.size();
            }
            this.numerators = numerators;
            this.denominator = denominator;
            this.terms = count;
        }

        @Override
        Row withWords(int[] others) {
            return new Fractions(others, numerators, denominator);
        }

        @Override
        Row part(int[] positions, int[] others) {
            Multivariate[] some = new Multivariate[positions.length];
            Arrays.setAll(some, k -> numerators[positions[k]]);
            return new Fractions(others, some, denominator);
        }

        @Override
        boolean isWord() {
            return size() == 1 && numerators[0].isOne() && denominator.isOne();
        }

        @Override
        long cost() {
            return 30L * size() + terms * terms / Math.max(1, size());
        }

        @Override
        long bytes() {
            return 80L * size() + 16 * terms;
        }
    }

    /** The products that make up the numerator of one word. It is used again for other words. */
    private static final class Summands {
        int word;
        final List<Multivariate> factors = new ArrayList<>();
        final List<Multivariate> numerators = new ArrayList<>();
    }

    private final FunctionField field;
    private final KnownFactors known;
    private final Factored one;

    // The sum under way has the first `count` of these. Each word's place among them is one less than its slot.
    private final List<Summands> sums = new ArrayList<>();
    private int count;
    private int[] slotOfWord = new int[0];

    PolynomialRows(FunctionField field, KnownFactors known) {
        this.field = field;
        this.known = known;
        this.one = known.one(field.ring());
    }

    @Override
    public Row row(int[] words, Scalar[] coefficients, Cancellation cancellation) {
        Map<Multivariate, Factored> denominators = new HashMap<>();
        Factored common = one;
        for (Scalar coefficient : coefficients) {
            cancellation.poll();
            Multivariate below = ((RationalFunction) coefficient).denominator();
            if (!denominators.containsKey(below)) {
                Factored factored = known.factor(below, cancellation);
                denominators.put(below, factored);
                common = common.lcm(factored, cancellation);
            }
        }
        Multivariate[] numerators = new Multivariate[words.length];
        for (int i = 0; i < numerators.length; i++) {
            cancellation.poll();
            RationalFunction fraction = (RationalFunction) coefficients[i];
            Factored own = requireNonNull(denominators.get(fraction.denominator()));
            numerators[i] = fraction.numerator().times(common.over(own, cancellation), cancellation);
        }
        return new Fractions(words, numerators, common);
    }

    @Override
    public Scalar coefficient(Row row, int position, Cancellation cancellation) {
        Multivariate[] numerator = {((Fractions) row).numerators[position]};
        Factored denominator = ((Fractions) row).denominator.cancel(numerator, cancellation);
        return field.coprime(numerator[0], denominator.expanded(cancellation));
    }

    @Override
    public Row combine(Row weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        Fractions factors = (Fractions) weights;
        // Many rows share a denominator.
        Map<Factored, Multivariate> scales = new HashMap<>();
        Factored common = one;
        for (int i = 0; i < weights.size(); i++) {
            Factored own = rows[i] instanceof Fractions row ? row.denominator : one;
            if (scales.putIfAbsent(own, factors.numerators[i]) == null) {
                cancellation.poll();
                common = common.lcm(own, cancellation);
            }
        }
        Factored all = common;
        scales.replaceAll((own, unused) -> all.over(own, cancellation));
        begin(wordCount);
        for (int i = 0; i < weights.size(); i++) {
            cancellation.poll();
            if (rows[i] instanceof Fractions row) {
                Multivariate factor =
                        factors.numerators[i].times(requireNonNull(scales.get(row.denominator)), cancellation);
                for (int k = 0; k < row.size(); k++) {
                    add(row.words[k], factor, row.numerators[k]);
                }
            } else {
                add(words[i], requireNonNull(scales.get(one)), factors.numerators[i]);
            }
        }
        int[] kept = new int[count];
        Multivariate[] numerators = new Multivariate[count];
        int size = 0;
        for (int k = 0; k < count; k++) {
            cancellation.poll();
            Summands summands = sums.get(k);
            kept[size] = summands.word;
            numerators[size] = Multivariate.sumOfProducts(summands.factors, summands.numerators, cancellation);
            size += numerators[size].isZero() ? 0 : 1;
        }
        return cancelled(
                Arrays.copyOf(kept, size),
                Arrays.copyOf(numerators, size),
                common.times(factors.denominator, cancellation),
                cancellation);
    }

    private void begin(int wordCount) {
        for (; count > 0; count--) {
            Summands used = sums.get(count - 1);
            slotOfWord[used.word] = 0;
            used.factors.clear();
            used.numerators.clear();
        }
        if (slotOfWord.length < wordCount) {
            slotOfWord = new int[wordCount + wordCount / 2];
        }
    }

    private void add(int word, Multivariate factor, Multivariate numerator) {
        if (slotOfWord[word] == 0) {
            if (count == sums.size()) {
                sums.add(new Summands());
            }
            sums.get(count).word = word;
            slotOfWord[word] = ++count;
        }
        Summands summands = sums.get(slotOfWord[word] - 1);
        summands.factors.add(factor);
        summands.numerators.add(numerator);
    }

    @Override
    public Row solve(Row row, int position, Cancellation cancellation) {
        Multivariate[] all = ((Fractions) row).numerators;
        Multivariate[] others = new Multivariate[all.length - 1];
        Arrays.setAll(others, i -> all[i < position ? i : i + 1]);
        return cancelled(
                RowArithmetic.without(row.words, position),
                others,
                known.factor(all[position].negate(), cancellation),
                cancellation);
    }

    private Row cancelled(int[] words, Multivariate[] numerators, Factored denominator, Cancellation cancellation) {
        Factored left = words.length == 0 ? one : denominator.cancel(numerators, cancellation);
        return new Fractions(words, numerators, left);
    }
}
