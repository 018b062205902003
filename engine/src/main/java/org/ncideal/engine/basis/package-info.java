/**
 * Reduced Gröbner bases, and the choice of the algorithm that computes one.
 *
 * <p>{@link Algorithm#start} gives a run whose result is a {@link Basis}. Most runs are a {@link DegreeLadder}, which
 * drives a completion one degree at a time: the tables, Knuth-Bendix rounds or {@link Buchberger}. The others go by a
 * {@link SignatureRoute}. {@link Confluence} checks a basis that came from elsewhere. {@link PromisingOrders} guesses
 * in which other orders a slow basis may be quick.
 *
 * <p>A basis may be infinite (Example 6 of the paper cited in {@link org.ncideal.engine.signature}), so a run takes a
 * degree bound, and has a usable result after every step. For the same ideal and bound all algorithms give the same
 * elements and extent, on any number of threads, however often they are stopped. The exception is an inhomogeneous
 * ideal under an elimination order, where only complete bases are sure to agree. Start at {@link DegreeLadder}.
 */
package org.ncideal.engine.basis;
