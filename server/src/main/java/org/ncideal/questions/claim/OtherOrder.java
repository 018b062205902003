package org.ncideal.questions.claim;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.model.Header;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;

/** The order that decided a claim, where that is not the file's. It is named, so that the user can adopt it. */
record OtherOrder(Algebra algebra) {
    static @Nullable OtherOrder of(Reordering order) {
        return order.changesNothing() ? null : new OtherOrder(order.algebra());
    }

    /** Adds a sentence to the grounds, and the keys for JSON. */
    void describe(Report.Builder report) {
        Map<String, Integer> weights = new LinkedHashMap<>();
        IntStream.range(0, algebra.letters())
                .forEach(letter ->
                        weights.put(algebra.names().get(letter), algebra.order().weight(letter)));
        String heavy = weights.entrySet().stream()
                .filter(weight -> weight.getValue() > 1)
                .map(weight -> weight.getKey() + " = " + weight.getValue())
                .collect(Collectors.joining(", "));
        report.adding("This was found in the order `" + Phrases.order(algebra) + "`"
                        + (heavy.isEmpty() ? "." : ", with `weights " + Phrases.clip(heavy, 120) + "`."))
                .key("order", Header.chain(algebra))
                .key("weights", weights);
    }
}
