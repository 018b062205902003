package org.ncideal.engine.signature;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Statistics.Criterion;
import org.ncideal.engine.rewriting.WordIndex;

/**
 * Recognises, from its signature and leading word alone, a pair whose reduction would add nothing.
 *
 * <ul>
 *   <li>Syzygy criterion (Proposition 47): the signature is a multiple of a known syzygy's.
 *   <li>Singular criterion (Corollary 50): an element already has the signature.
 *   <li>F5 criterion (Corollary 48): the signature is a multiple of a {@linkplain TrivialSyzygies trivial syzygy}'s.
 *   <li>Cover criterion: a multiple of an element has the signature and a smaller leading word. It is from Hofstadler
 *       and Verron, <i>Signature Gröbner bases in free algebras over rings</i>, ISSAC 2023.
 * </ul>
 *
 * <p>All four start from the stored signatures that divide the pair's, which one walk of a {@link SignatureIndex}
 * finds.
 */
final class Criteria {
    /** In place of an element's id, for the signature of a syzygy. */
    private static final int SYZYGY = -2;

    private final SignaturePolynomials elements;

    private final SignatureIndex signatures;
    /** Each element whose signature divides the one under test, then where that starts and ends in its word. */
    private final IntArrayList divisors = new IntArrayList();

    Criteria(SignaturePolynomials elements) {
        this(
                elements,
                new SignatureIndex(
                        elements.ideal.generators().size(),
                        elements.ideal.algebra().letters()));
    }

    private Criteria(SignaturePolynomials elements, SignatureIndex signatures) {
        this.elements = elements;
        this.signatures = signatures;
    }

    /** The same criteria for another thread. The index of the leading words must be frozen while both are used. */
    Criteria fork() {
        return new Criteria(elements, signatures);
    }

    void elementAdded(int id) {
        signatures.add(elements.signature(id), id);
    }

    void syzygyFound(ModuleTerm signature) {
        signatures.add(signature, SYZYGY);
    }

    /** The criterion that discards the pair, if any. All smaller signatures must have been handled. */
    @Nullable
    Criterion discard(SPair pair) {
        ModuleTerm signature = pair.signature();
        divisors.clear();
        if (signatures.anyDivisor(signature, this::note)) {
            return Criterion.SYZYGY;
        }
        // The whole signature is the last divisor to be visited.
        boolean singular = !divisors.isEmpty()
                && divisors.peekInt(0) - divisors.peekInt(1) == signature.word().length();
        if (singular) {
            return Criterion.SINGULAR;
        }
        if (!pair.isGenerator() && isTrivialSyzygy(pair)) {
            return Criterion.F5;
        }
        return isCovered(pair) ? Criterion.COVER : null;
    }

    private boolean note(int id, int from, int to) {
        divisors.push(id);
        divisors.push(from);
        divisors.push(to);
        return id == SYZYGY;
    }

    /** Whether a multiple of some element has the pair's signature and a smaller leading word. */
    private boolean isCovered(SPair pair) {
        for (int i = 0; i < divisors.size(); i += 3) {
            int id = divisors.getInt(i);
            if (id == pair.element() || elements.ratio(id) < elements.ratio(pair.element())) {
                continue;
            }
            Word multiple = pair.signature()
                    .word()
                    .replace(divisors.getInt(i + 1), divisors.getInt(i + 2), elements.leadingWord(id));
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
    private boolean isTrivialSyzygy(SPair pair) {
        ModuleTerm signature = pair.signature();
        ModuleTerm own = elements.signature(pair.element());
        int length = signature.word().length();
        int ownFrom = signature.split() - own.split();
        int ownTo = ownFrom + own.word().length();
        // The element's own signature passed this test, so one of the two sides must reach beyond that.
        boolean foreign = false;
        int leftEnd = 0;
        int rightStart = length;
        for (int i = 0; i < divisors.size(); i += 3) {
            foreign |= divisors.getInt(i + 1) < ownFrom || divisors.getInt(i + 2) > ownTo;
            leftEnd = Math.max(leftEnd, divisors.getInt(i + 1));
            rightStart = Math.min(rightStart, divisors.getInt(i + 2));
        }
        WordIndex index = elements.rules.index();
        WordIndex.Visitor test = (other, start) -> isSmallerSide(other, start, signature);
        return ((foreign || ownTo < length) && index.occurrences(signature.word(), rightStart, length, test))
                || ((foreign || ownFrom > 0) && index.occurrences(signature.word(), 0, leftEnd, test));
    }

    /** Whether a leading word in the signature's word lies clear of some divisor, and is the smaller side of their syzygy. */
    private boolean isSmallerSide(int other, int start, ModuleTerm signature) {
        int end = start + elements.length(other);
        // The later divisors tend to have the larger ratios.
        for (int i = divisors.size() - 3; i >= 0; i -= 3) {
            int id = divisors.getInt(i);
            int from = divisors.getInt(i + 1);
            int to = divisors.getInt(i + 2);
            if ((start >= to || end <= from) && elements.ratio(id) >= elements.ratio(other)) {
                Word leading = elements.leadingWord(id);
                int position = start >= to ? start - (to - from) + leading.length() : start;
                if (elements.ratio(id) > elements.ratio(other)
                        || elements.compareAt(signature.word().replace(from, to, leading), id, from, other, position)
                                > 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
