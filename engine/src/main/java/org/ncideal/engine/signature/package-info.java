/**
 * Signature Gröbner bases, syzygies and cofactors. "The paper" is Clemens Hofstadler and Thibaut Verron, <i>Signature
 * Gröbner bases, bases of syzygies and cofactor reconstruction in the free algebra</i>, and the numbers of algorithms,
 * definitions and theorems are its own.
 *
 * <p>A label such as {@code x*@1 - @2*y} says how a polynomial is made of the generators, and a syzygy is a label of 0.
 * The signature is the label's largest term (Definition 8). A reduction is regular if the multiple that it subtracts
 * has a smaller signature, so the signature stays the same. By handling signatures in ascending order, a run can
 * foresee most reductions to 0 without ever holding a label.
 *
 * <p>Read {@link LabelledGB} first, which keeps whole labels, and then {@link SigGB}, which takes its pairs from a
 * {@link PairQueue} and tests them with the {@link Criteria}. Both give a {@link SignatureBasis}, with the same
 * elements wherever it is exact. {@link Reconstruction} finds a label when one is asked for. Signature runs ignore
 * elimination blocks, and use the degree order.
 *
 * <p>{@link BatchedSigGB} is the fast way to the same result, and the one that users get. It reduces all pairs of a
 * stage together, in {@link Block}s. The tests hold it against the plain run.
 */
package org.ncideal.engine.signature;
