package org.ncideal.questions.claim;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.rules.Rule;
import org.ncideal.model.Equality;
import org.ncideal.model.Fulfilment;
import org.ncideal.model.PolynomialMatrix;
import org.ncideal.model.Section;
import org.ncideal.report.Exhibit;

/**
 * Where the equation of a {@link Claim} comes from.
 *
 * @param equality its place in the statement; null if the claim has an error
 * @param rules those that it took to pose it: its proof may write Moore-Penrose inverses that the claim does not
 * @param given present if it is one that a written witness must satisfy
 */
record Origin(
        Hypotheses hypotheses,
        @Nullable Equality equality,
        Set<Rule> rules,
        @Nullable Given given) {
    /**
     * The item {@code witness(...)}.
     *
     * @param first whether this is the first of its equations
     */
    record Given(Fulfilment fulfilment, List<String> names, boolean first) {
        List<Exhibit<PolynomialMatrix>> witnesses(Section section) {
            List<PolynomialMatrix> values = first ? fulfilment.values(section) : List.of();
            return IntStream.range(0, values.size())
                    .mapToObj(i -> Exhibit.written(names.get(i), section, values.get(i)))
                    .toList();
        }
    }
}
