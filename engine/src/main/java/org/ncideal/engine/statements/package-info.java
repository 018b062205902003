/**
 * A statement about linear maps, as plain data: what is assumed, in a {@link org.ncideal.engine.statements.Setting}, and
 * what is claimed, in a {@link org.ncideal.engine.statements.Goal}.
 *
 * <p>An ideal knows only polynomials. Here each letter and each equation also has its spaces, and a letter such as
 * {@code (A*B)^+} has its definition. The package {@code rules} proves such statements, and {@code models} refutes them.
 */
@NullMarked
package org.ncideal.engine.statements;

import org.jspecify.annotations.NullMarked;
