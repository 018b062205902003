package org.ncideal.engine.basis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Ambiguities;
import org.ncideal.engine.rewriting.Completion;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.Overlap;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Rewrite;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;

/**
 * Buchberger's algorithm in the free algebra, lowest degree first, one S-polynomial at a time. It works under any
 * order, and can record how each element came about.
 *
 * <p>The plain form reduces the S-polynomial of every ambiguity. The chain criterion skips overlaps with a leading word
 * strictly inside, and retires an element as soon as its leading word contains another.
 */
public final class Buchberger implements Completion {
    /** A member of the ideal, and how it is made of generators and elements. */
    private record Member(Polynomial polynomial, ModuleTerm origin, int serial) {}

    private final Algebra algebra;
    private final boolean chain;
    private final Divisors divisors;
    private final RuleSet rules;
    private final Ambiguities ambiguities;
    private final Reducer reducer;
    private final PriorityQueue<Member> pending;
    private final Statistics statistics = new Statistics();
    private final List<ModuleElement> derivations = new ArrayList<>();
    /** With derivations, the number of generators, after which the elements are numbered; else -1. */
    private final int generators;

    private int added;
    /** The newest element, until its ambiguities are queued; else -1. */
    private int unpaired = -1;

    public Buchberger(Algebra algebra, boolean chain, Divisors divisors) {
        this(algebra, chain, divisors, -1);
    }

    private Buchberger(Algebra algebra, boolean chain, Divisors divisors, int generators) {
        this.algebra = algebra;
        this.chain = chain;
        this.divisors = divisors;
        this.generators = generators;
        this.rules = new RuleSet(algebra);
        this.ambiguities = new Ambiguities(algebra.order(), chain);
        this.reducer = new Reducer(algebra);
        this.pending = new PriorityQueue<>(
                Comparator.comparing((Member member) -> member.polynomial.leadingWord(), algebra.order())
                        .thenComparingInt(Member::serial));
    }

    /** A run on the ideal that remembers how each element came about. */
    public static Buchberger withDerivations(Ideal ideal) {
        Buchberger run = new Buchberger(
                ideal.algebra(), true, ideal.divisors(), ideal.generators().size());
        ideal.generators().forEach(run::add);
        return run;
    }

    public RuleSet rules() {
        return rules;
    }

    /** An element in terms of the generators and earlier elements, which are numbered after the generators. */
    public ModuleElement derivation(int id) {
        return derivations.get(id);
    }

    @Override
    public void assume(List<Polynomial> elements, int degree, Cancellation cancellation) {
        for (Polynomial element : elements.subList(rules.size(), elements.size())) {
            cancellation.poll();
            rules.add(element);
            ambiguities.add(element.leadingWord());
        }
        ambiguities.assumeResolved(degree);
    }

    @Override
    public void add(Polynomial polynomial) {
        if (!polynomial.isZero()) {
            pending.add(new Member(polynomial, ModuleTerm.unit(added), added));
        }
        added++;
    }

    @Override
    public void completeThrough(int degree, Cancellation cancellation) {
        while (step(degree, cancellation)) {
            cancellation.poll();
        }
    }

    /** Reduces one polynomial; returns false if none is left within the bound. */
    public boolean step(int bound, Cancellation cancellation) {
        pairNewest(cancellation);
        Steps steps = new Steps();
        Reducer.Trace trace = generators < 0 ? Reducer.Trace.NONE : steps;
        Scalar one = algebra.field().one();
        Member member = pending.peek();
        if (member != null) {
            Polynomial remainder = reducer.reduce(member.polynomial, rules, trace, cancellation);
            insert(remainder, () -> steps.sum(generators).plus(ModuleElement.of(one, member.origin)), cancellation);
            pending.remove();
            pairNewest(cancellation);
            return true;
        }
        Overlap overlap = ambiguities.peek(bound, cancellation);
        if (overlap == null) {
            return false;
        }
        List<Rewrite> sides = overlap.rewrites(rules);
        trace.added(one, sides.get(0));
        trace.added(one.negate(), sides.get(1));
        Polynomial sPolynomial = sides.get(0).polynomial().minus(sides.get(1).polynomial());
        Polynomial remainder = reducer.reduce(sPolynomial, rules, trace, cancellation);
        insert(remainder, () -> steps.sum(generators), cancellation);
        ambiguities.pop();
        statistics.reduced(1, remainder.isZero() ? 1 : 0);
        pairNewest(cancellation);
        return true;
    }

    private void insert(Polynomial remainder, Supplier<ModuleElement> derivation, Cancellation cancellation) {
        if (remainder.isZero()) {
            return;
        }
        Polynomial monic = remainder.monic(cancellation);
        divisors.add(remainder.leadingCoefficient());
        if (generators >= 0) {
            derivations.add(
                    derivation.get().times(remainder.leadingCoefficient().inverse(cancellation)));
        }
        unpaired = rules.add(monic);
        ambiguities.add(monic.leadingWord());
    }

    /** Queues the newest element's ambiguities. With the chain criterion, the elements that it divides are retired. */
    private void pairNewest(Cancellation cancellation) {
        if (unpaired < 0) {
            return;
        }
        ambiguities.queueNewOverlaps(cancellation);
        if (chain) {
            for (int other : ambiguities.containing(unpaired, cancellation)) {
                rules.retire(other);
                ambiguities.remove(other);
                pending.add(new Member(rules.get(other), ModuleTerm.unit(generators + other), added++));
            }
        } else {
            ambiguities.addInclusionsOf(unpaired, cancellation);
        }
        unpaired = -1;
    }

    @Override
    public int version() {
        return rules.size();
    }

    @Override
    public boolean hasAmbiguitiesAbove(int degree, Cancellation cancellation) {
        pairNewest(cancellation);
        return ambiguities.anyAbove(degree, cancellation);
    }

    @Override
    public List<Polynomial> elements(int degree, Cancellation cancellation) {
        List<Polynomial> wanted =
                rules.current().stream().filter(g -> g.degree() <= degree).toList();
        return Interreduction.modulo(algebra, List.of(), wanted, divisors, cancellation);
    }

    @Override
    public Statistics statistics() {
        Statistics total = statistics.copy();
        total.discarded(Statistics.Criterion.CHAIN, ambiguities.chained());
        return total;
    }
}
