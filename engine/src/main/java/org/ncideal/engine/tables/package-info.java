/**
 * Completion by tables of normal forms, the fast way to a reduced basis for most ideals.
 *
 * <p>Instead of reducing each S-polynomial step by step, it keeps the normal form of every word that was needed, as a
 * {@link Row} of numbered words. A reduction is then a sum of a few rows, and the remainders of one degree go into an
 * {@link Echelon} form together. Start at {@link TableCompletion}, then read {@link NormalForms} and {@link
 * TableReducer}. {@link WordTable} numbers the words. A run for a proof keeps a {@link RowLemma} with each row. The {@link
 * SyzygyCriterion} spares most reductions to zero, and {@link OrderChange} uses the tables to leave the degree order.
 *
 * <p>The sums are done by a {@link RowArithmetic}. {@link ScalarRows} is the obvious one, for any field. {@link
 * ResidueRows}, {@link RationalRows} and {@link PolynomialRows} are the kernels, and {@link CoordinateRows} carries them
 * over to algebraic numbers. The tests hold each against the obvious one. A new hot loop needs a line in {@code
 * jvm/kernels.options}.
 *
 * <p>The order must be graded, or the ideal homogeneous. All arithmetic is exact, and the result does not depend on the
 * number of threads, although the numbers of the words do.
 */
package org.ncideal.engine.tables;
