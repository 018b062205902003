package org.ncideal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.model.PolynomialMatrix;

/**
 * What a report has to show besides a plain certificate.
 *
 * @param existential the conclusion, if it says that something exists
 * @param witnesses of all its parts, if it is proved
 */
public record Evidence(
        @Nullable Existential existential,
        @Nullable Deduction deduction,
        List<Exhibit<PolynomialMatrix>> witnesses,
        @Nullable Refutation refutation) {
    static final Evidence NONE = new Evidence(null, null, List.of(), null);

    Evidence about(Existential conclusion) {
        return new Evidence(conclusion, deduction, witnesses, refutation);
    }

    Evidence with(Deduction found) {
        return new Evidence(existential, found, witnesses, refutation);
    }

    Evidence with(List<Exhibit<PolynomialMatrix>> found) {
        return new Evidence(existential, deduction, found, refutation);
    }

    Evidence with(Refutation found) {
        return new Evidence(existential, deduction, witnesses, found);
    }

    /** Each witness as {@code X = A^+*B}, with long ones cut. */
    public List<String> witnessEquations() {
        return witnesses.stream()
                .map(witness -> witness.name() + " = " + witness.value().print(Phrases::brief))
                .toList();
    }
}
