/**
 * Linear algebra on a Macaulay matrix, whose rows are multiples of polynomials and whose columns are words. It serves
 * reductions in which each row may use other pivots, as with signatures. There a word has no one normal form, so the
 * tables cannot be used. This package knows nothing of signatures.
 *
 * <p>Start at {@link RowReducer}. Words are {@linkplain Packing packed} into longs and numbered by {@link Columns}. A
 * {@link Frontier} says which column is next, and an {@link Accumulator} does the arithmetic of the field. All of it is
 * exact. A new hot loop needs a line in {@code jvm/kernels.options}.
 */
@NullMarked
package org.ncideal.engine.macaulay;

import org.jspecify.annotations.NullMarked;
