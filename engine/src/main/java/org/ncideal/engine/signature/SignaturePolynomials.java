package org.ncideal.engine.signature;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Rewrite;
import org.ncideal.engine.rewriting.RuleSet;

/**
 * The growing basis of a signature run: monic polynomials, each with a signature and no label, numbered in the order of
 * their discovery. It compares the signatures of their multiples, and so says which reductions are regular (Definition
 * 15).
 */
final class SignaturePolynomials {
    final Ideal ideal;
    final ModuleOrder order;
    final RuleSet rules;
    private final List<ModuleTerm> signatures = new ArrayList<>();
    private final IntArrayList ratios = new IntArrayList();
    private final IntArrayList lengths = new IntArrayList();
    private final IntArrayList terms = new IntArrayList();

    SignaturePolynomials(Ideal ideal, ModuleOrder order) {
        this.ideal = ideal;
        this.order = order;
        this.rules = new RuleSet(ideal.algebra());
    }

    int add(ModuleTerm signature, Polynomial monic) {
        signatures.add(signature);
        ratios.add(order.level(signature) - monic.degree());
        lengths.add(monic.leadingWord().length());
        terms.add(monic.size());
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

    int terms(int id) {
        return terms.getInt(id);
    }

    /** That of the leading word. */
    int length(int id) {
        return lengths.getInt(id);
    }

    /**
     * The {@linkplain ModuleOrder#level level} of the signature less the degree of the leading word. All multiples of the element share it, so it settles
     * most comparisons of two multiples with the same leading word.
     */
    int ratio(int id) {
        return ratios.getInt(id);
    }

    /** The signature of the multiple of an element whose leading word is {@code word}, at the position. */
    ModuleTerm signatureAt(int id, Word word, int position) {
        ModuleTerm own = signature(id);
        return new ModuleTerm(
                word.replace(position, position + length(id), own.word()), position + own.split(), own.index());
    }

    /** Compares the signatures of the multiples of two elements whose leading word is {@code word}. */
    int compareAt(Word word, int id, int position, int other, int otherPosition) {
        return ratio(id) != ratio(other)
                ? ratio(id) - ratio(other)
                : order.compareInLevel(
                        signature(id),
                        word,
                        position,
                        position + length(id),
                        signature(other),
                        word,
                        otherPosition,
                        otherPosition + length(other));
    }

    /** The multiple of the pair's element that has the pair's signature. */
    Rewrite multiple(SPair pair) {
        return Rewrite.at(pair.word(), position(pair), pair.element(), rules.get(pair.element()));
    }

    /** Where the leading word of the pair's element starts in the pair's word. */
    int position(SPair pair) {
        return pair.signature().split() - signature(pair.element()).split();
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
        return word -> {
            int room = level - ideal.algebra().order().degree(word);
            return rules.first(word, (id, position) -> id < count && isBelow(id, word, position, limit, room));
        };
    }

    /**
     * Whether the multiple of an element whose leading word is {@code word} has a signature below the limit.
     *
     * @param room the level of the limit less the degree of the word
     */
    boolean isBelow(int id, Word word, int position, ModuleTerm limit, int room) {
        return ratio(id) != room
                ? ratio(id) < room
                : order.compareInLevel(signature(id), word, position, position + length(id), limit, Word.EMPTY, 0, 0)
                        < 0;
    }

    /** Any reductions by the first {@code count} elements. */
    Reducer.Rules anyBefore(int count) {
        return word -> rules.first(word, (id, position) -> id < count);
    }
}
