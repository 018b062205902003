/**
 * Proofs that need more than membership in an ideal: witnesses, and the {@linkplain org.ncideal.engine.rules.Rule rules}
 * that hold for matrices. docs/algorithms.md says why each rule is sound.
 *
 * <p>This package is the checker. A {@link org.ncideal.engine.rules.Fact} is one checked step, and an {@link
 * org.ncideal.engine.rules.Argument} is a goal with its witnesses and the facts that it needs. The search for them is in
 * {@code reasoning}, of which nothing here knows.
 */
@NullMarked
package org.ncideal.engine.rules;

import org.jspecify.annotations.NullMarked;
