/**
 * Finds out which ideal a Letterplace script of Singular computes. Start with {@link
 * org.ncideal.formats.singular.Interpreter}.
 *
 * <p>The script is run, statement by statement, by an interpreter that knows integers, polynomials as they are
 * written, and ideals as lists of them. Each statement meets one of three ends.
 *
 * <ul>
 *   <li>It is <em>understood</em>: {@code I = I, x*y;} appends a generator.
 *   <li>It is known to change nothing but the names that it assigns to, as in {@code poly f = reduce(g, G);}. Those
 *       names become {@code Value.Unknown}, and so does all that is made from them. The statement was
 *       <em>irrelevant</em> if the computed ideal is still known. Otherwise the script is refused at this line.
 *   <li>Anything else, such as {@code execute(s);}, could change everything, and is <em>refused</em> at once.
 * </ul>
 *
 * <p>{@code Scanner} and {@code Parser} make statements. {@code Interpreter} runs them on the {@code Names}, with
 * {@code ScriptEvaluator} for expressions and {@code Whitelist} for what is harmless. {@code ComputedIdeal} turns the last
 * computed ideal into a {@link org.ncideal.formats.presentation.Presentation}. Where the manual is silent, the rules are
 * those of Singular 4.3.1, which {@code SingularAgreementTest} runs on generated scripts.
 */
package org.ncideal.formats.singular;
