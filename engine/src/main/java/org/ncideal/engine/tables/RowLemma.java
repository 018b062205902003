package org.ncideal.engine.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Lemma;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.tables.TableReducer.Side;

/**
 * That a word equals a row modulo the ideal, or that the row is 0 if it has no such word. Its polynomial is the word
 * minus the row. The tables make a row in three ways, and each has a subclass.
 */
abstract class RowLemma implements Lemma {
    /** In place of a word, for a row that lies in the ideal. */
    static final int NO_WORD = -1;

    final RowReader reader;
    final int word;
    final Row row;

    private volatile Scalar @Nullable [] negated;
    private volatile @Nullable Polynomial polynomial;

    /** One row can stand for many words, so the lemma gets a copy of its own, which shares the arrays. */
    private RowLemma(RowReader reader, int word, Row row) {
        this.reader = reader;
        this.word = word;
        this.row = row.withWords(row.words);
    }

    static RowLemma of(Row row) {
        return requireNonNull(row.lemma);
    }

    private Row attached() {
        row.lemma = this;
        return row;
    }

    /** The row of a polynomial that has a lemma already. */
    static Row member(RowReader reader, Row row, Lemma member) {
        RowLemma lemma = new RowLemma(reader, NO_WORD, row) {
            @Override
            public List<Use> uses(Cancellation cancellation) {
                return List.of(Use.of(reader.algebra.field().one().negate(), member));
            }

            @Override
            public List<Lemma> premises() {
                return List.of(member);
            }
        };
        return lemma.attached();
    }

    /** What the leading word of a row equals, if the row is 0. */
    static Row solved(Row zero, int word, Row solution) {
        RowLemma equation = of(zero);
        RowLemma lemma = new RowLemma(equation.reader, word, solution) {
            @Override
            public List<Use> uses(Cancellation cancellation) {
                return List.of(Use.of(
                        equation.polynomial(cancellation).leadingCoefficient().inverse(cancellation), equation));
            }

            @Override
            public List<Lemma> premises() {
                return List.of(equation);
            }
        };
        return lemma.attached();
    }

    /**
     * The source times a letter, with some terms replaced by what they equal. A source without a lemma is a difference
     * of one word and itself.
     *
     * @param replacements for each term of the source, its row or null
     */
    static Row substituted(RowReader reader, Row source, Side side, int letter, @Nullable Row[] replacements, Row sum) {
        int word = source.lemma == null ? NO_WORD : source.lemma.word;
        if (side != Side.NEITHER) {
            word = side == Side.LEFT ? reader.table.prepend(letter, word) : reader.table.append(word, letter);
        }
        RowLemma lemma =
                new Substituted(reader, word, sum, source, side, letter, Arrays.copyOf(replacements, source.size()));
        return lemma.attached();
    }

    private static final class Substituted extends RowLemma {
        private final Row source;
        private final Side side;
        private final int letter;
        private final @Nullable Row[] replacements;

        Substituted(
                RowReader reader, int word, Row sum, Row source, Side side, int letter, @Nullable Row[] replacements) {
            super(reader, word, sum);
            this.source = source;
            this.side = side;
            this.letter = letter;
            this.replacements = replacements;
        }

        @Override
        public List<Use> uses(Cancellation cancellation) {
            List<Use> uses = new ArrayList<>();
            RowLemma origin = source.lemma;
            if (origin != null) {
                uses.add(new Use(
                        reader.algebra.field().one(),
                        side == Side.LEFT ? Word.of(letter) : Word.EMPTY,
                        origin,
                        side == Side.RIGHT ? Word.of(letter) : Word.EMPTY));
            }
            Scalar[] weights = origin == null ? reader.negated(source, cancellation) : origin.negated(cancellation);
            for (int i = 0; i < weights.length; i++) {
                Row replacement = replacements[i];
                if (replacement != null) {
                    uses.add(Use.of(weights[i].negate(), of(replacement)));
                }
            }
            return uses;
        }

        @Override
        public List<Lemma> premises() {
            List<Lemma> premises = new ArrayList<>();
            if (source.lemma != null) {
                premises.add(source.lemma);
            }
            for (Row replacement : replacements) {
                if (replacement != null) {
                    premises.add(of(replacement));
                }
            }
            return premises;
        }
    }

    /** They are kept, as cancelling long fractions is slow, and every lemma that comes from this row needs them. */
    final Scalar[] negated(Cancellation cancellation) {
        Scalar[] known = negated;
        if (known == null) {
            known = reader.negated(row, cancellation);
            negated = known;
        }
        return known;
    }

    @Override
    public final Polynomial polynomial(Cancellation cancellation) {
        Polynomial known = polynomial;
        if (known == null) {
            known = reader.polynomial(word == NO_WORD ? null : reader.word(word), row.words, negated(cancellation));
            polynomial = known;
        }
        return known;
    }
}
