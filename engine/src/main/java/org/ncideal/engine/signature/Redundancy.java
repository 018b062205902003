package org.ncideal.engine.signature;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.run.Cancellation;

/**
 * Finds generators that follow from the others. If {@code @3} stands in a syzygy with no word on either side, and
 * nowhere else in it, then the syzygy can be solved for it: {@code x*@1 - @2*y - @3} gives {@code @3 = x*@1 - @2*y}.
 */
public final class Redundancy {
    /** Generators and syzygies this large make relations that nobody would read. */
    private static final long STEPS = 150_000;

    /** How far above the generators' degree an inhomogeneous relation is looked for. */
    private static final int EXTRA_DEGREE = 2;

    private Redundancy() {}

    /**
     * Maps redundant generators to their relations. All of them can be removed together. The search is short and has a
     * fixed number of steps, so it may miss some, but the same ones every time.
     *
     * @param removable which generators to look at
     * @param owner the generator that one stands or falls with: itself, or the one whose adjoint it is
     */
    public static Map<Integer, ModuleElement> of(
            Ideal ideal, IntPredicate removable, IntUnaryOperator owner, Cancellation cancellation) {
        int bound = ideal.degree() + (ideal.isHomogeneous() ? 0 : EXTRA_DEGREE);
        SigGB run = new SigGB(ideal, ModuleOrder.Kind.DTOP, bound);
        cancellation.spend(STEPS, limited -> {
            while (!run.isFinished()) {
                run.advance(limited);
            }
        });
        Map<Integer, ModuleElement> relations = new TreeMap<>();
        cancellation.spend(STEPS, limited -> {
            for (SignatureBasis.Entry entry : run.result(cancellation).syzygies()) {
                // The generators found so far are about to go, so they are replaced by their relations.
                ModuleElement syzygy = withoutRedundant(entry.cofactors(limited), relations, limited);
                lastBare(syzygy, removable, owner, relations.keySet()).ifPresent(index -> {
                    ModuleTerm bare = ModuleTerm.unit(index);
                    ModuleElement scaled =
                            syzygy.times(requireNonNull(syzygy.terms().get(bare))
                                    .inverse(limited)
                                    .negate());
                    relations.put(
                            index,
                            scaled.plus(ModuleElement.of(ideal.algebra().field().one(), bare)));
                });
            }
        });
        return relations;
    }

    private static ModuleElement withoutRedundant(
            ModuleElement syzygy, Map<Integer, ModuleElement> relations, Cancellation cancellation) {
        ModuleElement result = syzygy;
        while (result.indexes().stream().anyMatch(relations::containsKey)) {
            result = result.substitute(relations::get, cancellation);
        }
        return result;
    }

    private static OptionalInt lastBare(
            ModuleElement syzygy, IntPredicate removable, IntUnaryOperator owner, Set<Integer> going) {
        Map<Integer, Long> uses = syzygy.terms().keySet().stream()
                .collect(Collectors.groupingBy(term -> owner.applyAsInt(term.index()), Collectors.counting()));
        if (uses.keySet().stream().anyMatch(going::contains)) {
            return OptionalInt.empty();
        }
        return syzygy.terms().keySet().stream()
                .filter(term -> term.word().isEmpty())
                .mapToInt(ModuleTerm::index)
                .filter(index -> removable.test(index) && uses.getOrDefault(index, 0L) == 1)
                .max();
    }
}
