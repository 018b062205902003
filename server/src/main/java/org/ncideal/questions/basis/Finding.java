package org.ncideal.questions.basis;

import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.model.Code;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.report.Obstacle;
import org.ncideal.report.Phrases;

/**
 * Something wrong with a basis block, or left open. Entries are counted among those that could be read. A finding holds
 * no place in the text, so it stays true when the block moves.
 */
public interface Finding {
    Problem describe(BasisBlock block, Section section);

    record NotInIdeal(int entry, Polynomial normalForm) implements Finding {
        @Override
        public Problem describe(BasisBlock block, Section section) {
            return new Problem(
                    Code.NOT_IN_IDEAL,
                    block.pieces().get(entry).span(),
                    "Not in the ideal: its normal form is `" + Phrases.brief(normalForm) + "`.");
        }
    }

    /** Two entries rewrite the word in ways that do not meet. */
    record Unresolved(int first, int second, Word word, Polynomial missing) implements Finding {
        @Override
        public Problem describe(BasisBlock block, Section section) {
            return new Problem(
                    Code.NOT_A_BASIS,
                    block.pieces().get(first).span(),
                    "Not a Gröbner basis: the ambiguity " + quoted(word, section) + " with "
                            + (first == second ? "itself" : quoted(second, block)) + " does not resolve."
                            + lacking(missing));
        }
    }

    record GeneratorLeft(int generator, Polynomial missing) implements Finding {
        @Override
        public Problem describe(BasisBlock block, Section section) {
            return new Problem(
                    Code.NOT_A_BASIS,
                    block.statement().head().span(),
                    "Not a Gröbner basis of this ideal: the generator " + section.nameOf(generator)
                            + " does not reduce to 0." + lacking(missing));
        }
    }

    /**
     * A word of the entry contains the leading word of the other. Without a word, the entry is 0. The block was looked
     * at up to the degree.
     */
    record NotReduced(int entry, int other, @Nullable Word word, int degree) implements Finding {
        @Override
        public Problem describe(BasisBlock block, Section section) {
            return new Problem(
                    Code.NOT_REDUCED,
                    block.pieces().get(entry).span(),
                    "A Gröbner basis" + (degree == Ideal.UNBOUNDED ? "" : " to degree " + degree)
                            + ", but not reduced: "
                            + (word == null
                                    ? "this entry is 0."
                                    : quoted(word, section) + " contains the leading word of " + quoted(other, block)
                                            + "."));
        }
    }

    /** It could not be settled whether the entry lies in the ideal. */
    record Unsettled(int entry, Obstacle obstacle) implements Finding {
        @Override
        public Problem describe(BasisBlock block, Section section) {
            return new Problem(
                    Code.UNDECIDED,
                    block.pieces().get(entry).span(),
                    "Undecided whether this lies in the ideal. " + obstacle.describe(section.header()),
                    obstacle.repairs(section.header()));
        }
    }

    /** Under a one-sided ideal: the entry is not one of the reduced basis, or repeats one. */
    record Extra(int entry) implements Finding {
        @Override
        public Problem describe(BasisBlock block, Section section) {
            return new Problem(
                    Code.NOT_REDUCED,
                    block.pieces().get(entry).span(),
                    "The reduced basis does not have this entry, or not twice.");
        }
    }

    /** Under a one-sided ideal: the reduced basis has this element too. */
    record Lacks(Polynomial missing) implements Finding {
        @Override
        public Problem describe(BasisBlock block, Section section) {
            return new Problem(
                    Code.NOT_A_BASIS, block.statement().head().span(), "Not the reduced basis." + lacking(missing));
        }
    }

    /** Under a one-sided ideal: the file's degree bound ends the work before the basis is complete. */
    record Open() implements Finding {
        @Override
        public Problem describe(BasisBlock block, Section section) {
            return new Problem(
                    Code.UNDECIDED,
                    block.statement().head().span(),
                    "Undecided whether this is the whole basis. " + Obstacle.DEGREE.describe(section.header()),
                    Obstacle.DEGREE.repairs(section.header()));
        }
    }

    private static String quoted(Word word, Section section) {
        return "`" + Excerpt.of(new Printer(section.header().algebra()).word(word)) + "`";
    }

    private static String quoted(int entry, BasisBlock block) {
        return "`" + Excerpt.of(block.pieces().get(entry).text()) + "`";
    }

    private static String lacking(Polynomial missing) {
        return " The element `" + Phrases.brief(missing) + "` is missing.";
    }
}
