package org.ncideal.engine.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.ncideal.engine.algebra.Elimination;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;

/** Over any field: adds multiples of syzygies to a certificate for as long as that removes terms. */
final class SyzygyDescent {
    private static final int ROUNDS = 6;

    private SyzygyDescent() {}

    static ModuleElement from(
            ModuleElement certificate, Map<ModuleTerm, Polynomial> multiples, Cancellation cancellation) {
        if (multiples.isEmpty()) {
            return certificate;
        }
        // The checker works out what a certificate divides by.
        Divisors unlogged =
                new Divisors(multiples.values().iterator().next().algebra().field());
        Random random = new Random(1);
        List<ModuleTerm> columns = new ArrayList<>(multiples.keySet());
        ModuleElement best = certificate;
        for (int round = 0; round < ROUNDS; round++) {
            // With the certificate's terms as pivots, each syzygy trades some of them for others.
            Set<ModuleTerm> used = best.terms().keySet();
            columns.sort(Comparator.comparing(column -> !used.contains(column)));
            Elimination<ModuleTerm> elimination = new Elimination<>(unlogged);
            List<ModuleElement> syzygies = new ArrayList<>();
            for (ModuleTerm column : columns) {
                elimination
                        .add(column, requireNonNull(multiples.get(column)), cancellation)
                        .map(ModuleElement::of)
                        .ifPresent(syzygies::add);
            }
            for (int before = Integer.MAX_VALUE; best.size() < before; ) {
                before = best.size();
                for (ModuleElement syzygy : syzygies) {
                    cancellation.poll();
                    best = improve(best, syzygy, random.nextInt(4) == 0, cancellation);
                }
            }
            Collections.shuffle(columns, random);
        }
        return best;
    }

    /** A step sideways, to a certificate of the same length, may open up a step down. */
    private static ModuleElement improve(
            ModuleElement certificate, ModuleElement syzygy, boolean sideways, Cancellation cancellation) {
        Map<Scalar, Integer> cancelled = new HashMap<>();
        int added = 0;
        for (Map.Entry<ModuleTerm, Scalar> term : syzygy.terms().entrySet()) {
            Scalar present = certificate.terms().get(term.getKey());
            if (present == null) {
                added++;
            } else {
                cancelled.merge(
                        present.times(term.getValue().inverse(cancellation)).negate(), 1, Integer::sum);
            }
        }
        int needed = sideways ? added : added + 1;
        return cancelled.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(factor -> factor.getValue() >= needed)
                .map(factor -> certificate.plus(syzygy.times(factor.getKey())))
                .orElse(certificate);
    }
}
