/**
 * Polynomials as rewriting rules: the parts that the algorithms for bases share.
 *
 * <p>A monic polynomial such as {@code y*x - x*y} is a rule that replaces its leading word {@code y*x}, wherever that
 * occurs, by {@code x*y}. A {@link RuleSet} numbers such rules, and finds their leading words with a {@link WordIndex}.
 * A {@link Reducer} applies them until none is left (Definition 4 of the paper cited in {@link
 * org.ncideal.engine.signature}). A word that two rules can rewrite is an {@link Overlap}, and {@link Ambiguities}
 * queues those by degree. A {@link Completion} adds rules until both ways of rewriting each such word lead to the same
 * result. For a proof, it also notes in a {@link Ledger} how each rule came about.
 *
 * <p>The classes with state serve one thread, and even a search in an index writes to it. Only a {@linkplain
 * RuleSet#frozen frozen} rule set may be shared. Start at {@link Reducer}.
 */
package org.ncideal.engine.rewriting;
