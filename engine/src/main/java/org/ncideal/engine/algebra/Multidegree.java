package org.ncideal.engine.algebra;

import it.unimi.dsi.fastutil.HashCommon;

/** How often each letter occurs in a word, as a hash. It only schedules work, so a collision does no harm. */
public final class Multidegree {
    private Multidegree() {}

    /** That of a product is the sum. */
    public static long of(Word word) {
        return of(word, word.length());
    }

    /** That of a prefix. */
    public static long of(Word word, int length) {
        long hash = 0;
        for (int i = 0; i < length; i++) {
            hash += HashCommon.murmurHash3(word.letter(i) + 1L);
        }
        return hash;
    }

    /** Whether the generators are homogeneous in each letter. Different multidegrees then share no words. */
    public static boolean grades(Ideal ideal) {
        return ideal.generators().stream()
                .allMatch(f ->
                        f.words().stream().mapToLong(Multidegree::of).distinct().count() <= 1);
    }
}
