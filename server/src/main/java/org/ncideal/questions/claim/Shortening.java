package org.ncideal.questions.claim;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Shortener;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Arrow;
import org.ncideal.model.Limits;
import org.ncideal.model.Section;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;

/** The shortest certificate that can be found for a claim, within a budget. */
public record Shortening(Derivation proof, int termsBefore, boolean shortest, boolean interrupted) {
    /** After the search has been stopped, its best certificate still has to be typed and its provisos listed. */
    private static final Duration WINDING_UP = Duration.ofMillis(300);

    /** Empty if the proof is too long to expand. When the token fires, the best so far is returned. */
    public static Optional<Shortening> of(
            Section section, @Nullable Arrow arrow, Derivation found, Cancellation cancellation) {
        Theorem theorem = found.theorem();
        return Proof.of(theorem, cancellation)
                .expanded(Proof.EXPANDED_TERMS, cancellation)
                .map(certificate ->
                        Theorem.certify(theorem.ideal(), theorem.polynomial(), certificate, List.of(), cancellation))
                .map(flat -> from(flat, section, arrow, cancellation));
    }

    /** Without any search, for when the time is over. */
    static Optional<Shortening> flat(Section section, @Nullable Arrow arrow, Derivation found) {
        return found.theorem().lemmas().isEmpty()
                ? Optional.of(new Shortening(found, (int) found.terms(), false, true))
                : of(section, arrow, found, Cancellation.after(WINDING_UP));
    }

    private static Shortening from(Theorem flat, Section section, @Nullable Arrow arrow, Cancellation cancellation) {
        Shortener shortener = new Shortener(flat);
        boolean interrupted = false;
        try {
            shortener.finish(cancellation);
        } catch (Stopped stopped) {
            interrupted = true;
        }
        Cancellation token = interrupted ? Cancellation.after(WINDING_UP) : cancellation;
        Optional<Derivation> typed = Derivation.of(shortener.result(token), section, arrow, token);
        return new Shortening(
                typed.or(() -> Derivation.of(flat, section, arrow, token)).orElseThrow(),
                flat.certificate().size(),
                typed.isPresent() && shortener.isShortest(),
                interrupted);
    }

    /** The claim's report with this proof, whose conditions can differ from those of the first one. */
    public Report report(Claim claim, Results results) {
        return claim.report(new Membership.Member(proof, null), results);
    }

    /** Of the proofs for all equations of a claim. */
    public static String summary(List<Shortening> all) {
        long terms = all.stream().mapToLong(one -> one.proof.terms()).sum();
        long before = all.stream().mapToLong(Shortening::termsBefore).sum();
        return Phrases.count(terms, "term")
                + (terms < before ? ", down from " + Limits.count(before) : ", as before")
                + (all.stream().allMatch(Shortening::shortest)
                        ? "; no proof is shorter"
                        : all.stream().anyMatch(Shortening::interrupted)
                                ? "; the search was stopped"
                                : "; a shorter proof may exist");
    }
}
