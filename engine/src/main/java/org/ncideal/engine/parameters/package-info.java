/**
 * Commutative polynomials in the parameters, over ZZ or GF(p). They are the numerators and denominators of rational
 * functions, and of rows of them.
 *
 * <p>Start at {@link Multivariate}. Its products and quotients are worked out in {@link DenseSums}, or in {@link
 * SparseSums} where few of the possible monomials occur. What makes fractions slow is cancelling them, and there are two
 * ways to that. {@link CommonFactor} is the gcd of any two polynomials. {@link Factored} avoids gcds by keeping a
 * denominator as a product of {@link KnownFactors}. Both look at an {@link Image} modulo a prime first, but only an exact
 * division ever cancels anything.
 *
 * <p>Factoring, and the gcds that have no shortcut, are left to the Rings library, behind {@link Library}.
 */
@NullMarked
package org.ncideal.engine.parameters;

import org.jspecify.annotations.NullMarked;
