package org.ncideal.engine.rewriting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ObjIntConsumer;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/**
 * The words that no leading word occurs in: all such words of a free algebra, the paths of a path algebra, or the marked
 * words of a module. Each is one of the {@link Algebra#roots}, extended a letter at a time. For a left module that goes
 * leftwards, so the words are read backwards inside.
 */
public final class NormalWords {
    /** A normal word, with the state of the automaton and the vertex at its growing end. */
    private record Place(int state, int vertex) {}

    private record Reached(Word word, Place place) {}

    private final Algebra algebra;
    private final boolean backwards;
    private final WordIndex leadingWords;
    private final List<Reached> roots = new ArrayList<>();

    /** The letters that can extend a word, by the vertex at its growing end. */
    private final Map<Integer, List<Integer>> letters = new HashMap<>();

    public NormalWords(Algebra algebra, RuleSet rules, Cancellation cancellation) {
        Markers markers = algebra.markers();
        this.algebra = algebra;
        this.backwards = markers != null && markers.side() == Markers.Side.LEFT;
        this.leadingWords = backwards ? new WordIndex(algebra.order()) : rules.index();
        for (Polynomial rule : backwards ? rules.current() : List.<Polynomial>of()) {
            cancellation.poll();
            leadingWords.add(rule.leadingWord().reversed());
        }
        leadingWords.freeze(cancellation);
        for (Word root : algebra.roots()) {
            if (!rules.index().occursIn(root)) {
                roots.add(new Reached(
                        root,
                        new Place(leadingWords.scan(WordIndex.ROOT, root, 0, root.length()), end(root, !backwards))));
            }
        }
        for (int letter = 0; letter < algebra.letters(); letter++) {
            Word word = Word.of(letter);
            if ((markers == null || !markers.marks(word)) && !rules.index().occursIn(word)) {
                letters.computeIfAbsent(end(word, backwards), vertex -> new ArrayList<>())
                        .add(letter);
            }
        }
    }

    private int end(Word word, boolean target) {
        Quiver quiver = algebra.order().quiver();
        return quiver == null ? Word.ANYWHERE : target ? quiver.target(word) : quiver.source(word);
    }

    private void forEachStep(Place from, ObjIntConsumer<Place> step) {
        for (int letter : letters.getOrDefault(from.vertex, List.of())) {
            int state = leadingWords.step(from.state, letter);
            if (!leadingWords.matches(state)) {
                step.accept(new Place(state, end(Word.of(letter), !backwards)), letter);
            }
        }
    }

    /** The first ones, by degree and then in the order: no more than so many, and none above the degree. */
    public List<Word> first(int most, int degree, Cancellation cancellation) {
        MonomialOrder order = algebra.order().graded();
        List<Word> words = new ArrayList<>();
        PriorityQueue<Reached> waiting = new PriorityQueue<>(Comparator.comparing(Reached::word, order));
        waiting.addAll(roots);
        while (!waiting.isEmpty() && words.size() < most && order.degree(waiting.element().word) <= degree) {
            cancellation.poll();
            Reached next = waiting.remove();
            words.add(next.word);
            forEachStep(
                    next.place,
                    (place, letter) -> waiting.add(new Reached(
                            backwards ? Word.of(letter).times(next.word) : next.word.times(Word.of(letter)), place)));
        }
        return words;
    }

    /** Its paths are the normal words. A root counts as a path of weight 0, so the degrees are those that a user knows. */
    public WordGraph graph(Cancellation cancellation) {
        return WordGraph.explore(
                roots.stream().map(Reached::place).toList(),
                (place, edge) -> forEachStep(
                        place,
                        (next, letter) -> edge.accept(next, algebra.order().weight(letter))),
                Place::vertex,
                cancellation);
    }
}
