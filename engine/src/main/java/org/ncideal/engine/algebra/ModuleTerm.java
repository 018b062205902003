package org.ncideal.engine.algebra;

import org.jspecify.annotations.Nullable;

/**
 * The monomial {@code a*@i*b} of the free bimodule. A signature is one of these.
 *
 * @param word the product {@code a*b}
 * @param split the length of {@code a}
 * @param index the {@code i}, counted from 0: a generator or, past the generators, a lemma
 */
public record ModuleTerm(Word word, int split, int index) {
    /** A generator has its own ends, so a vertex beside it says nothing. */
    public ModuleTerm {
        word = word.isVertex() ? Word.EMPTY : word;
    }

    public static ModuleTerm unit(int index) {
        return new ModuleTerm(Word.EMPTY, 0, index);
    }

    public static ModuleTerm of(Word left, int index, Word right) {
        return new ModuleTerm(left.times(right), left.length(), index);
    }

    public Word left() {
        return word.prefix(split);
    }

    public Word right() {
        return word.from(split);
    }

    /** The product {@code left * this * right}. */
    public ModuleTerm between(Word left, Word right) {
        return new ModuleTerm(word.between(left, right), left.length() + split, index);
    }

    public ModuleTerm withIndex(int other) {
        return new ModuleTerm(word, split, other);
    }

    @Override
    public int hashCode() {
        return word.hashCode() + 0x61C88647 * split + 0x2545F491 * index;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ModuleTerm other
                && split == other.split
                && index == other.index
                && word.equals(other.word);
    }
}
