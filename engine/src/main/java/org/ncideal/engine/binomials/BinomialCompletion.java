package org.ncideal.engine.binomials;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Completion;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;

/**
 * Knuth-Bendix completion, for generators of at most two terms, such as those of groups and monoids. Every word then has
 * a single term as its normal form, which is quicker to find again than to keep in a table. The order must be graded, or
 * the ideal homogeneous.
 *
 * <p>It goes in {@link Rounds}, after each of which the system is rebuilt with the equations that were found.
 */
public final class BinomialCompletion implements Completion {
    /** The automaton has a column for each letter. */
    private static final int MOST_LETTERS = 64;
    /** Fewer rules than this are not worth waking a thread for. */
    private static final int MANY_RULES = 256;

    private final Algebra algebra;
    private final Ledger ledger;
    private final Workers workers;
    private final List<CriticalPairs> pairs = new ArrayList<>();
    private final Rounds rounds;

    private RewritingSystem system;
    /** Members of the ideal that the system does not account for yet. */
    private List<Rule> members = new ArrayList<>();
    /** Members of the ideal that have not been made rules yet. */
    private final Deque<Polynomial> added = new ArrayDeque<>();
    /** Right sides may be reducible in the rules of at least this degree. */
    private int staleFrom = Ideal.UNBOUNDED;

    /** The rule {@code 1 = 0}, once it is found. */
    private @Nullable Rule contradiction;

    public BinomialCompletion(Algebra algebra, Ledger ledger, Workers workers) {
        this.algebra = algebra;
        this.ledger = ledger;
        this.workers = workers;
        for (int worker = 0; worker < workers.threads(); worker++) {
            pairs.add(new CriticalPairs(algebra));
        }
        this.rounds = new Rounds(algebra.order(), workers, pairs);
        this.system = new RewritingSystem(algebra.order());
    }

    /** With parameters, the divisions would have to be recorded. */
    public static boolean suits(Ideal ideal) {
        return ideal.algebra().letters() <= MOST_LETTERS
                && ideal.algebra().field().parameters().isEmpty()
                && ideal.generators().stream().allMatch(f -> f.size() <= 2);
    }

    @Override
    public void assume(List<Polynomial> elements, int degree, Cancellation cancellation) {
        List<Rule> rules = new ArrayList<>();
        for (Polynomial element : elements) {
            cancellation.poll();
            rules.add(Rule.of(element, cancellation));
        }
        rebuild(rules, cancellation);
        for (RewritingSystem.Entry entry : system.entries) {
            entry.resolvedThrough = degree;
            entry.resolvedBefore = system.serials;
        }
    }

    @Override
    public void add(Polynomial polynomial) {
        if (!polynomial.isZero()) {
            added.add(polynomial);
        }
    }

    @Override
    public void completeThrough(int degree, Cancellation cancellation) {
        try {
            do {
                takeInEquations(cancellation);
                reduceRightSides(cancellation);
            } while (rounds.run(system, degree, cancellation));
        } catch (Stopped stopped) {
            if (stopped.reason() == Stopped.Reason.MEMORY) {
                // That leaves room to read out the result so far.
                rounds.forget(system);
            }
            throw stopped;
        }
    }

    private void takeInEquations(Cancellation cancellation) {
        for (; !added.isEmpty(); added.remove()) {
            members.add(rule(added.element(), cancellation));
        }
        while (contradiction == null && !(members.isEmpty() && rounds.remainders.isEmpty())) {
            @Nullable Rule[] reduced = new Rule[members.size()];
            workers.forEach(
                    reduced.length,
                    reduced.length >= MANY_RULES,
                    (worker, i) -> reduced[i] = pairs.get(worker).reduce(system, members.get(i), cancellation));
            List<Rule> equations = new ArrayList<>(rounds.remainders);
            Arrays.stream(reduced).filter(Objects::nonNull).forEach(equations::add);
            rebuild(equations, cancellation);
        }
    }

    private Rule rule(Polynomial member, Cancellation cancellation) {
        Rule rule = Rule.of(member, cancellation);
        return ledger.isKept()
                ? new TracedRule(rule, ledger.lemma(ledger.open(member).close(member, cancellation)))
                : rule;
    }

    /** The equations have normal sides, and stand for all members and remainders. The rules that they displace are the new members. */
    private void rebuild(List<Rule> equations, Cancellation cancellation) {
        if (equations.isEmpty()) {
            members = new ArrayList<>();
            return;
        }
        Collection<Rule> rules = Rule.withDistinctLeftSides(equations, algebra, cancellation);
        int lowest = Ideal.UNBOUNDED;
        for (Rule rule : rules) {
            cancellation.poll();
            lowest = Math.min(lowest, algebra.order().degree(rule.left()));
        }
        // Only the empty word has degree 0.
        RewritingSystem next = lowest == 0 ? new RewritingSystem(algebra.order()) : system.with(rules, cancellation);
        members = next.setAside();
        system = next;
        rounds.remainders = new ArrayList<>();
        staleFrom = Math.min(staleFrom, lowest);
        contradiction = lowest > 0
                ? null
                : rules.stream()
                        .filter(rule -> rule.left().isEmpty())
                        .findFirst()
                        .orElseThrow();
    }

    private void reduceRightSides(Cancellation cancellation) {
        int count = staleFrom == Ideal.UNBOUNDED ? 0 : system.inForce.length;
        // A proof must not depend on the timing of threads.
        workers.forEach(count, count >= MANY_RULES && !ledger.isKept(), (worker, i) -> {
            cancellation.poll();
            RewritingSystem.Entry entry = system.entries[system.inForce[i]];
            // Other threads see the old rule or the new one, and either leads to the normal form.
            if (entry.degree >= staleFrom) {
                entry.rule = pairs.get(worker).withNormalRight(system, entry.rule, cancellation);
            }
        });
        staleFrom = Ideal.UNBOUNDED;
    }

    @Override
    public int version() {
        return contradiction != null ? Integer.MAX_VALUE : system.serials;
    }

    @Override
    public boolean hasAmbiguitiesAbove(int degree, Cancellation cancellation) {
        // The longest rules are the likeliest to have one.
        for (int i = system.inForce.length - 1; i >= 0; i--) {
            if (pairs.get(0)
                    .overlaps(
                            system,
                            system.inForce[i],
                            Ideal.UNBOUNDED,
                            (second, beyond, own) -> own > degree,
                            cancellation)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Polynomial> elements(int degree, Cancellation cancellation) {
        if (contradiction != null) {
            return List.of(element(contradiction));
        }
        List<Polynomial> elements = new ArrayList<>();
        for (int index : system.inForce) {
            cancellation.poll();
            if (system.entries[index].degree <= degree) {
                elements.add(element(system.entries[index].rule));
            }
        }
        if (!algebra.order().hasUnitWeights()
                || !algebra.order().isGraded()
                || algebra.order().tiesRight()) {
            elements.sort(Interreduction.ascending(algebra, cancellation));
        }
        return elements;
    }

    private Polynomial element(Rule rule) {
        Polynomial element = rule.polynomial(algebra);
        if (rule instanceof TracedRule traced) {
            ledger.note(element, traced.lemma());
        }
        return element;
    }

    @Override
    public Statistics statistics() {
        return rounds.statistics.copy();
    }
}
