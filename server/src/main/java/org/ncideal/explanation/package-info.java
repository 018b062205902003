/**
 * A checked proof as a person reads it: the assumptions that it uses, lemmas, and chains of equalities. The panel, the
 * LaTeX export and {@code prove --explain} all show the same one.
 *
 * <p>{@link Explanation} arranges a report's proof, and {@link Passages} sets each piece of it in text or in TeX.
 */
@NullMarked
package org.ncideal.explanation;

import org.jspecify.annotations.NullMarked;
