package org.ncideal.engine.signature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;

/**
 * The reductions of an earlier run that still hold after an edit of the generators or of the degree bound.
 *
 * <p>What a pair reduces to depends only on its signature (Lemma 19), and so only on the generators {@code @i} up to
 * that signature. Below every generator that was changed, added or removed, the new run would repeat the old one.
 */
final class EarlierOutcomes {
    static final EarlierOutcomes NONE = new EarlierOutcomes(Map.of());

    private final Map<ModuleTerm, Outcome> bySignature;

    private EarlierOutcomes(Map<ModuleTerm, Outcome> bySignature) {
        this.bySignature = bySignature;
    }

    /** Those outcomes of the run on {@code before} that hold for the run on {@code after}. */
    static EarlierOutcomes of(List<Outcome> outcomes, SignaturePolynomials before, SignaturePolynomials after) {
        if (!after.ideal.algebra().equals(before.ideal.algebra()) || after.order.kind() != before.order.kind()) {
            return NONE;
        }
        List<Polynomial> old = before.ideal.generators();
        List<Polynomial> current = after.ideal.generators();
        IntPredicate changed =
                i -> i >= old.size() || i >= current.size() || !old.get(i).equals(current.get(i));
        Predicate<ModuleTerm> unaffected = belowAll(before, changed).and(belowAll(after, changed));
        Map<ModuleTerm, Outcome> valid = new HashMap<>();
        for (Outcome outcome : outcomes) {
            ModuleTerm signature = outcome.pair().signature();
            if (outcome.exact() && !changed.test(signature.index()) && unaffected.test(signature)) {
                valid.put(signature, outcome);
            }
        }
        return new EarlierOutcomes(valid);
    }

    private static Predicate<ModuleTerm> belowAll(SignaturePolynomials run, IntPredicate generators) {
        Optional<ModuleTerm> smallest = IntStream.range(
                        0, run.ideal.generators().size())
                .filter(generators)
                .mapToObj(ModuleTerm::unit)
                .min(run.order);
        return signature -> smallest.isEmpty() || run.order.compare(signature, smallest.get()) < 0;
    }

    boolean knows(SPair pair) {
        return bySignature.containsKey(pair.signature());
    }

    /** The pair's outcome, if it is known. The new run must not have skipped a smaller signature. */
    @Nullable
    Outcome reuse(SPair pair, int elementsBefore) {
        Outcome known = bySignature.get(pair.signature());
        return known == null ? null : new Outcome(pair, known.monic(), known.scale(), elementsBefore, true);
    }
}
