package org.ncideal.questions.claim;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Lexeme;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Piece;
import org.ncideal.model.Code;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Deduction;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Refutation;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/** What is known about whether a claim's polynomial lies in the ideal. */
public interface Membership {
    /** Gives the report its verdict, with the grounds and conditions. */
    void describe(Claim claim, Results results, ReportBuilder report);

    /**
     * It does.
     *
     * @param shortening the search that has led to this proof, if it is not the first one
     * @param isFinal whether that search is over
     */
    record Member(
            Derivation proof,
            @Nullable OtherOrder order,
            @Nullable Shortening shortening,
            boolean isFinal) implements Membership {
        public Member(Derivation proof, @Nullable OtherOrder order) {
            this(proof, order, null, false);
        }

        /** The shortest certificate in the generators alone that is known, if all that is said of the proof is true of it. */
        public Optional<Derivation> flat() {
            return Optional.ofNullable(shortening == null ? null : shortening.flat())
                    .filter(flat -> proof.provisos().includes(flat.provisos())
                            && proof.assumptions().containsAll(flat.assumptions()));
        }

        /** The answer that a theorem about the claim's polynomial gives. */
        static Membership by(
                Theorem theorem, Claim claim, Section section, @Nullable OtherOrder order, Cancellation cancellation) {
            return Derivation.of(theorem, section, claim.arrow(), cancellation)
                    .<Membership>map(proof -> new Member(proof, order))
                    .orElse(new MixesIdentities());
        }

        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {
            report.follows(
                            claim.negated() ? Verdict.REFUTED : Verdict.PROVED,
                            proof,
                            claim.origin().rules(),
                            results.contradiction())
                    .key("terms", proof.terms());
            Optional.ofNullable(order).ifPresent(other -> other.describe(report));
            flagOrOfferProof(claim, results, report);
        }
    }

    /** It is 0 for matrices, by the rules that hold for those. */
    record Argued(Deduction deduction) implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {
            report.follows(
                    claim.negated() ? Verdict.REFUTED : Verdict.PROVED,
                    deduction,
                    claim.origin().rules(),
                    results.contradiction());
            flagOrOfferProof(claim, results, report);
        }
    }

    /** For a polynomial that is 0. The actions read the report, so this comes last. */
    private static void flagOrOfferProof(Claim claim, Results results, ReportBuilder report) {
        if (claim.negated()) {
            report.flagged(Code.REFUTED);
        } else {
            new ProofActions(results).forClaim(claim, report.build()).forEach(report::offers);
        }
    }

    /** It is not 0 for these matrices. */
    record Broken(Refutation shown) implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {

            report.brokenBy(
                    claim.negated() ? Verdict.PROVED : Verdict.REFUTED,
                    shown,
                    shown.sides().size() == 1 ? "it is not 0" : "the two sides differ");

            flagRefuted(claim, report);
        }
    }

    /** Papers on matrices write the Moore-Penrose inverse with a dagger, so a claim that has one may be misread. */
    private static void flagRefuted(Claim claim, ReportBuilder report) {
        Piece head = claim.statement().head();
        if (claim.negated()) {
            return;
        }
        List<Edit> daggers = head.text().indexOf('†') < 0
                ? List.of()
                : Lexeme.of(Keyword.CLAIM, head.text()).stream()
                        .filter(mark -> mark.kind() == Lexeme.Kind.POSTFIX
                                && mark.span().in(head.text()).contains("†"))
                        .map(mark -> new Edit(head.locate(mark.span()), "^+"))
                        .toList();
        if (daggers.isEmpty()) {
            report.flagged(Code.REFUTED);
        } else {
            report.adding("Here `†` is the adjoint; the Moore-Penrose inverse is written `^+`.")
                    .flagged(
                            Code.REFUTED,
                            List.of(new Mistake.Repair("Write the Moore-Penrose inverse as ^+", daggers)));
        }
    }

    /** In a {@code matrices} file: it does not lie in the ideal, which leaves the claim open. */
    record NotInEveryRing() implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {
            results.obstacle()
                    .ifPresent(obstacle -> report.undecided(
                            obstacle,
                            "The equation does not hold in every ring, but no matrices were found that break it."));
        }
    }

    /** The claim's own use of a rule does not show it, for this reason. */
    record WrongStep(String why) implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {
            flagCertificate(why, claim, results, report);
        }
    }

    private static void flagCertificate(String why, Claim claim, Results results, ReportBuilder report) {
        report.at(claim.certificatePlace())
                .says(Verdict.UNDECIDED, why, Conditions.none(results.section()))
                .flagged(Code.CERTIFICATE);
        new ProofActions(results)
                .forWrongCertificate(List.of(claim), List.of(report.build()))
                .ifPresent(report::fixedBy);
    }

    /** It does not: it has this exact, nonzero normal form. */
    record NotMember(
            Polynomial normalForm,
            List<Scalar> assumedNonzero,
            @Nullable OtherOrder order) implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {

            report.value(normalForm)
                    .key("normalForm", normalForm)
                    .says(
                            claim.negated() ? Verdict.PROVED : Verdict.REFUTED,
                            "The difference of the two sides has the normal form `" + Phrases.brief(normalForm)
                                    + "`, not 0.",
                            Conditions.of(
                                    results.section(),
                                    Conditions.Subject.NOT_IN_IDEAL,
                                    new Provisos(assumedNonzero, List.of())));
            flagRefuted(claim, report);
            Optional.ofNullable(order).ifPresent(other -> other.describe(report));
        }
    }

    /** So far it reduces to this. Even a remainder of 0 is no proof. */
    record Remainder(Polynomial remainder) implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {
            results.obstacle()
                    .ifPresent(obstacle -> report.undecided(
                            obstacle,
                            remainder.isZero()
                                    ? "It reduces to 0, but no certificate has been checked."
                                    : "So far it reduces to `" + Phrases.brief(remainder) + "`."));
        }
    }

    /** The claim's own certificate falls short of it by this difference. */
    record WrongCertificate(Polynomial difference) implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {
            flagCertificate(
                    "This certificate does not expand to the claim. The claim minus its expansion is `"
                            + Phrases.brief(difference) + "`.",
                    claim,
                    results,
                    report);
        }
    }

    /** The claim's own certificate is right, if the claims that it cites are. */
    record AwaitsLemma() implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {
            if (!results.running()) {
                report.says(
                                Verdict.UNDECIDED,
                                "Its certificate cites a claim that is not proved.",
                                Conditions.none(results.section()))
                        .flagged(Code.UNDECIDED);
            }
        }
    }

    /** It does, but the proof is none about operators. See {@link Derivation#of}. */
    record MixesIdentities() implements Membership {
        @Override
        public void describe(Claim claim, Results results, ReportBuilder report) {
            report.mixesIdentities(results.contradiction());
        }
    }
}
