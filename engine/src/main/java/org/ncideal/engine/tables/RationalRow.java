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

    /** Replaces the contents of the planes by some of the numerators. */
    final void read(int from, int size, DigitPlanes block) {
        block.width = 0;
        block.reserve(width(), DigitPlanes.BLOCK);
        for (int place = 0; place < block.width; place++) {
            readDigit(place, from, size, block.planes[place]);
        }
    }

    abstract void readDigit(int place, int from, int size, double[] plane);
}
