package org.ncideal.engine.signature;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;

/**
 * Finds the regular overlap ambiguities (Definition 33) of one element, on its left or on its right. It extends the
 * leading word a letter at a time, for as long as another leading word that began inside it goes on. For example, with
 * the leading words {@code xy} and {@code yzz}, the first is extended to {@code xyz} and to {@code xyzz}, where the
 * second ends. Each extension stands for a multiple of the element.
 *
 * <p>A branch ends at the first multiple that has a regular reducer. Once that multiple's signature is handled, it is a
 * syzygy's or it is covered, and then so are those of all further multiples. An overlap further out whose other side is
 * the larger is not lost either: that side has a pair with the same reducer.
 */
final class RegularOverlaps {
    @FunctionalInterface
    interface Sink {
        /** A pair's larger side: the element's leading word is at the position in the word. */
        void accept(int element, Word word, int position);
    }

    private final SignaturePolynomials elements;
    private final MonomialOrder order;
    private final boolean leftwards;
    /** The leading words, read in the direction of the search. */
    private final WordIndex index;

    /** The branches to come: a letter each, then the state, length and degree of the extension before it. */
    private final IntArrayList branches = new IntArrayList();

    private final IntArrayList letters = new IntArrayList();
    /** The current multiple's leading word, read in the direction of the search. */
    private final IntArrayList path = new IntArrayList();
    /** The elements that overlap at the end of the path with a larger signature, each with its start. */
    private final IntArrayList larger = new IntArrayList();

    /** The path as a word, once that has been needed. */
    private @Nullable Word spelled;

    private int element;
    private int ownLength;
    private boolean reducerOverlaps;
    private final WordIndex.Visitor isRegularReducer = this::isRegularReducer;

    /** The index holds the leading words, reversed if the search goes leftwards. */
    RegularOverlaps(SignaturePolynomials elements, WordIndex index, boolean leftwards) {
        this.elements = elements;
        this.order = elements.ideal.algebra().order();
        this.leftwards = leftwards;
        this.index = index;
    }

    /**
     * Reports the pairs that extend the element by a degree in {@code (above, upTo]}: to {@code own} those in which it is
     * the larger side, and to {@code others} the rest.
     *
     * @return a lower bound on the degree of the extensions beyond; {@link Ideal#UNBOUNDED} if there are none
     */
    int search(int id, int above, int upTo, Sink own, @Nullable Sink others, Cancellation cancellation) {
        Word word = elements.leadingWord(id);
        element = id;
        ownLength = word.length();
        path.clear();
        branches.clear();
        int start = WordIndex.ROOT;
        for (int i = 0; i < ownLength; i++) {
            path.add(word.letter(leftwards ? ownLength - 1 - i : i));
            start = i == 0 ? start : index.step(start, path.getInt(i));
        }
        branch(start, 0, 0);
        int beyond = Ideal.UNBOUNDED;
        while (!branches.isEmpty()) {
            int degree = branches.popInt();
            int length = branches.popInt();
            int state = branches.popInt();
            int letter = branches.popInt();
            degree += order.weight(letter);
            if (degree > upTo) {
                beyond = Math.min(beyond, degree);
                continue;
            }
            cancellation.poll();
            path.size(ownLength + length);
            path.add(letter);
            spelled = null;
            state = index.step(state, letter);
            larger.clear();
            if (index.endingAt(state, path.size(), isRegularReducer)) {
                // A reducer that lies clear of the element makes a trivial syzygy.
                if (reducerOverlaps && degree > above) {
                    own.accept(id, word(), position(id, 0));
                }
                continue;
            }
            for (int i = 0; others != null && i < larger.size(); i += 2) {
                others.accept(larger.getInt(i), word(), position(larger.getInt(i), larger.getInt(i + 1)));
            }
            // The branches beyond only serve the bound, and most are there.
            if (degree < upTo || beyond > degree + 1) {
                branch(state, length + 1, degree);
            }
        }
        return beyond;
    }

    private void branch(int state, int length, int degree) {
        index.continuations(state, length, letters);
        while (!letters.isEmpty()) {
            branches.push(letters.popInt());
            branches.push(state);
            branches.push(length);
            branches.push(degree);
        }
    }

    private boolean isRegularReducer(int other, int start) {
        int comparison = elements.compareQuickly(element, position(element, 0), other, position(other, start));
        if (comparison == 0) {
            comparison = elements.compareAt(word(), element, position(element, 0), other, position(other, start));
        }
        reducerOverlaps = start < ownLength;
        if (comparison < 0 && reducerOverlaps) {
            larger.push(other);
            larger.push(start);
        }
        return comparison > 0;
    }

    private Word word() {
        if (spelled == null) {
            int[] letters = new int[path.size()];
            for (int i = 0; i < letters.length; i++) {
                letters[i] = path.getInt(leftwards ? letters.length - 1 - i : i);
            }
            spelled = Word.of(letters);
        }
        return spelled;
    }

    /** Where a leading word starts in {@link #word}, given where it starts on the path. */
    private int position(int id, int start) {
        return leftwards ? path.size() - start - elements.length(id) : start;
    }
}
