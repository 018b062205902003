package org.ncideal.engine.signature;

import it.unimi.dsi.fastutil.ints.IntArrays;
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

/**
 * The growing basis of a signature run: monic polynomials, each with a signature and no label, numbered in the order of
 * their discovery. It compares the signatures of their multiples, and so says which reductions are regular (Definition
 * 15).
 */
final class SignaturePolynomials {
    // One record of STRIDE ints for each element. The searches read little else, and so stay in the cache.
    private static final int RATIO = 0;
    private static final int LENGTH = 1;
    private static final int TERMS = 2;
    private static final int AGREEMENT = 3; // how many first letters the signature's word shares with the leading word
    private static final int DEPARTURE = 4; // by how much its next letter is larger; 0 if one of them ends there
    private static final int STRIDE = 5;

    final Ideal ideal;
    final ModuleOrder order;
    final RuleSet rules;
    private final List<ModuleTerm> signatures = new ArrayList<>();
    private int[] records = new int[0];

    SignaturePolynomials(Ideal ideal, ModuleOrder order) {
        this.ideal = ideal;
        this.order = order;
        this.rules = new RuleSet(ideal.algebra());
    }

    int add(ModuleTerm signature, Polynomial monic) {
        MonomialOrder words = ideal.algebra().order();
        Word own = signature.word();
        Word leading = monic.leadingWord();
        int shorter = Math.min(own.length(), leading.length());
        int agreement = 0;
        while (agreement < shorter
                && words.decidingLetter(own, agreement) == words.decidingLetter(leading, agreement)) {
            agreement++;
        }
        int start = size() * STRIDE;
        records = IntArrays.grow(records, start + STRIDE);
        records[start + RATIO] = order.level(signature) - monic.degree();
        records[start + LENGTH] = leading.length();
        records[start + TERMS] = monic.size();
        records[start + AGREEMENT] = agreement;
        records[start + DEPARTURE] = agreement < shorter
                ? words.decidingLetter(own, agreement) - words.decidingLetter(leading, agreement)
                : 0;
        signatures.add(signature);
        return rules.add(monic);
    }

    private int get(int id, int field) {
        return records[id * STRIDE + field];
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
        return get(id, TERMS);
    }

    /** That of the leading word. */
    int length(int id) {
        return get(id, LENGTH);
    }

    /**
     * The {@linkplain ModuleOrder#level level} of the signature less the degree of the leading word. All multiples of the element share it, so it settles
     * most comparisons of two multiples with the same leading word.
     */
    int ratio(int id) {
        return get(id, RATIO);
    }

    /** The signature of the multiple of an element whose leading word is {@code word}, at the position. */
    ModuleTerm signatureAt(int id, Word word, int position) {
        ModuleTerm own = signature(id);
        return new ModuleTerm(
                word.replace(position, position + length(id), own.word()), position + own.split(), own.index());
    }

    /** Compares the signatures of the multiples of two elements whose leading word is {@code word}. */
    int compareAt(Word word, int id, int position, int other, int otherPosition) {
        int quickly = compareQuickly(id, position, other, otherPosition);
        return quickly != 0
                ? quickly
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

    /**
     * The same without the word, or 0 if that is not enough. Under {@code top}, the signatures' words come next after
     * the ratios. Both begin like the common leading word, so the first to depart from it decides. Where ties are
     * broken from the right, "first" counts from there.
     */
    int compareQuickly(int id, int position, int other, int otherPosition) {
        if (ratio(id) != ratio(other) || order.kind() != ModuleOrder.Kind.TOP) {
            return ratio(id) - ratio(other);
        }
        int ahead = ideal.algebra().order().tiesRight()
                ? otherPosition + length(other) - position - length(id)
                : position - otherPosition;
        int lead = ahead + get(id, AGREEMENT) - get(other, AGREEMENT);
        return lead < 0 ? get(id, DEPARTURE) : lead > 0 ? -get(other, DEPARTURE) : 0;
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
