package org.ncideal.engine.rewriting;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/**
 * The leading words of a growing basis, and their ambiguities that still await resolution, lowest degree first. The
 * words {@code xy} and {@code yz} have the overlap {@code xyz}; {@code y} and {@code xyz} have an inclusion. An overlap
 * is minimal if no leading word lies strictly inside it. The others follow from smaller ones, which is the chain
 * criterion.
 *
 * <p>Overlaps are generated only up to a degree called the horizon, which rises when none are left below it. So the
 * many overlaps of high degree cost nothing until their degree comes up.
 */
public final class Ambiguities {
    private final MonomialOrder order;
    private final boolean onlyMinimal;
    /** The words, for finding those that begin with the end of another. */
    private final WordIndex prefixes;
    /** By id; null once removed. */
    private final List<@Nullable Word> words = new ArrayList<>();

    private final TreeMap<Integer, Deque<Overlap>> waiting = new TreeMap<>();
    /** The reversed words. It lags behind, since homogeneous ideals never need it. */
    private final WordIndex suffixes;

    private int inSuffixes;
    /** How many of the words have had their overlaps below the horizon queued. */
    private int searched;

    private int horizon;
    /** While no word has come since the horizon rose, the overlaps found then need no second look. */
    private int wordsAtHorizon;

    private int highestDegree;
    private long chained;

    /**
     * Starts with no words.
     *
     * @param onlyMinimal whether to apply the chain criterion, and skip overlaps with a leading word strictly inside
     */
    public Ambiguities(MonomialOrder order, boolean onlyMinimal) {
        this.order = order;
        this.onlyMinimal = onlyMinimal;
        this.prefixes = new WordIndex(order);
        this.suffixes = new WordIndex(order);
    }

    public static Ambiguities minimalAmong(MonomialOrder order, List<Polynomial> elements, Cancellation cancellation) {
        Ambiguities ambiguities = new Ambiguities(order, true);
        for (Polynomial element : elements) {
            cancellation.poll();
            ambiguities.add(element.leadingWord());
        }
        return ambiguities;
    }

    /** How many overlaps the chain criterion has removed, not counting those that it kept from being generated. */
    public long chained() {
        return chained;
    }

    public Word word(int id) {
        return requireNonNull(words.get(id));
    }

    /** Declares that the overlaps among the words so far are resolved up to the degree. */
    public void assumeResolved(int degree) {
        horizon = degree;
        searched = words.size();
        waiting.clear();
    }

    /** Returns the word's id; ids count from 0. Its overlaps are left to {@link #queueNewOverlaps}. */
    public int add(Word word) {
        words.add(word);
        highestDegree = Math.max(highestDegree, order.degree(word));
        return prefixes.add(word);
    }

    /** Queues the overlaps below the horizon of the words added lately. {@link #peek} does it if nobody has. */
    public void queueNewOverlaps(Cancellation cancellation) {
        for (; searched < words.size(); searched++) {
            Word word = words.get(searched);
            if (word != null && order.degree(word) < horizon) {
                queueOverlapsOf(searched, cancellation);
            }
        }
    }

    /** Those with itself and with earlier words, on both sides. */
    private void queueOverlapsOf(int id, Cancellation cancellation) {
        for (; inSuffixes < words.size(); inSuffixes++) {
            cancellation.poll();
            Word known = words.get(inSuffixes);
            if (known == null) {
                suffixes.skipId();
            } else {
                suffixes.add(known.reversed());
            }
        }
        Word word = word(id);
        int room = horizon - order.degree(word);
        Findings findings = new Findings(cancellation);
        WordIndex.Visitor after = (second, position) -> second <= id && findings.note(overlap(id, second, position));
        WordIndex.Visitor before = (first, position) ->
                first < id && findings.note(overlap(first, id, word(first).length() - (word.length() - position)));
        prefixes.overlaps(word, 0, room, onlyMinimal, after, cancellation);
        suffixes.overlaps(word.reversed(), 0, room, onlyMinimal, before, cancellation);
        findings.queue();
    }

    public void remove(int id) {
        prefixes.remove(word(id));
        if (id < inSuffixes) {
            suffixes.remove(word(id).reversed());
        }
        words.set(id, null);
    }

    /** The ids of the longer words in which some other word occurs, given the lowest degree added lately. */
    public int[] divisible(int lowestNewDegree, Cancellation cancellation) {
        if (lowestNewDegree >= highestDegree) {
            return new int[0];
        }
        return IntStream.range(0, words.size())
                .filter(id -> {
                    cancellation.poll();
                    Word word = words.get(id);
                    return word != null && order.degree(word) > lowestNewDegree && isDivisible(id);
                })
                .toArray();
    }

    private boolean isDivisible(int id) {
        return prefixes.occurrences(word(id), (other, position) -> other != id);
    }

    /** The ids of the other words in which this one occurs. */
    public int[] containing(int id, Cancellation cancellation) {
        Word inner = word(id);
        IntArrayList found = new IntArrayList();
        Cancellation seldom = cancellation.everyNth(64);
        for (int other = 0; other < words.size() && order.degree(inner) < highestDegree; other++) {
            seldom.poll();
            Word outer = words.get(other);
            if (outer != null && other != id && Subwords.find(inner, outer, 0, order, cancellation) >= 0) {
                found.add(other);
            }
        }
        return found.toIntArray();
    }

    /** Queues the inclusions of one word in the others, for a completion that keeps divisible words. */
    public void addInclusionsOf(int id, Cancellation cancellation) {
        Findings findings = new Findings(cancellation);
        for (int outer : containing(id, cancellation)) {
            for (int at = 0; (at = Subwords.find(word(id), word(outer), at, order, cancellation)) >= 0; at++) {
                findings.note(new Overlap(outer, id, at, order.degree(word(outer))));
            }
        }
        findings.queue();
    }

    /** Queues all inclusions among the words so far. */
    public void addInclusions(Cancellation cancellation) {
        Findings findings = new Findings(cancellation);
        for (int id = 0; id < words.size(); id++) {
            cancellation.poll();
            int outer = id;
            int degree = order.degree(word(id));
            prefixes.occurrences(
                    word(id),
                    (inner, position) -> inner != outer && findings.note(new Overlap(outer, inner, position, degree)));
        }
        findings.queue();
    }

    private Overlap overlap(int first, int second, int position) {
        return new Overlap(
                first, second, position, order.degree(word(first), 0, position) + order.degree(word(second)));
    }

    /** What one search finds. It is queued only at the end, so a search that was stopped can simply be repeated. */
    private final class Findings {
        private final Cancellation cancellation;
        private final List<Overlap> needed = new ArrayList<>();
        private long skipped;

        Findings(Cancellation cancellation) {
            this.cancellation = cancellation;
        }

        /** Always returns false, so that the search goes on. */
        boolean note(Overlap overlap) {
            cancellation.poll();
            if (isNeeded(overlap)) {
                needed.add(overlap);
            } else {
                skipped++;
            }
            return false;
        }

        void queue() {
            chained += skipped;
            Deque<Overlap> queue = null;
            for (Overlap overlap : needed) {
                if (queue == null || queue.getLast().degree() != overlap.degree()) {
                    queue = waiting.computeIfAbsent(overlap.degree(), degree -> new ArrayDeque<>());
                }
                queue.add(overlap);
            }
        }
    }

    private boolean isNeeded(Overlap overlap) {
        return words.get(overlap.first()) != null
                && words.get(overlap.second()) != null
                && (!onlyMinimal || isInclusion(overlap) || isMinimal(overlap));
    }

    private boolean isInclusion(Overlap overlap) {
        Word first = words.get(overlap.first());
        Word second = words.get(overlap.second());
        return first != null && second != null && overlap.position() + second.length() <= first.length();
    }

    private boolean isMinimal(Overlap overlap) {
        Word first = word(overlap.first());
        Word second = word(overlap.second());
        int state = prefixes.scan(WordIndex.ROOT, first, 1, overlap.position());
        return state != WordIndex.NONE && prefixes.scan(state, second, 0, second.length() - 1) != WordIndex.NONE;
    }

    /** The waiting overlap of lowest degree, if that is within the bound. It stays until {@link #pop}. */
    public @Nullable Overlap peek(int bound, Cancellation cancellation) {
        queueNewOverlaps(cancellation);
        while (true) {
            // Inclusions are queued at once, so they may lie beyond the horizon.
            int lowest = waiting.isEmpty() ? Ideal.UNBOUNDED : waiting.firstKey();
            if (horizon < Math.min(lowest, bound)) {
                raiseHorizon(Math.min(lowest, bound), cancellation);
            } else if (waiting.isEmpty() || lowest > bound) {
                return null;
            } else {
                Overlap first = waiting.firstEntry().getValue().getFirst();
                if (isNeeded(first)) {
                    return first;
                }
                chained++;
                pop();
                cancellation.poll();
            }
        }
    }

    public void pop() {
        Deque<Overlap> lowest = waiting.firstEntry().getValue();
        lowest.removeFirst();
        if (lowest.isEmpty()) {
            waiting.pollFirstEntry();
        }
    }

    /** The overlap that {@link #peek} returned, and all others of its degree. They stay until {@link #popDegree}. */
    public List<Overlap> peekDegree(Cancellation cancellation) {
        if (wordsAtHorizon != words.size()) {
            Findings findings = new Findings(cancellation);
            waiting.firstEntry().getValue().forEach(findings::note);
            popDegree();
            findings.queue();
        }
        return new ArrayList<>(waiting.firstEntry().getValue());
    }

    public void popDegree() {
        waiting.pollFirstEntry();
    }

    private void raiseHorizon(int limit, Cancellation cancellation) {
        int target = horizon + 1;
        int next = Ideal.UNBOUNDED;
        Findings findings = new Findings(cancellation);
        Cancellation seldom = cancellation.everyNth(64);
        for (int id = 0; id < words.size(); id++) {
            seldom.poll();
            int first = id;
            Word word = words.get(id);
            if (word == null) {
                continue;
            }
            WordIndex.Visitor collect = (second, position) -> findings.note(overlap(first, second, position));
            int degree = order.degree(word);
            int excess = degree >= target
                    ? 1
                    : prefixes.overlaps(word, horizon - degree, target - degree, onlyMinimal, collect, cancellation);
            next = excess == Ideal.UNBOUNDED ? next : Math.min(next, degree + excess);
        }
        findings.queue();
        wordsAtHorizon = words.size();
        horizon = findings.needed.isEmpty() ? Math.min(limit, next == Ideal.UNBOUNDED ? next : next - 1) : target;
    }

    /** Whether the reduced basis with these leading words has a minimal ambiguity of a higher degree than this. */
    public boolean anyAbove(int degree, Cancellation cancellation) {
        if (waiting.tailMap(degree, false).values().stream()
                .flatMap(Deque::stream)
                .anyMatch(o -> isInclusion(o) && isNeeded(o))) {
            return true;
        }
        for (int id = 0; id < words.size(); id++) {
            int first = id;
            Word word = words.get(id);
            WordIndex.Visitor needed = (second, position) -> {
                cancellation.poll();
                return isMinimal(overlap(first, second, position))
                        && (onlyMinimal || !(isDivisible(first) || isDivisible(second)));
            };
            if (word != null
                    && prefixes.overlaps(word, degree - order.degree(word), Ideal.UNBOUNDED, true, needed, cancellation)
                            == WordIndex.NONE) {
                return true;
            }
        }
        return false;
    }
}
