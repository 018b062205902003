/**
 * What a file says: its algebra, its ideals as polynomials, and its errors and warnings. Start at
 * {@link org.ncideal.model.Worksheet}. Nothing here computes a basis.
 *
 * <p>A file is read at every keystroke, in this order:
 *
 * <ol>
 *   <li>{@code HeaderReader} makes the {@link org.ncideal.model.Header}, which holds the algebra.
 *   <li>{@code BodyReader} goes through the other statements. Each ideal opens a {@link org.ncideal.model.Section}, and
 *       the questions below it are read by the {@link org.ncideal.model.QuestionReader} that the caller supplies.
 *   <li>For each piece, a {@link org.ncideal.model.Reading} looks its names up in a {@link org.ncideal.model.Scope},
 *       and multiplies it out within the {@link org.ncideal.model.Limits}, checking its types. The result for an unchanged
 *       piece is taken from the version before.
 * </ol>
 *
 * <p>The classes under a reading:
 *
 * <ul>
 *   <li>Expressions: {@code Evaluator}, with {@code Words}, {@code Calls} and {@code Marks}, gives a {@code Block}.
 *       {@code Product}, {@code Tiling}, {@code BlockArithmetic}, {@code Arithmetic} and {@code TypeChecker} do the work.
 *   <li>Statements: {@code Statements} turns each into {@link org.ncideal.model.Condition}s.
 *       {@link org.ncideal.model.Builtin} lists the words.
 *   <li>Families: {@code Indices} runs through them, and {@code Integers} works out subscripts and bounds.
 *   <li>Inverses: {@code Inverses} notes what a piece assumes, {@code HiddenLetters} hands out the letters for the whole
 *       file, and each section's {@code Alphabet} orders and names its own. {@code Citing} does the like for certificates.
 * </ul>
 *
 * <p>Two rules keep a verdict from misleading. Text with an error supports no verdict that the error could change:
 * {@code Doubts} and {@code Fragments} work out what else a broken line may have been. And legal text that was probably
 * meant otherwise gets a warning: see {@link org.ncideal.model.notation}, {@code ScalarGenerators} and
 * {@code ImaginaryParameter}.
 */
package org.ncideal.model;
