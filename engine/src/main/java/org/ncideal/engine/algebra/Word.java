package org.ncideal.engine.algebra;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable product of letters. A letter is the rank of its variable, 0 being the smallest.
 *
 * <p>In a path algebra, the idempotent of a vertex is a word without letters that remembers the vertex. It vanishes into
 * any product with a letter. Whether a product composes is for the {@link Quiver} to say.
 */
public final class Word {
    /** The {@link #vertex} of every word that is no idempotent. */
    public static final int ANYWHERE = -1;

    public static final Word EMPTY = new Word(new int[0]);

    final int[] letters;
    private final int vertex;
    private int hash;

    private Word(int[] letters) {
        this(letters, ANYWHERE);
    }

    private Word(int[] letters, int vertex) {
        this.letters = letters;
        this.vertex = vertex;
    }

    /** The path that stays at a vertex. */
    public static Word at(int vertex) {
        return new Word(EMPTY.letters, vertex);
    }

    public int vertex() {
        return vertex;
    }

    public boolean isVertex() {
        return vertex != ANYWHERE;
    }

    /** Takes the array over: the caller must not change it afterwards. */
    public static Word of(int... letters) {
        return new Word(letters);
    }

    public int length() {
        return letters.length;
    }

    public boolean isEmpty() {
        return letters.length == 0;
    }

    public int letter(int position) {
        return letters[position];
    }

    public IntStream letters() {
        return Arrays.stream(letters);
    }

    public Word slice(int from, int to) {
        if (from == to) {
            return EMPTY;
        }
        return to - from == letters.length ? this : new Word(Arrays.copyOfRange(letters, from, to));
    }

    public Word prefix(int length) {
        return slice(0, length);
    }

    public Word from(int position) {
        return slice(position, letters.length);
    }

    public Word times(Word right) {
        return isEmpty() && !right.isEmpty() ? right : between(EMPTY, right);
    }

    /** The product {@code left * this * right}. */
    public Word between(Word left, Word right) {
        if (left.isEmpty() && right.isEmpty()) {
            return !isEmpty() || isVertex() ? this : left.isVertex() ? left : right;
        }
        int[] product = Arrays.copyOf(left.letters, left.length() + length() + right.length());
        System.arraycopy(letters, 0, product, left.length(), length());
        System.arraycopy(right.letters, 0, product, left.length() + length(), right.length());
        return new Word(product);
    }

    /** This word with the letters from {@code from} to {@code to} replaced by another word. */
    public Word replace(int from, int to, Word inner) {
        if (to - from == letters.length) {
            return inner;
        }
        int[] result = Arrays.copyOf(letters, length() - (to - from) + inner.length());
        System.arraycopy(inner.letters, 0, result, from, inner.length());
        System.arraycopy(letters, to, result, from + inner.length(), length() - to);
        return new Word(result);
    }

    public Word reversed() {
        int[] reversed = new int[letters.length];
        for (int i = 0; i < letters.length; i++) {
            reversed[i] = letters[letters.length - 1 - i];
        }
        return new Word(reversed, vertex);
    }

    public Word map(IntUnaryOperator renaming) {
        int[] renamed = new int[letters.length];
        Arrays.setAll(renamed, i -> renaming.applyAsInt(letters[i]));
        return new Word(renamed, vertex);
    }

    public boolean occursAt(Word text, int position) {
        return position >= 0
                && position + length() <= text.length()
                && Arrays.equals(letters, 0, length(), text.letters, position, position + length());
    }

    public boolean occursIn(Word text) {
        for (int position = 0; position + length() <= text.length(); position++) {
            if ((isEmpty() || text.letters[position] == letters[0]) && occursAt(text, position)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Word other && vertex == other.vertex && Arrays.equals(letters, other.letters);
    }

    @Override
    public int hashCode() {
        int h = hash;
        if (h == 0) {
            h = vertex - ANYWHERE;
            // Letters are tiny numbers, so a small multiplier such as 31 would make many words collide.
            for (int letter : letters) {
                h = Integer.rotateLeft((h + letter + 1) * 0x9E3779B1, 13);
            }
            hash = h;
        }
        return h;
    }

    @Override
    public String toString() {
        return isVertex() ? "e" + vertex : Arrays.toString(letters);
    }
}
