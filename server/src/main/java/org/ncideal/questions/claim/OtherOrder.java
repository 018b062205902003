package org.ncideal.questions.claim;

import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.model.Header;
import org.ncideal.report.Phrases;
import org.ncideal.report.ReportBuilder;

/** The order that decided a claim, where that is not the file's. It is named, so that the user can adopt it. */
record OtherOrder(Algebra algebra) {
    static @Nullable OtherOrder of(Reordering order) {
        return order.changesNothing() ? null : new OtherOrder(order.algebra());
    }

    /** Adds a sentence to the grounds, and the keys for JSON. */
    void describe(ReportBuilder report) {
        report.adding("This was found in " + Phrases.orderAndWeights(algebra) + ".")
                .key("order", Header.chain(algebra))
                .key("weights", Phrases.weights(algebra));
    }
}
