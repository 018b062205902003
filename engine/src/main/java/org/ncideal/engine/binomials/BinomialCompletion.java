package org.ncideal.engine.binomials;

import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Completion;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.tables.Workers;

/**
 * Knuth-Bendix completion, for generators of at most two terms, such as those of groups and monoids. The order is graded, or
 * the ideal homogeneous.
 * Every word then has a single term as its normal form, which is quicker to find again than to keep in a table.
 *
 * <p>It goes in rounds. All threads resolve overlaps against a fixed system, and then the system is rebuilt with the
 * equations that they found.
 */
public final class BinomialCompletion implements Completion {
    /** The automaton has a column for each letter. */
    private static final int MOST_LETTERS = 64;
    /** Fewer tasks than this are not worth waking a thread for. */
    private static final int PARALLEL_TASKS = 64;

    private static final int LARGEST_CHUNK = 8192;

    private final Algebra algebra;
    private final Workers workers;
    private final List<CriticalPairs> pairs = new ArrayList<>();
    private final Statistics statistics = new Statistics();

    private RewritingSystem system;
    /** Equations that the system does not account for: any, and those with both sides normal. */
    private List<Rule> members = new ArrayList<>();

    private List<Rule> remainders = new ArrayList<>();
    private int serial;
    /** Right sides may be reducible in the rules of at least this degree. */
    private int staleFrom = Ideal.UNBOUNDED;

    private boolean wholeAlgebra;

    public BinomialCompletion(Algebra algebra, Workers workers) {
        this.algebra = algebra;
        this.workers = workers;
        for (int worker = 0; worker < workers.threads(); worker++) {
            pairs.add(new CriticalPairs(algebra));
        }
        this.system = new RewritingSystem(algebra.letters(), List.of(), Cancellation.NEVER);
    }

    /** With parameters, the divisions would have to be recorded. */
    public static boolean suits(Ideal ideal) {
        Algebra algebra = ideal.algebra();
        return algebra.letters() <= MOST_LETTERS
                && algebra.field().parameters().isEmpty()
                && ideal.generators().stream().allMatch(f -> f.size() <= 2);
    }

    @Override
    public void assume(List<Polynomial> elements, int degree) {
        elements.forEach(element -> remainders.add(Rule.of(element)));
        rebuild(Cancellation.NEVER);
        for (RewritingSystem.Entry entry : system.entries) {
            entry.resolvedThrough = degree;
            entry.resolvedBefore = serial;
        }
    }

    @Override
    public void add(Polynomial polynomial) {
        if (!polynomial.isZero()) {
            members.add(Rule.of(polynomial));
        }
    }

    @Override
    public void completeThrough(int degree, Cancellation cancellation) {
        do {
            settle(cancellation);
        } while (!wholeAlgebra && resolveOverlaps(degree, cancellation));
    }

    /** Takes in all equations, and leaves the system reduced. */
    private void settle(Cancellation cancellation) {
        while (!wholeAlgebra && !(members.isEmpty() && remainders.isEmpty())) {
            List<Rule> given = members;
            Rule[] reduced = new Rule[given.size()];
            forEach(
                    reduced.length,
                    (worker, i) -> reduced[i] = pairs.get(worker).reduce(system, given.get(i), cancellation));
            members = new ArrayList<>();
            Arrays.stream(reduced).filter(Objects::nonNull).forEach(remainders::add);
            rebuild(cancellation);
        }
        if (staleFrom != Ideal.UNBOUNDED && !wholeAlgebra) {
            forEach(system.inForce.length, (worker, i) -> {
                RewritingSystem.Entry entry = system.entries[system.inForce[i]];
                // Other threads see the old rule or the new one, and either leads to a normal form.
                if (entry.degree >= staleFrom) {
                    entry.rule = pairs.get(worker).withNormalRight(system, entry.rule, cancellation);
                }
            });
            staleFrom = Ideal.UNBOUNDED;
        }
    }

    private void rebuild(Cancellation cancellation) {
        if (remainders.isEmpty()) {
            return;
        }
        List<RewritingSystem.Entry> entries = system.entriesInForce();
        int next = serial;
        boolean unit = false;
        for (Rule rule : withDistinctLeftSides(cancellation)) {
            RewritingSystem.Entry entry =
                    new RewritingSystem.Entry(rule, next++, algebra.order().degree(rule.left()));
            entries.add(entry);
            staleFrom = Math.min(staleFrom, entry.degree);
            unit |= rule.left().isEmpty();
        }
        system = new RewritingSystem(algebra.letters(), unit ? List.of() : entries, cancellation);
        wholeAlgebra = unit;
        serial = next;
        remainders = new ArrayList<>();
        members.addAll(system.setAside());
    }

    /** Gaussian elimination: two equations for one word give an equation between their right sides. */
    private Collection<Rule> withDistinctLeftSides(Cancellation cancellation) {
        Map<Word, Rule> byLeft = new Object2ObjectLinkedOpenHashMap<>(remainders.size());
        for (Rule remainder : remainders) {
            cancellation.poll();
            Rule rule = remainder;
            for (Rule known; rule != null && (known = byLeft.putIfAbsent(rule.left(), rule)) != null; ) {
                // Keeping the smaller right side keeps these chains short.
                if (algebra.order().compare(rule.right(), known.right()) < 0) {
                    byLeft.put(rule.left(), rule);
                }
                rule = Rule.between(rule.factor(), rule.right(), known.factor(), known.right(), algebra);
            }
        }
        return byLeft.values();
    }

    /** One round, from the shortest rules up. Returns whether it found an equation. */
    private boolean resolveOverlaps(int bound, Cancellation cancellation) {
        int[] open = unresolved(bound);
        long work = 0;
        boolean fell = false;
        // A fall in degree makes many overlaps obsolete, so the round ends as soon as it has paid for a rebuild.
        for (int from = 0, to; from < open.length && !(fell && work > system.inForce.length); from = to) {
            to = Math.min(open.length, from + Math.min(LARGEST_CHUNK, Math.max(PARALLEL_TASKS, from / 4)));
            int known = remainders.size();
            work += resolveOverlaps(Arrays.copyOfRange(open, from, to), bound, cancellation);
            for (Rule rule : remainders.subList(known, remainders.size())) {
                fell |= algebra.order().degree(rule.left()) < bound;
            }
        }
        return !remainders.isEmpty();
    }

    private int[] unresolved(int bound) {
        int[] shorter = Arrays.stream(system.inForce)
                .filter(i -> system.entries[i].degree < bound)
                .toArray();
        int latest =
                Arrays.stream(shorter).map(i -> system.entries[i].serial).max().orElse(0);
        return Arrays.stream(shorter)
                .filter(i -> system.entries[i].resolvedThrough < bound || system.entries[i].resolvedBefore <= latest)
                .toArray();
    }

    /** Those in which one of the given rules comes first. Returns how many there were. */
    private int resolveOverlaps(int[] firsts, int bound, Cancellation cancellation) {
        List<List<Rule>> found = new ArrayList<>(Collections.nCopies(firsts.length, List.of()));
        int[] counts = new int[firsts.length];
        forEach(firsts.length, (worker, i) -> {
            RewritingSystem.Entry first = system.entries[firsts[i]];
            List<Rule> own = new ArrayList<>();
            found.set(i, own);
            CriticalPairs.Visitor resolve = (second, beyond, degree) -> {
                if (degree > first.resolvedThrough || second.serial >= first.resolvedBefore) {
                    counts[i]++;
                    Rule rule = pairs.get(worker).resolve(system, first.rule, second.rule, beyond, cancellation);
                    if (rule != null) {
                        own.add(rule);
                    }
                }
                return false;
            };
            pairs.get(worker).overlaps(system, firsts[i], bound, resolve, cancellation);
        });
        for (int i = 0; i < firsts.length; i++) {
            system.entries[firsts[i]].resolvedThrough = bound;
            system.entries[firsts[i]].resolvedBefore = serial;
            remainders.addAll(found.get(i));
            statistics.reduced(counts[i], counts[i] - found.get(i).size());
        }
        return Arrays.stream(counts).sum();
    }

    private void forEach(int count, Workers.Body body) {
        workers.forEach(count, count >= PARALLEL_TASKS, body);
    }

    @Override
    public int version() {
        return serial;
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
        if (wholeAlgebra) {
            return List.of(algebra.word(Word.EMPTY));
        }
        List<Polynomial> elements = new ArrayList<>();
        for (RewritingSystem.Entry entry : system.entriesInForce()) {
            cancellation.poll();
            if (entry.degree <= degree) {
                elements.add(entry.rule.polynomial(algebra));
            }
        }
        if (!algebra.order().hasUnitWeights() || !algebra.order().isGraded()) {
            elements.sort(Comparator.comparing(Polynomial::leadingWord, algebra.order()));
        }
        return elements;
    }

    @Override
    public Statistics statistics() {
        return statistics.copy();
    }
}
