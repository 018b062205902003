package org.ncideal.engine.basis;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Ambiguities;
import org.ncideal.engine.rewriting.Completion;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Overlap;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Rewrite;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;

/**
 * Buchberger's algorithm in the free algebra, lowest degree first, one S-polynomial at a time. It works under any
 * order.
 *
 * <p>The plain form reduces the S-polynomial of every ambiguity. The chain criterion skips overlaps with a leading word
 * strictly inside, and retires an element as soon as its leading word contains another.
 */
public final class Buchberger implements Completion {
    private record Member(Polynomial polynomial, int serial) {}

    private final Algebra algebra;
    private final boolean chain;
    private final Divisors divisors;
    private final RuleSet rules;
    private final Ambiguities ambiguities;
    private final Reducer reducer;
    private final PriorityQueue<Member> pending;
    private final Statistics statistics = new Statistics();
    private final Ledger ledger;
    private int added;
    /** The newest element, until its ambiguities are queued; else -1. */
    private int unpaired = -1;

    public Buchberger(Algebra algebra, boolean chain, Divisors divisors, Ledger ledger) {
        this.algebra = algebra;
        this.chain = chain;
        this.divisors = divisors;
        this.ledger = ledger;
        this.rules = new RuleSet(algebra);
        this.ambiguities = new Ambiguities(algebra.order(), chain);
        this.reducer = new Reducer(algebra);
        this.pending = new PriorityQueue<>(
                Comparator.comparing((Member member) -> member.polynomial.leadingWord(), algebra.order())
                        .thenComparingInt(Member::serial));
    }

    public RuleSet rules() {
        return rules;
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
            pending.add(new Member(polynomial, added++));
        }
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
        Member member = pending.peek();
        if (member != null) {
            reduceAndInsert(member.polynomial, ledger.open(member.polynomial), cancellation);
            pending.remove();
            pairNewest(cancellation);
            return true;
        }
        Overlap overlap = ambiguities.peek(bound, cancellation);
        if (overlap == null) {
            return false;
        }
        List<Rewrite> sides = overlap.rewrites(rules);
        Ledger.Entry entry = ledger.open();
        entry.added(algebra.field().one(), sides.get(0));
        entry.added(algebra.field().one().negate(), sides.get(1));
        boolean isNew =
                reduceAndInsert(sides.get(0).polynomial().minus(sides.get(1).polynomial()), entry, cancellation);
        ambiguities.pop();
        statistics.reduced(1, isNew ? 0 : 1);
        pairNewest(cancellation);
        return true;
    }

    /** Returns whether anything was left of the polynomial. */
    private boolean reduceAndInsert(Polynomial polynomial, Ledger.Entry entry, Cancellation cancellation) {
        Polynomial remainder = reducer.reduce(polynomial, rules, entry, cancellation);
        if (remainder.isZero()) {
            return false;
        }
        Polynomial monic = entry.close(remainder, cancellation);
        divisors.add(remainder.leadingCoefficient());
        unpaired = rules.add(monic);
        ambiguities.add(monic.leadingWord());
        return true;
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
                pending.add(new Member(rules.get(other), added++));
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
        return Interreduction.modulo(algebra, List.of(), wanted, divisors, ledger, cancellation);
    }

    @Override
    public Statistics statistics() {
        Statistics total = statistics.copy();
        total.discarded(Statistics.Criterion.CHAIN, ambiguities.chained());
        return total;
    }
}
