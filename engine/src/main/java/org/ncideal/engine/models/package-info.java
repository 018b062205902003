/**
 * Explicit matrices that satisfy a statement's assumptions, and counterexamples among them. Start at {@link
 * org.ncideal.engine.models.CounterexampleSearch}.
 *
 * <p>A {@code Plan} puts the variables in an order, and says what can be solved, computed and tested after each. The
 * {@code Sampler} walks along a plan: it draws each matrix from the solutions of the equations that are linear in it
 * ({@code LinearSystem}), gives it one of the {@code Shapes}, and backs up where a test fails. The {@code Shrinker} makes
 * a counterexample smaller.
 *
 * <p>All that may guess. Only {@link org.ncideal.engine.models.Counterexample} concludes, and it has its own arithmetic.
 */
@NullMarked
package org.ncideal.engine.models;

import org.jspecify.annotations.NullMarked;
