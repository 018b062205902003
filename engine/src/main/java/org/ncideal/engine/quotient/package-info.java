/**
 * The size of the free algebra modulo an ideal: its dimension, growth and Hilbert series. Start at {@link Quotient}.
 *
 * <p>The words that contain no leading word of a Gröbner basis are a basis of the quotient, as a vector space. They are
 * the paths in a finite automaton, the {@code WordGraph}, so most questions here are about counting paths. {@code Growth}
 * looks at its cycles, {@link HilbertSeries} uses the {@link Recurrence} that the counts obey, and {@link CartanMatrix} sorts
 * the paths by their ends. Only {@link LetterMatrices} looks at coefficients.
 */
@NullMarked
package org.ncideal.engine.quotient;

import org.jspecify.annotations.NullMarked;
