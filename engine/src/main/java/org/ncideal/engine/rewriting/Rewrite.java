package org.ncideal.engine.rewriting;

import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;

/** The multiple {@code left * rule * right} of a monic rule, which has the given number among the rules. */
public record Rewrite(Word left, int id, Polynomial rule, Word right) {
    /** The multiple whose leading word is {@code word}, where the rule's leading word starts at the position. */
    public static Rewrite at(Word word, int position, int id, Polynomial rule) {
        return new Rewrite(
                word.prefix(position),
                id,
                rule,
                word.from(position + rule.leadingWord().length()));
    }

    public Word word() {
        return rule.leadingWord().between(left, right);
    }

    public Polynomial polynomial() {
        return rule.between(left, right);
    }

    /** This multiple as a module term, where the rules are numbered from {@code firstIndex}. */
    public ModuleTerm term(int firstIndex) {
        return ModuleTerm.of(left, firstIndex + id, right);
    }
}
