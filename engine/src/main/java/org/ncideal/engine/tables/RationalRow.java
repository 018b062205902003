package org.ncideal.engine.tables;

import java.math.BigInteger;

/** A row over QQ: integers over one positive denominator, with no factor common to all. */
abstract class RationalRow extends GroundRow {
    RationalRow(int[] words) {
        super(words);
    }

    abstract BigInteger bigNumerator(int term);

    abstract BigInteger bigDenominator();

    /** No numerator has more {@link Digits} than this. */
    abstract int width();

    /** Adds some consecutive numerators to the planes: the first to the number at the first index, and so on. */
    final void addTo(DigitPlanes block, int from, int size, int[] indexes) {
        for (int place = 0; place < width(); place++) {
            addDigit(place, from, size, indexes, block.planes[place]);
        }
    }

    abstract void addDigit(int place, int from, int size, int[] indexes, double[] plane);
}
