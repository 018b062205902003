/**
 * What a basis tells about its quotient beyond the size: the {@link Centre}, whether a relation holds among some
 * elements ({@link Evaluation}), and the {@link BettiTable}.
 *
 * <p>The first two only say which polynomials have to lie in the ideal. The checker in {@code proof} concludes that they
 * do.
 */
@NullMarked
package org.ncideal.engine.structure;

import org.jspecify.annotations.NullMarked;
