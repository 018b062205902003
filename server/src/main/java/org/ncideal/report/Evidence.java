package org.ncideal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.model.Equality;
import org.ncideal.model.PolynomialMatrix;

/**
 * What a report has to show besides a plain certificate.
 *
 * @param existential the conclusion, if it says that something exists
 * @param witnesses of all its parts, if it is proved
 * @param equality the conclusion as it is written, if it is an equation
 * @param certificate the one that is written in the file, which may cite other claims
 * @param listing the answer, if it is more than one polynomial
 */
public record Evidence(
        @Nullable Existential existential,
        @Nullable Deduction deduction,
        List<Exhibit<PolynomialMatrix>> witnesses,
        @Nullable Refutation refutation,
        @Nullable Equality equality,
        @Nullable ModuleElement certificate,
        @Nullable Listing listing) {
    static final Evidence NONE = new Evidence(null, null, List.of(), null, null, null, null);

    Evidence about(Existential conclusion) {
        return new Evidence(conclusion, deduction, witnesses, refutation, equality, certificate, listing);
    }

    Evidence with(Deduction found) {
        return new Evidence(existential, found, witnesses, refutation, equality, certificate, listing);
    }

    Evidence with(List<Exhibit<PolynomialMatrix>> found) {
        return new Evidence(existential, deduction, found, refutation, equality, certificate, listing);
    }

    Evidence with(Refutation found) {
        return new Evidence(existential, deduction, witnesses, found, equality, certificate, listing);
    }

    Evidence with(Listing answer) {
        return new Evidence(existential, deduction, witnesses, refutation, equality, certificate, answer);
    }

    Evidence stating(@Nullable Equality written, @Nullable ModuleElement ownProof) {
        return new Evidence(existential, deduction, witnesses, refutation, written, ownProof, listing);
    }

    /** Each witness as {@code X = A^+*B}, with long ones cut. */
    public List<String> witnessEquations() {
        return witnesses.stream()
                .map(witness -> witness.name() + " = " + witness.value().print(Phrases::brief))
                .toList();
    }

    /** For the grounds. Empty without witnesses. */
    public String witnessSentence() {
        List<String> shown = witnessEquations().stream()
                .limit(Phrases.FEW)
                .map(one -> "`" + one + "`")
                .toList();
        int more = witnesses.size() - shown.size();
        return shown.isEmpty()
                ? ""
                : (witnesses.size() == 1 ? "Witness: " : "Witnesses: ")
                        + String.join(", ", shown)
                        + (more > 0 ? ", and " + more + " more." : ".");
    }
}
