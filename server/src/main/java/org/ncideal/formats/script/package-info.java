/**
 * Runs the declarative part of a script of GAP or Macaulay2: integers, lists, loops and functions, and polynomials as
 * they are written. Start with {@link org.ncideal.formats.script.Interpreter}.
 *
 * <p>The two languages differ in their syntax and their libraries. So each has a parser that makes {@code Node}s, and a
 * {@code Language} with its functions, its own operators and its algebras. Each statement meets one of three ends.
 *
 * <ul>
 *   <li>It is <em>understood</em>: {@code Add(rels, a*b);} appends a relation.
 *   <li>It only asks or prints, as in {@code n := Size(G);}. The result is {@code Value.Unknown}, and so is all that is
 *       made from it. What runs under a condition on such a value is looked through by {@code Skipping}. The statement
 *       was <em>irrelevant</em> if the computed ideal is still known. Otherwise the script is refused at this line.
 *   <li>Anything else, such as {@code Read("more.g");}, could change everything, and is <em>refused</em> at once.
 * </ul>
 *
 * <p>The script is assumed to run without errors. {@code Computations} decides which ideal it is about.
 */
package org.ncideal.formats.script;
