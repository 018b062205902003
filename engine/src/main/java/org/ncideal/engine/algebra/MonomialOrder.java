package org.ncideal.engine.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compares the weighted degree in each block from the top block down, then the letters from the left, or else from the
 * right.
 *
 * <p>In a path algebra it holds the {@link Quiver}, which says what the monomials are. The vertices come first, in their
 * own order.
 *
 * <p>It also compares words with <em>spare</em> letters, beyond those that it lists: they weigh 1 and lie in the top
 * block. So a reader can compute with new letters before it knows how many there will be. No algorithm takes them.
 */
public final class MonomialOrder implements Comparator<Word> {
    private final int[] weights;
    private final int[] blocks;
    private final int topBlock;
    private final boolean unitWeights;
    private final boolean tiesRight;
    private final @Nullable Quiver quiver;

    /** Each letter has a positive weight and a block. Blocks count from 0 and never fall as the letters rise. */
    public MonomialOrder(int[] weights, int[] blocks) {
        this(weights, blocks, false, null);
    }

    public MonomialOrder(int[] weights, int[] blocks, boolean tiesRight, @Nullable Quiver quiver) {
        this.quiver = quiver;
        this.tiesRight = tiesRight;
        this.weights = weights.clone();
        this.blocks = blocks.clone();
        this.topBlock = blocks.length == 0 ? 0 : blocks[blocks.length - 1];
        this.unitWeights = Arrays.stream(weights).allMatch(weight -> weight == 1);
    }

    public static MonomialOrder degreeLexicographic(int letters) {
        int[] weights = new int[letters];
        Arrays.fill(weights, 1);
        return new MonomialOrder(weights, new int[letters]);
    }

    public int letters() {
        return weights.length;
    }

    /** Null in a free algebra. */
    public @Nullable Quiver quiver() {
        return quiver;
    }

    /** Whether a word occurs in a text at the position. A vertex occurs wherever a path passes through it. */
    public boolean occursAt(Word word, Word text, int position) {
        return word.occursAt(text, position)
                && (quiver == null || !word.isVertex() || quiver.vertexAt(text, position) == word.vertex());
    }

    /** How many bits a letter takes in a packed word. */
    public int letterBits() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, letters() - 1));
    }

    public int weight(int letter) {
        return letter < weights.length ? weights[letter] : 1;
    }

    public int block(int letter) {
        return letter < blocks.length ? blocks[letter] : topBlock;
    }

    public boolean hasUnitWeights() {
        return unitWeights;
    }

    /** Whether the last letter in which two words of one degree differ decides between them, and not the first. */
    public boolean tiesRight() {
        return tiesRight;
    }

    /** The letter at this place, counted from the end of the word at which ties are broken. */
    public int decidingLetter(Word word, int place) {
        return word.letters[tiesRight ? word.letters.length - 1 - place : place];
    }

    /** Whether a word of higher degree is always larger; false for elimination orders. */
    public boolean isGraded() {
        return topBlock == 0;
    }

    /** The order on all words in the same letters, with no quiver. A mirrored one compares the reversed words. */
    public MonomialOrder free(boolean mirrored) {
        return new MonomialOrder(weights, blocks, tiesRight != mirrored, null);
    }

    /** The degree order on the same letters. */
    public MonomialOrder graded() {
        return isGraded() ? this : new MonomialOrder(weights, new int[weights.length], tiesRight, quiver);
    }

    public int degree(Word word) {
        return degree(word, 0, word.length());
    }

    public int degree(Word word, int from, int to) {
        if (unitWeights) {
            return to - from;
        }
        int degree = 0;
        for (int i = from; i < to; i++) {
            degree = Math.addExact(degree, weight(word.letters[i]));
        }
        return degree;
    }

    @Override
    public int compare(Word a, Word b) {
        for (int block = topBlock; block > 0; block--) {
            int difference = degreeInBlock(a, block) - degreeInBlock(b, block);
            if (difference != 0) {
                return difference;
            }
        }
        int difference = a.isEmpty() && b.isEmpty() ? a.vertex() - b.vertex() : degree(a) - degree(b);
        return difference != 0 ? difference : tiesRight ? compareFromRight(a, b) : Arrays.compare(a.letters, b.letters);
    }

    /** Of two words of one degree, neither ends with the other. */
    private int compareFromRight(Word a, Word b) {
        int difference = 0;
        for (int place = 0; difference == 0 && place < a.length(); place++) {
            difference = decidingLetter(a, place) - decidingLetter(b, place);
        }
        return difference;
    }

    private int degreeInBlock(Word word, int block) {
        int degree = 0;
        for (int letter : word.letters) {
            degree += block(letter) == block ? weight(letter) : 0;
        }
        return degree;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof MonomialOrder other
                && tiesRight == other.tiesRight
                && Objects.equals(quiver, other.quiver)
                && Arrays.equals(weights, other.weights)
                && Arrays.equals(blocks, other.blocks);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(weights) + Arrays.hashCode(blocks);
    }
}
