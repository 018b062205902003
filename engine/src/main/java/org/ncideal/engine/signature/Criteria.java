package org.ncideal.engine.signature;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Statistics.Criterion;

/** Recognises pairs whose reduction would add nothing. */
final class Criteria {
    private final Elements elements;
    private final SignatureIndex signatures = new SignatureIndex();
    private final SignatureIndex syzygies = new SignatureIndex();
    private final IntArrayList divisors = new IntArrayList();

    Criteria(Elements elements) {
        this.elements = elements;
    }

    void elementAdded(int id) {
        signatures.add(elements.signature(id), id);
    }

    void syzygyFound(ModuleTerm signature) {
        syzygies.add(signature, 0);
    }

    /** The criterion that discards the pair, if any. All smaller signatures must have been handled. */
    @Nullable
    Criterion discard(SPair pair) {
        ModuleTerm signature = pair.signature();
        if (syzygies.anyDivisor(signature, (id, from) -> true)) {
            return Criterion.SYZYGY;
        }
        divisors.clear();
        boolean singular = signatures.anyDivisor(signature, (id, from) -> {
            divisors.add(id);
            divisors.add(from);
            return elements.signature(id).word().length() == signature.word().length();
        });
        if (singular) {
            return Criterion.SINGULAR;
        }
        if (isTrivialSyzygy(signature)) {
            return Criterion.F5;
        }
        return isCovered(pair) ? Criterion.COVER : null;
    }

    /** Whether a multiple of some element has the pair's signature and a smaller leading word. */
    private boolean isCovered(SPair pair) {
        Word word = pair.signature().word();
        for (int i = 0; i < divisors.size(); i += 2) {
            int id = divisors.getInt(i);
            int from = divisors.getInt(i + 1);
            Word right = word.from(from + elements.signature(id).word().length());
            Word multiple = elements.leadingWord(id).between(word.prefix(from), right);
            if (elements.ideal.algebra().order().compare(multiple, pair.word()) < 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * The F5 criterion. One side of the trivial syzygy is an element whose signature divides this one, and the other
     * has its leading word in what remains. One scan of the signature's word finds those, so no pairs are tried.
     */
    private boolean isTrivialSyzygy(ModuleTerm signature) {
        Word word = signature.word();
        return elements.rules.index().occurrences(word, (other, start) -> {
            int end = start + elements.leadingWord(other).length();
            for (int i = 0; i < divisors.size(); i += 2) {
                int id = divisors.getInt(i);
                int from = divisors.getInt(i + 1);
                int to = from + elements.signature(id).word().length();
                if ((start >= to && compareSides(id, word.slice(to, start), other) > 0)
                        || (end <= from && compareSides(other, word.slice(end, from), id) < 0)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Compares {@code sig(g)*m*lm(h)} with {@code lm(g)*m*sig(h)}. */
    private int compareSides(int g, Word m, int h) {
        return elements.order.compare(
                elements.signature(g).between(Word.EMPTY, m.times(elements.leadingWord(h))),
                elements.signature(h).between(elements.leadingWord(g).times(m), Word.EMPTY));
    }
}
