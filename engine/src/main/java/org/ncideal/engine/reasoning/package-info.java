/**
 * The search for witnesses, and for uses of the rules about matrices. Start at {@link
 * org.ncideal.engine.reasoning.Reasoner}. Everything here may guess, since each step goes to the checker in {@code rules}.
 *
 * <p>An {@code Attempt} takes turns between completing a {@code Theory}, trying its goals, and adding what the rules give.
 *
 * <ul>
 *   <li>{@code Witnesses} solves for the unknowns of a goal, with {@code Span} and {@code Division}.
 *   <li>{@code Suspects} lists maps that look like 0, from the goals and from the {@code Evidence} of random models.
 *   <li>{@code SumsOfSquares} looks for a sum of their squares that is 0, or has the trace 0 by {@code Traces}. That is a
 *       semidefinite program: {@code Gram} poses it exactly, and {@code Barrier} solves it in floating point.
 *   <li>{@code OneSidedInverses} looks for square maps with an inverse on one side.
 * </ul>
 */
@NullMarked
package org.ncideal.engine.reasoning;

import org.jspecify.annotations.NullMarked;
