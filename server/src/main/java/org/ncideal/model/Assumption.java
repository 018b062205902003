package org.ncideal.model;

import java.util.List;
import org.ncideal.engine.algebra.Word;
import org.ncideal.grammar.Span;

/**
 * That a hidden thing exists, as it was first written in an ideal or question.
 *
 * @param place in the file
 * @param termOrders for each entry of the arguments, the order in which its terms were written, as far as that is known
 */
record Assumption(Hidden hidden, Span place, List<List<Word>> termOrders) {}
