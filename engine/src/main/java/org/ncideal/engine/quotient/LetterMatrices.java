package org.ncideal.engine.quotient;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * How each letter acts on the normal words, where those are finitely many: from the left on a left module, and else from
 * the right.
 *
 * <p>If every generator of the ideal acts as 0, the words span a module in which they are independent. So they are a
 * basis of the quotient even if the Gröbner basis is not complete, as when a coset enumeration closes.
 */
public final class LetterMatrices {
    private final Basis basis;
    private final Algebra algebra;
    private final boolean left;
    private final List<Word> words;

    /** For each word, its product with each letter that does not give 0. */
    private final Map<Word, Map<Integer, Polynomial>> products = new HashMap<>();

    private LetterMatrices(Basis basis, Cancellation cancellation) {
        Markers markers = basis.ideal().algebra().markers();
        this.basis = basis;
        this.algebra = basis.ideal().algebra();
        this.left = markers != null && markers.side() == Markers.Side.LEFT;
        this.words = basis.normalWords(cancellation).first(Integer.MAX_VALUE, Ideal.UNBOUNDED, cancellation);
        RuleSet rules = basis.rules(cancellation);
        Reducer reducer = new Reducer(algebra);
        List<Integer> letters = algebra.variables();
        for (Word word : words) {
            Map<Integer, Polynomial> row = new HashMap<>();
            for (int letter : letters) {
                Polynomial product = reducer.reduce(
                        times(algebra.word(word), Word.of(letter)), rules, Reducer.Trace.NONE, cancellation);
                if (!product.isZero()) {
                    row.put(letter, product);
                }
            }
            products.put(word, row);
        }
    }

    /** The basis leaves finitely many normal words. Empty unless the matrices satisfy all the generators. */
    public static Optional<LetterMatrices> of(Basis basis, Cancellation cancellation) {
        LetterMatrices matrices = new LetterMatrices(basis, cancellation);
        return basis.ideal().generators().stream().allMatch(f -> matrices.satisfy(f, cancellation))
                ? Optional.of(matrices)
                : Optional.empty();
    }

    public List<Word> words() {
        return words;
    }

    /**
     * One row of a letter's matrix. The product with a word is the word's column for a left module, and else its row. So
     * the matrices multiply as the letters do.
     */
    public List<Scalar> row(int letter, int row) {
        return words.stream()
                .map(word -> left
                        ? product(word, letter).coefficientOf(words.get(row))
                        : product(words.get(row), letter).coefficientOf(word))
                .toList();
    }

    private Polynomial product(Word word, int letter) {
        return requireNonNull(products.get(word)).getOrDefault(letter, algebra.zero());
    }

    private Polynomial times(Polynomial vector, Word word) {
        return left ? vector.between(word, Word.EMPTY) : vector.between(Word.EMPTY, word);
    }

    /** A generator of a one-sided ideal has to kill the module's generator, and any other every word. */
    private boolean satisfy(Polynomial generator, Cancellation cancellation) {
        Markers markers = algebra.markers();
        if (markers != null && markers.marks(generator)) {
            return kills(
                    generator,
                    basis.normalForm(markers.mark(algebra.one()), cancellation).polynomial(),
                    cancellation);
        }
        return words.stream().allMatch(word -> kills(generator, algebra.word(word), cancellation));
    }

    private boolean kills(Polynomial generator, Polynomial vector, Cancellation cancellation) {
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        for (int i = 0; i < generator.size(); i++) {
            Word word = algebra.unmarked(generator.word(i));
            Polynomial image = word.isEmpty() ? times(vector, word) : vector;
            for (int step = 0; step < word.length() && !image.isZero(); step++) {
                image = apply(word.letter(left ? word.length() - 1 - step : step), image, cancellation);
            }
            sum.add(generator.coefficient(i), Word.EMPTY, image, Word.EMPTY, cancellation);
        }
        return sum.polynomial().isZero();
    }

    private Polynomial apply(int letter, Polynomial vector, Cancellation cancellation) {
        cancellation.poll();
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        for (int i = 0; i < vector.size(); i++) {
            sum.add(vector.coefficient(i), Word.EMPTY, product(vector.word(i), letter), Word.EMPTY, cancellation);
        }
        return sum.polynomial();
    }
}
