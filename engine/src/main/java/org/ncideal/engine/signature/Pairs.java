package org.ncideal.engine.signature;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.WordIndex;

/**
 * The pending pairs of a signature run, smallest first, generated stage by stage.
 *
 * <p>The stage is the level of the signature in the module order. For a homogeneous ideal it is the degree instead:
 * degrees do not influence lower ones, so the result is the same, and it is exact after each stage.
 *
 * <p>A new element is at the current stage, and an overlap extends both of its elements. So its overlaps belong to later
 * stages, and are looked up in the prefix and suffix indexes when those begin. Inclusions are queued at once.
 */
final class Pairs {
    private final Elements elements;
    private final MonomialOrder words;
    private final boolean homogeneous;
    private final WordIndex suffixes;
    private final List<Word> reversed = new ArrayList<>();
    private final PriorityQueue<SPair> queue;
    private int generated = -1;
    /** No overlap that is still to be generated has a lower stage. */
    private int nextOverlaps = Ideal.UNBOUNDED;

    Pairs(Elements elements, boolean homogeneous) {
        this.elements = elements;
        this.homogeneous = homogeneous;
        this.words = elements.ideal.algebra().order();
        this.suffixes = new WordIndex(words);
        this.queue = new PriorityQueue<>((a, b) -> {
            int difference = a.stage() != b.stage()
                    ? a.stage() - b.stage()
                    : elements.order.compare(a.signature(), b.signature());
            difference = difference != 0 ? difference : words.compare(a.word(), b.word());
            return difference != 0 ? difference : b.element() - a.element();
        });
        for (int i = 0; i < elements.ideal.generators().size(); i++) {
            ModuleTerm signature = ModuleTerm.unit(i);
            queue.add(new SPair(signature, SPair.GENERATOR, Word.EMPTY, stage(signature)));
        }
    }

    int stage(ModuleTerm signature) {
        return homogeneous ? elements.order.degree(signature) : elements.order.level(signature);
    }

    /** The next stage that may have pairs; {@link Ideal#UNBOUNDED} when none are left. */
    int nextStage() {
        return Math.min(
                nextOverlaps,
                queue.isEmpty() ? Ideal.UNBOUNDED : queue.element().stage());
    }

    /** The smallest pair of {@link #nextStage}, if that is this stage. It stays until {@link #removeSmallest}. */
    @Nullable
    SPair smallest(int stage, Cancellation cancellation) {
        if (generated < stage) {
            generateOverlaps(stage, cancellation);
        }
        SPair pair = queue.peek();
        return pair != null && pair.stage() == stage ? pair : null;
    }

    void removeSmallest() {
        queue.remove();
    }

    void elementAdded(int id) {
        Word word = elements.leadingWord(id);
        reversed.add(word.reversed());
        suffixes.add(reversed.get(id));
        nextOverlaps = generated + 1;
        elements.rules.index().occurrences(word, (inner, position) -> {
            addEither(word, id, inner, position);
            return false;
        });
        for (int outer = 0; outer < id && !homogeneous; outer++) {
            Word longer = elements.leadingWord(outer);
            for (int position = 0;
                    longer.length() > word.length() && position + word.length() <= longer.length();
                    position++) {
                if (word.occursAt(longer, position)) {
                    addEither(longer, outer, id, position);
                }
            }
        }
    }

    private void addEither(Word word, int outer, int inner, int position) {
        addIfLarger(queue, word, outer, 0, inner, position);
        addIfLarger(queue, word, inner, position, outer, 0);
    }

    private void generateOverlaps(int stage, Cancellation cancellation) {
        List<SPair> found = new ArrayList<>();
        int next = Ideal.UNBOUNDED;
        for (int i = 0; i < elements.size(); i++) {
            int id = i;
            Word own = elements.leadingWord(id);
            int ownStage = stage(elements.signature(id));
            WordIndex.Visitor toTheRight = (other, position) -> {
                if (!isLater(other, words.degree(own, 0, position), stage)) {
                    addIfLarger(found, own.prefix(position).times(elements.leadingWord(other)), id, 0, other, position);
                }
                return false;
            };
            WordIndex.Visitor toTheLeft = (other, beyond) -> {
                if (!isLater(other, words.degree(own, own.length() - beyond, own.length()), stage)) {
                    Word word = elements.leadingWord(other).times(own.from(own.length() - beyond));
                    addIfLarger(found, word, id, word.length() - own.length(), other, 0);
                }
                return false;
            };
            int above = generated - ownStage;
            int excess = Math.min(
                    elements.rules.index().overlaps(own, above, stage - ownStage, toTheRight, cancellation),
                    suffixes.overlaps(reversed.get(id), above, stage - ownStage, toTheLeft, cancellation));
            next = excess == Ideal.UNBOUNDED ? next : Math.min(next, ownStage + excess);
        }
        queue.addAll(found);
        generated = stage;
        nextOverlaps = next;
    }

    /** Whether an element, extended by a degree, lands at a later stage; it is then the larger side of its pair. */
    private boolean isLater(int id, int extension, int stage) {
        return stage(elements.signature(id)) + extension > stage;
    }

    private void addIfLarger(Collection<SPair> pairs, Word word, int id, int position, int other, int otherPosition) {
        ModuleTerm signature = elements.signatureAt(id, word, position);
        if (elements.order.compare(signature, elements.signatureAt(other, word, otherPosition)) > 0) {
            pairs.add(new SPair(signature, id, word, stage(signature)));
        }
    }
}
