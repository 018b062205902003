package org.ncideal.engine.signature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;

/**
 * The set P of Algorithm 2: the pairs that await handling, smallest signature first.
 *
 * <p>A run goes in stages. A pair's stage is the {@linkplain ModuleOrder#level level} of its signature in the module
 * order. For a homogeneous ideal it is the pair's degree instead: degrees do not influence lower ones, so the result is
 * the same, and it is exact after each stage.
 *
 * <p>Overlaps are queued only up to a stage called the horizon, and all elements are searched again when the run passes
 * it. A small basis looks far ahead, to save those searches. A large one does not, as most of its overlaps lie at
 * stages that the run may never reach. Inclusions are queued at once.
 */
final class PairQueue {
    /** The number of stages to look ahead, times the number of elements. */
    private static final int LOOK_AHEAD = 2048;

    /** Searching fewer elements than this is not worth waking a thread for. */
    private static final int MANY_ELEMENTS = 256;

    private final SignaturePolynomials elements;
    private final MonomialOrder words;
    private final boolean homogeneous;
    private final int lastStage;
    private final Workers workers;
    private final WordIndex reversedWords;

    /** Only for an inhomogeneous ideal, where a new leading word may lie in an older one. */
    private final Superwords superwords;

    /** For each thread, the searches to the right and to the left. */
    private final List<List<RegularOverlaps>> searches = new ArrayList<>();
    /** The pairs of later stages, in no order. */
    private final TreeMap<Integer, List<SPair>> byStage = new TreeMap<>();

    /** Those of the stage under way, if they are handled one at a time. */
    private final PriorityQueue<SPair> current = new PriorityQueue<>(this::compare);

    private int currentStage = -1;

    private int horizon = -1;
    /** No overlap that is still to be generated has a lower stage. */
    private int nextOverlaps = Ideal.UNBOUNDED;
    /** The newest element, until its pairs are queued; else -1. */
    private int unpaired = -1;

    PairQueue(SignaturePolynomials elements, boolean homogeneous, int bound, Workers workers) {
        this.elements = elements;
        this.homogeneous = homogeneous;
        this.lastStage = homogeneous ? bound : Ideal.UNBOUNDED;
        this.words = elements.ideal.algebra().order();
        this.workers = workers;
        this.superwords = new Superwords(words);
        this.reversedWords = new WordIndex(words);
        for (int worker = 0; worker < workers.threads(); worker++) {
            searches.add(List.of(
                    new RegularOverlaps(elements, elements.rules.index(), false),
                    new RegularOverlaps(elements, reversedWords, true)));
        }
        for (int i = 0; i < elements.ideal.generators().size(); i++) {
            ModuleTerm signature = ModuleTerm.unit(i);
            add(new SPair(signature, SPair.GENERATOR, Word.EMPTY, stage(signature), elements.order.sortKey(signature)));
        }
    }

    private void add(SPair pair) {
        if (pair.stage() == currentStage) {
            current.add(pair);
        } else {
            byStage.computeIfAbsent(pair.stage(), stage -> new ArrayList<>()).add(pair);
        }
    }

    int compare(SPair a, SPair b) {
        int difference = a.compareSignatures(b, elements.order);
        difference = difference != 0 ? difference : words.compare(a.word(), b.word());
        return difference != 0 ? difference : b.element() - a.element();
    }

    private int stage(ModuleTerm signature) {
        return homogeneous ? elements.order.degree(signature) : elements.order.level(signature);
    }

    /** The next stage that may have pairs; {@link Ideal#UNBOUNDED} when none are left. */
    int nextStage() {
        if (unpaired >= 0) {
            return stage(elements.signature(unpaired));
        }
        return !current.isEmpty()
                ? currentStage
                : Math.min(nextOverlaps, byStage.isEmpty() ? Ideal.UNBOUNDED : byStage.firstKey());
    }

    /** The smallest pair of {@link #nextStage}, if that is this stage. It stays until {@link #removeSmallest}. */
    @Nullable
    SPair smallest(int stage, Cancellation cancellation) {
        catchUp(stage, cancellation);
        if (currentStage != stage) {
            currentStage = stage;
            current.addAll(byStage.getOrDefault(stage, List.of()));
            byStage.remove(stage);
        }
        return current.peek();
    }

    void removeSmallest() {
        current.remove();
    }

    /**
     * All pairs of {@link #nextStage}, unless {@link #smallest} has begun on them. They stay until {@link #removeAll}.
     */
    List<SPair> all(int stage, Cancellation cancellation) {
        catchUp(stage, cancellation);
        return byStage.getOrDefault(stage, List.of());
    }

    void removeAll(int stage) {
        byStage.remove(stage);
    }

    /** Queues the newest element's pairs, and all others up to the stage. */
    void catchUp(int stage, Cancellation cancellation) {
        if (unpaired >= 0) {
            queuePairsOf(unpaired, cancellation);
            unpaired = -1;
        }
        if (horizon < stage) {
            raiseHorizon(horizonFrom(stage), cancellation);
        }
    }

    /** Its pairs are queued by the next call of {@link #smallest}, which can be stopped. */
    void elementAdded(int id) {
        reversedWords.add(elements.leadingWord(id).reversed());
        if (!homogeneous) {
            superwords.add(id, elements.leadingWord(id));
        }
        unpaired = id;
    }

    private void queuePairsOf(int id, Cancellation cancellation) {
        int own = stage(elements.signature(id));
        // Lowering the horizon can queue a pair twice, and the criteria discard the second.
        horizon = Math.min(horizon, horizonFrom(own));
        // Nothing is queued until the end, so a search that was stopped can simply be repeated.
        List<SPair> found = new ArrayList<>();
        RegularOverlaps.Sink collectIfNear = (element, word, position) -> {
            SPair pair = pair(element, word, position);
            if (pair.stage() <= horizon) {
                found.add(pair);
            } else {
                nextOverlaps = Math.min(nextOverlaps, pair.stage());
            }
        };
        for (RegularOverlaps side : searches.get(0)) {
            int beyond = side.search(id, 0, horizon - own, collectIfNear, collectIfNear, cancellation);
            nextOverlaps = beyond == Ideal.UNBOUNDED ? nextOverlaps : Math.min(nextOverlaps, own + beyond);
        }
        collectInclusions(id, found, cancellation);
        found.forEach(this::add);
    }

    private int horizonFrom(int stage) {
        return Math.max(stage, Math.min(lastStage, stage + LOOK_AHEAD / (elements.size() + 1)));
    }

    private void raiseHorizon(int target, Cancellation cancellation) {
        int count = nextOverlaps == Ideal.UNBOUNDED ? 0 : elements.size();
        boolean parallel = count >= MANY_ELEMENTS;
        if (parallel) {
            elements.rules.index().freeze(cancellation);
            reversedWords.freeze(cancellation);
        }
        // Under `end`, a multiple that grows to the right is never the larger side, unless degrees fall.
        int firstSide = homogeneous && elements.order.kind() == ModuleOrder.Kind.END ? 1 : 0;
        List<List<SPair>> found = Stream.<List<SPair>>generate(ArrayList::new)
                .limit(workers.threads())
                .toList();
        int[] next = new int[count];
        workers.forEach(count, parallel, (worker, id) -> {
            cancellation.poll();
            RegularOverlaps.Sink collect =
                    (element, word, position) -> found.get(worker).add(pair(element, word, position));
            int own = stage(elements.signature(id));
            next[id] = Ideal.UNBOUNDED;
            for (int side = firstSide; side < 2; side++) {
                int beyond = searches.get(worker)
                        .get(side)
                        .search(id, horizon - own, target - own, collect, null, cancellation);
                next[id] = beyond == Ideal.UNBOUNDED ? next[id] : Math.min(next[id], own + beyond);
            }
        });
        found.forEach(pairs -> pairs.forEach(this::add));
        horizon = target;
        nextOverlaps = Arrays.stream(next).min().orElse(Ideal.UNBOUNDED);
    }

    /** The inner element is the larger side, or it would have reduced the outer one. */
    private void collectInclusions(int id, List<SPair> found, Cancellation cancellation) {

        Word word = elements.leadingWord(id);
        int own = stage(elements.signature(id));
        // A stage that was taken whole has dealt with its own inclusions, and a homogeneous ideal has no others.
        if (own == currentStage || !homogeneous) {
            inclusionsIn(word, cancellation.everyNth(64)).stream()
                    .filter(pair -> pair.stage() > own || own == currentStage)
                    .forEach(found::add);
        }
        if (!homogeneous) {
            superwords.properlyContaining(word, (outer, at) -> collectIfLarger(id, at, outer, found), cancellation);
        }
    }

    /**
     * The pairs of the elements that occur in the leading word of a new one. None is a regular reducer, so all are
     * larger.
     */
    List<SPair> inclusionsIn(Word word, Cancellation cancellation) {
        List<SPair> found = new ArrayList<>(0);
        elements.rules.index().occurrences(word, (inner, position) -> {
            cancellation.poll();
            // No two elements have the same leading word, so that would be the element itself.
            if (elements.length(inner) < word.length()) {
                found.add(pair(inner, word, position));
            }
            return false;
        });
        return found;
    }

    private void collectIfLarger(int inner, int position, int outer, List<SPair> found) {
        Word word = elements.leadingWord(outer);
        if (elements.compareAt(word, inner, position, outer, 0) > 0) {
            found.add(pair(inner, word, position));
        }
    }

    private SPair pair(int id, Word word, int position) {
        ModuleTerm signature = elements.signatureAt(id, word, position);
        return new SPair(signature, id, word, stage(signature), elements.order.sortKey(signature));
    }
}
