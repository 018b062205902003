package org.ncideal.questions.express;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Edit;
import org.ncideal.model.Code;
import org.ncideal.report.Action;
import org.ncideal.report.Conditions;
import org.ncideal.report.Derivation;
import org.ncideal.report.Obstacle;
import org.ncideal.report.Phrases;
import org.ncideal.report.ProofWriter;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;
import org.ncideal.text.Labels;

/** What is known about whether a polynomial can be written in the given letters. */
public interface Expressibility {
    /** Gives the report its verdict, with the grounds and conditions. */
    void describe(Express express, Results results, ReportBuilder report);

    /** The answer that a value gives, with what {@link Derivation#of} makes of its theorem. */
    static Expressibility by(Polynomial value, Optional<Derivation> proof) {
        return proof.<Expressibility>map(derivation -> new Found(value, derivation))
                .orElse(new MixesIdentities());
    }

    /** The proof is about the polynomial minus this value. */
    record Found(Polynomial value, Derivation proof) implements Expressibility {
        @Override
        public void describe(Express express, Results results, ReportBuilder report) {
            report.follows(Verdict.EXPRESSED, proof, results.contradiction())
                    .value(value)
                    .equation(express.polynomial(), false, value)
                    .key("value", value)
                    .key("terms", proof.terms())
                    .offers(Action.of("Insert proof, as a claim", token -> {
                        Supplier<String> labels =
                                Labels.fresh("lemma", results.worksheet().text());
                        String claim = ProofWriter.plain(results.section(), labels)
                                .write(proof.theorem(), new TwoSides(express.polynomial(), value), token)
                                .claim(new Report.Equation(results.section(), express.polynomial(), false, value)
                                        .toString());
                        return List.of(Edit.insert(express.statement().span().start(), claim));
                    }));
        }
    }

    /** There is none: this is the exact normal form under elimination, and it holds another letter. */
    record Impossible(Polynomial remainder, List<Scalar> assumedNonzero) implements Expressibility {
        @Override
        public void describe(Express express, Results results, ReportBuilder report) {
            report.says(
                            Verdict.IMPOSSIBLE,
                            "No polynomial in just those variables is equal to this. Elimination leaves `"
                                    + Phrases.brief(remainder) + "`.",
                            Conditions.of(
                                    results.section(),
                                    Conditions.Subject.NOT_IN_IDEAL,
                                    new Provisos(assumedNonzero, List.of())))
                    .flagged(Code.NOT_EXPRESSIBLE);
        }
    }

    /** Elimination has gone as far as it may, and leaves this. */
    record Remainder(Polynomial remainder) implements Expressibility {
        @Override
        public void describe(Express express, Results results, ReportBuilder report) {
            report.undecided(
                    results.section().isDoubtful() ? Obstacle.ERROR : Obstacle.DEGREE,
                    "So far it reduces to `" + Phrases.brief(remainder) + "`.");
        }
    }

    /** One was found, but its proof is none about operators. See {@link Derivation#of}. */
    record MixesIdentities() implements Expressibility {
        @Override
        public void describe(Express express, Results results, ReportBuilder report) {
            report.mixesIdentities(results.contradiction());
        }
    }
}
