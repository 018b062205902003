/**
 * Proofs that a polynomial lies in an ideal. Start at {@link Theorem}, the checker: nothing is proved unless it has
 * multiplied the certificate out, so a fault in the rest of this package cannot make a false claim true.
 *
 * <p>A certificate is a module element that the bar map sends to the polynomial, so a theorem is a labelled polynomial in
 * the sense of Hofstadler and Verron, "Signature Gröbner bases, bases of syzygies and cofactor reconstruction in the free
 * algebra", Section 3. Here it may also cite earlier theorems as lemmas, which can be exponentially shorter.
 *
 * <ul>
 *   <li>{@link Prover} finds theorems by completing the ideal, and expresses a polynomial in chosen letters.
 *   <li>{@link BasisProver} takes the proof of whatever reduces to 0 from the fast completions.
 *   <li>{@link Representation} is the part of long cofactors that a person can read.
 *   <li>{@link Proof} lays a theorem and its lemmas out in steps, to be printed. It gives their provisos and, where that
 *       is small, the certificate in the generators alone.
 *   <li>{@link Shortener} looks for a proof with fewer terms. In the {@code Neighbourhood} of a certificate it tries a
 *       linear program ({@code SmallestNorm}), exchanges by syzygies ({@code SyzygyDescent}) and, for identities between
 *       words, a shortest {@code RewritePath}.
 *   <li>{@link Arrangement} arranges a proof as short lemmas, and {@link Chain} turns each into a chain of equalities.
 * </ul>
 */
@NullMarked
package org.ncideal.engine.proof;

import org.jspecify.annotations.NullMarked;
