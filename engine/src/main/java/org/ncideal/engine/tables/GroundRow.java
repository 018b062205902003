package org.ncideal.engine.tables;

/** A row over a field without algebraic numbers, which may hold the coordinates of a row of {@link CoordinateRows}. */
abstract class GroundRow extends Row {
    GroundRow(int[] words) {
        super(words);
    }

    /** The coefficients of some terms, at least one, on other words. Fractions are not cancelled again. */
    abstract Row part(int[] terms, int[] others);
}
