/**
 * Coefficients: exact arithmetic, what a division assumed, and printing. Start at {@link Field} and {@link Scalar}.
 *
 * <p>There are four kinds of field: {@code RationalField}, {@code PrimeField}, {@code FunctionField}, which has
 * parameters, and {@link AlgebraicField}, which adjoins a root of a polynomial to any of the four. Other packages ask
 * the field, and never test the class of a scalar. Only the kernels see {@link Rational}, {@link Residue} and {@link
 * RationalFunction}, and only for a field that chooses them. A {@link Point} takes scalars to residues.
 *
 * <p>An answer that was found by dividing holds only where those divisions are possible. A run logs them in {@link
 * Divisors}, and an answer states them as {@link Provisos}.
 *
 * <p>A scalar prints itself as a {@link Formula} in a {@link Notation}, text or TeX. {@link SumWriter} lays out sums of
 * products for scalars and polynomials alike.
 */
@NullMarked
package org.ncideal.engine.scalars;

import org.jspecify.annotations.NullMarked;
