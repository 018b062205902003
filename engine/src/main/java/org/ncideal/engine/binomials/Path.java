package org.ncideal.engine.binomials;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Lemma;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** The rules that rewrite a word in turn, each with the position of its left side in the word as it then is. */
final class Path {
    private final List<TracedRule> rules = new ArrayList<>();
    private final IntArrayList positions = new IntArrayList();

    /** One step, by a rule whose left side is the whole word. */
    static Path of(TracedRule rule) {
        Path path = new Path();
        path.add(rule, 0);
        return path;
    }

    void add(TracedRule rule, int position) {
        rules.add(rule);
        positions.add(position);
    }

    Stream<Lemma> lemmas() {
        return rules.stream().map(TracedRule::lemma);
    }

    /** Adds terms whose sum is {@code factor * word} minus what that is rewritten to, and returns the latter. */
    Polynomial replay(Algebra algebra, Scalar factor, Word word, List<Lemma.Use> uses, Cancellation cancellation) {
        Scalar coefficient = factor;
        Word current = word;
        for (int i = 0; i < rules.size(); i++) {
            cancellation.poll();
            TracedRule rule = rules.get(i);
            int from = positions.getInt(i);
            int to = from + rule.left().length();
            uses.add(new Lemma.Use(coefficient, current.prefix(from), rule.lemma(), current.from(to)));
            coefficient = coefficient.times(rule.factor());
            current = current.replace(from, to, rule.right());
        }
        return algebra.term(coefficient, current);
    }
}
