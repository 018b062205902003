package org.ncideal.engine.proof;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.rewriting.Lemma;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;

/**
 * Hands the checker the lemmas that a goal rests on, each after those that it cites. Lemmas that are equally far from
 * the generators cannot cite each other, so they are checked on all threads. No lemma is checked twice.
 */
final class Certifier {
    /** Fewer lemmas than this are not worth waking a thread for. */
    private static final int MANY = 4;

    private final Ideal ideal;
    private final Reordering order;

    private final Workers workers;
    private final IdentityHashMap<Lemma, Theorem> theorems = new IdentityHashMap<>();

    /** The lemmas will be about the reordered ideal, and the theorems about the original one. */
    Certifier(Ideal ideal, Reordering order, Workers workers) {
        this.ideal = ideal;
        this.order = order;

        this.workers = workers;
    }

    /** The polynomial, of the original algebra, is the sum of the uses. */
    Theorem certify(Polynomial polynomial, List<Lemma.Use> uses, Cancellation cancellation) {
        for (List<Lemma> layer : layers(uses.stream().map(Lemma.Use::lemma).toList(), cancellation)) {
            @Nullable Theorem[] checked = new Theorem[layer.size()];
            try {
                workers.forEach(checked.length, checked.length >= MANY, (worker, i) -> {
                    Lemma lemma = layer.get(i);
                    checked[i] =
                            check(order.undo(lemma.polynomial(cancellation)), lemma.uses(cancellation), cancellation);
                });
            } finally {
                for (int i = 0; i < checked.length; i++) {
                    if (checked[i] != null) {
                        theorems.put(layer.get(i), checked[i]);
                    }
                }
            }
        }
        return check(polynomial, uses, cancellation);
    }

    /** A lemma on the way down, with the premises that are left to visit, and the first layer above the others. */
    private static final class Visit {
        final @Nullable Lemma lemma;
        final Iterator<Lemma> premises;
        int layer;

        Visit(@Nullable Lemma lemma, List<Lemma> premises) {
            this.lemma = lemma;
            this.premises = premises.iterator();
        }
    }

    /** The unchecked lemmas that these rest on. Each cites only earlier layers. Chains are too long for recursion. */
    private List<List<Lemma>> layers(List<Lemma> cited, Cancellation cancellation) {
        List<List<Lemma>> layers = new ArrayList<>();
        Object2IntMap<Lemma> layerOf = new Object2IntOpenHashMap<>();
        layerOf.defaultReturnValue(-1);
        Cancellation seldom = cancellation.everyNth(64);
        Deque<Visit> stack = new ArrayDeque<>(List.of(new Visit(null, cited)));
        while (true) {
            seldom.poll();
            Visit top = stack.element();
            if (top.premises.hasNext()) {
                Lemma premise = top.premises.next();
                int layer = layerOf.getInt(premise);
                top.layer = Math.max(top.layer, layer + 1);
                if (layer < 0 && !(premise instanceof Lemma.Generator) && !theorems.containsKey(premise)) {
                    stack.push(new Visit(premise, premise.premises()));
                }
            } else if (top.lemma == null) {
                return layers;
            } else {
                if (top.layer == layers.size()) {
                    layers.add(new ArrayList<>());
                }
                layers.get(top.layer).add(top.lemma);
                layerOf.put(top.lemma, top.layer);
                stack.pop();
                stack.element().layer = Math.max(stack.element().layer, top.layer + 1);
            }
        }
    }

    private Theorem check(Polynomial polynomial, List<Lemma.Use> uses, Cancellation cancellation) {
        int generators = ideal.generators().size();
        List<Theorem> lemmas = new ArrayList<>();
        Object2IntMap<Lemma> indexes = new Object2IntOpenHashMap<>(uses.size());
        ModuleElement.Sum sum = new ModuleElement.Sum();
        for (Lemma.Use use : uses) {
            cancellation.poll();
            int index = use.lemma() instanceof Lemma.Generator generator
                    ? generator.index()
                    : indexes.getOrDefault(use.lemma(), generators + lemmas.size());
            if (index == generators + lemmas.size()) {
                indexes.put(use.lemma(), index);
                lemmas.add(requireNonNull(theorems.get(use.lemma())));
            }
            sum.add(ModuleTerm.of(order.undo(use.left()), index, order.undo(use.right())), use.coefficient());
        }
        ModuleElement certificate = sum.element();
        // Where terms have cancelled, some lemmas may not be cited after all.
        return certificate.size() == uses.size()
                ? Theorem.certify(ideal, polynomial, certificate, lemmas, cancellation)
                : Citations.of(ideal, certificate, lemmas::get).certify(polynomial, cancellation);
    }
}
