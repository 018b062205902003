package org.ncideal.engine.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/**
 * Writes a proof's lemmas out, down to the generators.
 *
 * <p>Both the terms and their coefficients can grow exponentially with the number of steps. So the work of each step is
 * estimated before it is done, and charged to a fixed allowance. No clock is involved: a proof is flat on every machine
 * or on none.
 */
final class Flattening {
    /** In terms with small coefficients. It lasts for a second or two. */
    private static final double ALLOWANCE = 5_000_000;

    /** The terms of one step, before they cancel, may be this many times those of the result. */
    private static final int CANCELLING = 20;

    /** The totals over the terms of a sum, from which the cost of its multiples is estimated. */
    private record Size(long terms, long letters, long bits) {
        static Size of(ModuleElement element) {
            return new Size(
                    element.size(),
                    element.terms().keySet().stream()
                            .mapToLong(term -> term.word().length())
                            .sum(),
                    element.terms().values().stream().mapToLong(Scalar::bits).sum());
        }

        static Size of(Polynomial polynomial) {
            return new Size(
                    polynomial.size(),
                    polynomial.words().stream().mapToLong(Word::length).sum(),
                    polynomial.coefficients().mapToLong(Scalar::bits).sum());
        }

        /** The work of adding {@code coefficient * left * this * right} to a sum. */
        double workOfMultiple(Field field, Scalar coefficient, ModuleTerm term) {
            double words = (coefficient.bits() + (double) bits / Math.max(1, terms)) / Long.SIZE;
            // Adding long fractions takes a quadratic gcd. Outside the prime fields even short scalars are slow.
            double arithmetic = field.isPrimeField() ? 2 * words + words * words / 16 : 40 + 3 * words;
            return terms * (1 + arithmetic + term.word().length() / 32.0) + letters / 32.0;
        }
    }

    private Flattening() {}

    /**
     * The last step's certificate in the generators alone, unless it has too many terms or would take too much work. The
     * function may replace that of each step by another for its polynomial, or give up.
     */
    static Optional<ModuleElement> of(
            Ideal ideal,
            List<Proof.Step> steps,
            int maxTerms,
            BiFunction<ModuleElement, Polynomial, Optional<ModuleElement>> improvement,
            Cancellation cancellation) {
        Field field = ideal.algebra().field();
        int generators = ideal.generators().size();
        List<ModuleElement> flat = new ArrayList<>();
        List<Size> sizes = new ArrayList<>();
        double work = 0;
        for (Proof.Step step : steps) {
            long terms = 0;
            for (Map.Entry<ModuleTerm, Scalar> term : step.certificate().terms().entrySet()) {
                int lemma = term.getKey().index() - generators;
                terms += lemma < 0 ? 1 : sizes.get(lemma).terms;
                work += lemma < 0 ? 0 : sizes.get(lemma).workOfMultiple(field, term.getValue(), term.getKey());
            }
            if (terms > (long) CANCELLING * maxTerms || work > ALLOWANCE) {
                return Optional.empty();
            }
            Optional<ModuleElement> written = improvement.apply(
                    step.certificate().substitute(i -> i < generators ? null : flat.get(i - generators), cancellation),
                    step.polynomial());
            if (written.isEmpty()) {
                return written;
            }
            flat.add(written.get());
            sizes.add(Size.of(flat.get(flat.size() - 1)));
        }
        ModuleElement result = flat.get(flat.size() - 1);
        boolean small = result.size() <= maxTerms && work + workOfChecking(ideal, result) <= ALLOWANCE;
        return small ? Optional.of(result) : Optional.empty();
    }

    private static double workOfChecking(Ideal ideal, ModuleElement certificate) {
        Field field = ideal.algebra().field();
        Map<Integer, Size> sizes = new HashMap<>();
        double work = 0;
        for (Map.Entry<ModuleTerm, Scalar> term : certificate.terms().entrySet()) {
            work += sizes.computeIfAbsent(
                            term.getKey().index(),
                            i -> Size.of(ideal.generators().get(i)))
                    .workOfMultiple(field, term.getValue(), term.getKey());
        }
        return work;
    }
}
