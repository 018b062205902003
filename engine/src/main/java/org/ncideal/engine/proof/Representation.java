package org.ncideal.engine.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.signature.SignatureBasis;

/**
 * As much of a polynomial's cofactors as a person can read: all of them if they are short, and otherwise the last few
 * of the steps that lead to them. Steps cite generators and earlier steps, which are numbered after the generators.
 *
 * @param signature the largest term of the cofactors when they are written out; null if there are none
 * @param exact if false, terms may cancel, and the signature is an upper bound
 * @param last the polynomial itself
 * @param cited some of the steps under it, the latest first, by their numbers from 0
 * @param whole whether those are all
 * @param order sorts the terms of a step by their signatures
 */
public record Representation(
        Source source,
        @Nullable ModuleTerm signature,
        boolean exact,
        ModuleElement last,
        Map<Integer, ModuleElement> cited,
        boolean whole,
        Comparator<ModuleTerm> order) {
    /** What the steps are. */
    public enum Source {
        /** Its elements. The signature is then the least possible, as far as that basis is computed. */
        SIGNATURE_BASIS,
        /** Its lemmas. */
        PROOF
    }

    private static final int SHORT_TERMS = 100;
    private static final int SHOWN_STEPS = 4;

    /** Writing cofactors out gets this many polls, which is a fraction of a second. */
    private static final long FLATTENING_STEPS = 100_000;

    /** Empty unless the elements reduce the polynomial to 0. */
    public static Optional<Representation> of(Polynomial polynomial, SignatureBasis basis, Cancellation cancellation) {
        int generators = basis.ideal().generators().size();
        List<SignatureBasis.Entry> elements = basis.elements();
        return basis.inElements(polynomial, cancellation)
                .map(last -> cancellation
                        .attempt(
                                FLATTENING_STEPS,
                                token -> last.substitute(
                                        i -> elements.get(i - generators).cofactors(token), token))
                        .filter(flat -> flat.size() <= SHORT_TERMS)
                        .map(flat -> flat(Source.SIGNATURE_BASIS, flat, basis.order()))
                        .orElseGet(() -> new Steps(
                                        generators,
                                        basis.order(),
                                        k -> new Bound(elements.get(k).signature(), true))
                                .ending(
                                        Source.SIGNATURE_BASIS,
                                        last,
                                        k -> elements.get(k).step().apply(cancellation))));
    }

    public static Representation of(Theorem theorem, ModuleOrder order, Cancellation cancellation) {
        Proof proof = Proof.of(theorem, cancellation);
        Optional<ModuleElement> flat = cancellation
                .attempt(FLATTENING_STEPS, token -> proof.expanded(SHORT_TERMS, token))
                .flatMap(found -> found);
        if (flat.isPresent()) {
            return flat(Source.PROOF, flat.get(), order);
        }
        List<Bound> bounds = new ArrayList<>();
        Steps steps = new Steps(theorem.ideal().generators().size(), order, bounds::get);
        for (Proof.Step step : proof.steps()) {
            cancellation.poll();
            bounds.add(steps.bound(step.certificate()));
        }
        IntFunction<ModuleElement> certificate = k -> proof.steps().get(k).certificate();
        return steps.ending(Source.PROOF, certificate.apply(bounds.size() - 1), certificate);
    }

    private static Representation flat(Source source, ModuleElement cofactors, ModuleOrder order) {
        return new Representation(
                source, cofactors.isZero() ? null : cofactors.signature(order), true, cofactors, Map.of(), true, order);
    }

    private record Bound(ModuleTerm signature, boolean exact) {}

    /** Steps whose signatures are known. None of them is 0. */
    private record Steps(int generators, ModuleOrder order, IntFunction<Bound> bounds) {
        Bound bound(ModuleTerm term) {
            if (term.index() < generators) {
                return new Bound(term, true);
            }
            Bound inner = bounds.apply(term.index() - generators);
            return new Bound(inner.signature.between(term.left(), term.right()), inner.exact);
        }

        /** The largest term cannot cancel if only one multiple has it. */
        Bound bound(ModuleElement step) {
            return step.terms().keySet().stream()
                    .map(this::bound)
                    .reduce((a, b) -> {
                        int comparison = order.compare(a.signature, b.signature);
                        return comparison == 0 ? new Bound(a.signature, false) : comparison > 0 ? a : b;
                    })
                    .orElseThrow();
        }

        Representation ending(Source source, ModuleElement last, IntFunction<ModuleElement> step) {
            TreeSet<Integer> open = new TreeSet<>(last.indexes().tailSet(generators));
            Map<Integer, ModuleElement> cited = new LinkedHashMap<>();
            while (!open.isEmpty() && cited.size() < SHOWN_STEPS) {
                int number = requireNonNull(open.pollLast()) - generators;
                ModuleElement next = step.apply(number);
                cited.put(number, next);
                open.addAll(next.indexes().tailSet(generators));
            }
            Bound top = bound(last);
            Comparator<ModuleTerm> bySignature = Comparator.comparing((ModuleTerm term) -> bound(term).signature, order)
                    .thenComparingInt(ModuleTerm::index);
            return new Representation(source, top.signature, top.exact, last, cited, open.isEmpty(), bySignature);
        }
    }
}
