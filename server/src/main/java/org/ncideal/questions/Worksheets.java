package org.ncideal.questions;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import org.ncideal.driver.Decidable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Header;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.basis.BasisBlock;
import org.ncideal.questions.betti.Betti;
import org.ncideal.questions.centre.CentreQuestion;
import org.ncideal.questions.claim.ClaimReader;
import org.ncideal.questions.express.Combination;
import org.ncideal.questions.express.Express;
import org.ncideal.questions.reduce.Reduce;
import org.ncideal.questions.relations.Relations;
import org.ncideal.questions.syzygies.SyzygyBlock;

/** Reads a text as a worksheet, with every kind of question. Throws {@link Stopped} if the token fires. */
public final class Worksheets {
    /** The limits on sizes keep reading far shorter than this. */
    private static final Duration READING_TIME = Duration.ofMinutes(1);

    private Worksheets() {}

    /** For callers that have no time limit of their own. */
    public static Worksheet of(String text) {
        return of(text, Header.Overrides.NONE, ownLimit());
    }

    public static Worksheet of(String text, Header.Overrides overrides, Cancellation cancellation) {
        return Worksheet.of(text, overrides, Worksheets::question, cancellation);
    }

    public static Worksheet update(Worksheet earlier, String text) {
        return update(earlier, text, ownLimit());
    }

    /** The worksheet of a later version, which reuses the work on unchanged pieces. */
    public static Worksheet update(Worksheet earlier, String text, Cancellation cancellation) {
        return earlier.update(text, Worksheets::question, cancellation);
    }

    /** Reading polls several times in each line, and looking at the clock that often would delay every keystroke. */
    private static Cancellation ownLimit() {
        return Cancellation.after(READING_TIME).everyNth(64);
    }

    /** There is no default, so that a new keyword does not compile until it is listed. */
    private static Optional<Decidable<?>> question(Statement statement, Section section, PieceReader reader) {
        Decidable<?> question = switch (requireNonNull(statement.keyword())) {
            case CLAIM -> ClaimReader.read(statement, section, reader);
            case REDUCE -> Reduce.read(statement, section, reader);
            case EXPRESS ->
                statement.head().syntax() instanceof Syntax.CombinationLine
                        ? Combination.read(statement, section, reader)
                        : Express.read(statement, section, reader);
            case CENTRE -> CentreQuestion.read(statement, section, reader);
            case RELATIONS -> Relations.read(statement, section, reader);
            case BETTI -> Betti.read(statement, section, reader);
            case BASIS -> BasisBlock.read(statement, section, reader);
            case SYZYGIES -> SyzygyBlock.read(statement, section, reader);
            case FIELD,
                    VARIABLES,
                    MATRICES,
                    GROUP,
                    QUIVER,
                    CONSTANT,
                    WEIGHTS,
                    TIES,
                    DEGREE,
                    SIGNATURES,
                    INVOLUTION,
                    MAPS,
                    IDEAL,
                    LET -> null;
        };
        return Optional.ofNullable(question);
    }
}
