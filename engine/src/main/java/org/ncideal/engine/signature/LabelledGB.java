package org.ncideal.engine.signature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.rewriting.Subwords;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;

/**
 * Algorithm 1 of the paper, LabelledGB, to be read beside it: every polynomial carries its whole label, and there are
 * no criteria and no indexes. It enumerates a minimal labelled basis and the syzygies (Theorem 42, Corollary 44). It is
 * slow, and is what the tests hold {@link SigGB} against.
 */
public final class LabelledGB implements SignatureRun {
    /** A polynomial with a label that expands to it. */
    private record Labelled(Polynomial f, ModuleElement label, ModuleTerm signature) {
        Labelled between(Word a, Word b) {
            return new Labelled(
                    f.between(a, b), label.multiple(f.algebra().field().one(), a, b), signature.between(a, b));
        }

        Labelled monic(Cancellation cancellation) {
            Labelled zero = new Labelled(f.algebra().zero(), ModuleElement.ZERO, signature);
            return zero.plus(f.leadingCoefficient().inverse(cancellation), this, cancellation);
        }

        /** The sum {@code this + c*other}, which keeps this signature. */
        Labelled plus(Scalar c, Labelled other, Cancellation cancellation) {
            Polynomial.Sum polynomial = new Polynomial.Sum(f.algebra());
            for (int i = 0; i < f.size(); i++) {
                polynomial.add(f.coefficient(i), f.word(i));
            }
            for (int i = 0; i < other.f.size(); i++) {
                cancellation.poll();
                polynomial.add(c.times(other.f.coefficient(i)), other.f.word(i));
            }
            ModuleElement.Sum sum = new ModuleElement.Sum();
            label.terms().forEach(sum::add);
            other.label.terms().forEach((term, coefficient) -> {
                cancellation.poll();
                sum.add(term, c.times(coefficient));
            });
            return new Labelled(polynomial.polynomial(), sum.element(), signature);
        }
    }

    private final Ideal ideal;
    private final ModuleOrder order;
    private final int bound;
    private final boolean homogeneous;
    private final List<Labelled> basis = new ArrayList<>();
    private final Map<ModuleTerm, Labelled> syzygies = new HashMap<>();
    private final PriorityQueue<Labelled> pending;
    private final Statistics statistics = new Statistics();
    private final Divisors divisors;
    private int level;
    private boolean skipped;

    public LabelledGB(Ideal input, ModuleOrder.Kind kind, int bound) {
        this.ideal = input.graded();
        this.order = new ModuleOrder(kind, ideal.algebra(), ideal.generators());
        this.bound = bound;
        this.homogeneous = ideal.isHomogeneous();
        this.divisors = ideal.divisors();
        this.pending = new PriorityQueue<>(Comparator.comparing(Labelled::signature, order));
        for (int i = 0; i < ideal.generators().size(); i++) {
            Polynomial f = ideal.generators().get(i);
            ModuleTerm unit = ModuleTerm.unit(i);
            if (homogeneous && f.degree() > bound) {
                skipped = true;
            } else {
                pending.add(
                        new Labelled(f, ModuleElement.of(ideal.algebra().field().one(), unit), unit));
            }
        }
    }

    @Override
    public boolean isFinished() {
        return pending.isEmpty();
    }

    @Override
    public void advance(Cancellation cancellation) {
        int next = order.level(pending.element().signature);
        while (!pending.isEmpty() && order.level(pending.element().signature) == next) {
            cancellation.poll();
            Labelled p = regularReduce(pending.element(), cancellation);
            List<Labelled> sPolynomials = new ArrayList<>();
            if (p.f.isZero()) {
                syzygies.putIfAbsent(p.signature, p);
            } else if (reducer(p.f.leadingWord(), p.signature, 0, cancellation) == null) {
                Labelled g = p.monic(cancellation);
                for (Labelled h : basis) {
                    collectSPolynomials(g, h, sPolynomials, cancellation);
                    collectSPolynomials(h, g, sPolynomials, cancellation);
                }
                collectSPolynomials(g, g, sPolynomials, cancellation);
                divisors.add(p.f.leadingCoefficient());
                basis.add(g);
            }
            // Only now does p leave the queue, so that a step that was stopped is repeated.
            pending.remove();
            pending.addAll(sPolynomials);
            if (!p.signature.word().isEmpty()) {
                statistics.reduced(1, p.f.isZero() ? 1 : 0);
            }
        }
        level = next;
    }

    private Labelled regularReduce(Labelled start, Cancellation cancellation) {
        Labelled p = start;
        for (int term = 0; term < p.f.size(); ) {
            cancellation.poll();
            Labelled reducer = reducer(p.f.word(term), p.signature, -1, cancellation);
            if (reducer == null) {
                term++;
            } else {
                p = p.plus(p.f.coefficient(term).negate(), reducer, cancellation);
            }
        }
        return p;
    }

    /** A multiple with this leading word whose signature is smaller (-1: regular) or the same (0: singular), as in Definition 15. */
    private @Nullable Labelled reducer(Word word, ModuleTerm signature, int comparison, Cancellation cancellation) {
        for (Labelled g : basis) {
            Word lm = g.f.leadingWord();
            for (int i = 0; (i = Subwords.find(lm, word, i, ideal.algebra().order(), cancellation)) >= 0; i++) {
                cancellation.poll();
                Word a = word.prefix(i);
                Word b = word.from(i + lm.length());
                if (Integer.signum(order.compare(g.signature.between(a, b), signature)) == comparison) {
                    return g.between(a, b);
                }
            }
        }
        return null;
    }

    /** Definition 33: the ambiguities ABC with lm(g) = ABC and lm(h) = B, or with lm(g) = AB and lm(h) = BC. */
    private void collectSPolynomials(Labelled g, Labelled h, List<Labelled> found, Cancellation cancellation) {
        Word first = g.f.leadingWord();
        Word second = h.f.leadingWord();
        for (int i = 0; i <= first.length(); i++) {
            cancellation.poll();
            Word a = first.prefix(i);
            Word b = first.from(i);
            if (ideal.algebra().order().occursAt(second, first, i)) {
                collectIfRegular(g, h.between(a, b.from(second.length())), found, cancellation);
            } else if (!a.isEmpty() && !b.isEmpty() && b.occursAt(second, 0)) {
                collectIfRegular(
                        g.between(Word.EMPTY, second.from(b.length())), h.between(a, Word.EMPTY), found, cancellation);
            }
        }
    }

    private void collectIfRegular(Labelled p, Labelled q, List<Labelled> found, Cancellation cancellation) {
        int comparison = order.compare(p.signature, q.signature);
        Scalar minus = ideal.algebra().field().of(-1);
        if (comparison != 0 && p.f.degree() > bound) {
            skipped = true;
        } else if (comparison != 0) {
            found.add(comparison > 0 ? p.plus(minus, q, cancellation) : q.plus(minus, p, cancellation));
        }
    }

    @Override
    public Extent extent() {
        if (isFinished()) {
            return skipped ? Extent.truncated(homogeneous, bound) : new Extent(Extent.Status.COMPLETE, level);
        }
        int lowest =
                pending.stream().mapToInt(p -> order.degree(p.signature)).min().orElseThrow();
        return homogeneous && lowest > 0 ? Extent.truncated(true, lowest - 1) : Extent.truncated(false, level);
    }

    @Override
    public List<Polynomial> polynomials() {
        return basis.stream().map(Labelled::f).toList();
    }

    @Override
    public SignatureBasis result(Cancellation cancellation) {
        List<SignatureBasis.Entry> entries = Stream.concat(basis.stream(), syzygies.values().stream())
                .sorted(cancellation.polling(Comparator.comparing(Labelled::signature, order)))
                .map(p -> new SignatureBasis.Entry(p.signature, p.f, token -> p.label, token -> p.label))
                .toList();
        return new SignatureBasis(
                ideal,
                order,
                entries,
                SignatureBasis.Labelling.ONE_BY_ONE,
                extent(),
                statistics.copy(),
                List.of(),
                divisors.factors(cancellation));
    }
}
