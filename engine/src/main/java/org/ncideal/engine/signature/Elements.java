package org.ncideal.engine.signature;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Rewrite;
import org.ncideal.engine.rewriting.RuleSet;

/** The signature polynomials found so far, numbered in the order of their discovery. */
final class Elements {
    final Ideal ideal;
    final ModuleOrder order;
    final RuleSet rules;
    private final List<ModuleTerm> signatures = new ArrayList<>();

    Elements(Ideal ideal, ModuleOrder order) {
        this.ideal = ideal;
        this.order = order;
        this.rules = new RuleSet(ideal.algebra());
    }

    int add(ModuleTerm signature, Polynomial monic) {
        signatures.add(signature);
        return rules.add(monic);
    }

    int size() {
        return signatures.size();
    }

    ModuleTerm signature(int id) {
        return signatures.get(id);
    }

    Word leadingWord(int id) {
        return rules.get(id).leadingWord();
    }

    /** The signature of the multiple of an element whose leading word is {@code word}, at the position. */
    ModuleTerm signatureAt(int id, Word word, int position) {
        return signature(id)
                .between(
                        word.prefix(position),
                        word.from(position + leadingWord(id).length()));
    }

    /** The multiple of the pair's element that has the pair's signature. */
    Rewrite multiple(SPair pair) {
        int position = pair.signature().split() - signature(pair.element()).split();
        return Rewrite.at(pair.word(), position, pair.element(), rules.get(pair.element()));
    }

    /** What is reduced for a pair. The first regular reduction turns it into the S-polynomial. */
    Polynomial start(SPair pair) {
        return pair.isGenerator()
                ? ideal.generators().get(pair.signature().index())
                : multiple(pair).polynomial();
    }

    /** Regular reductions below a signature, by the first {@code count} elements. */
    Reducer.Rules regularBelow(ModuleTerm limit, int count) {
        int level = order.level(limit);
        MonomialOrder words = ideal.algebra().order();
        return word -> {
            int degree = words.degree(word);
            return rules.first(word, (id, position) -> {
                // Levels add up, so most comparisons are settled without building the multiple's signature.
                int excess = order.level(signature(id)) + degree - words.degree(leadingWord(id)) - level;
                return id < count
                        && (excess < 0 || (excess == 0 && order.compare(signatureAt(id, word, position), limit) < 0));
            });
        };
    }

    /** Any reductions by the first {@code count} elements. */
    Reducer.Rules anyBefore(int count) {
        return word -> rules.first(word, (id, position) -> id < count);
    }
}
