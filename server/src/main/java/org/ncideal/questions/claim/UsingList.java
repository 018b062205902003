package org.ncideal.questions.claim;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.model.Builtin;
import org.ncideal.model.Code;
import org.ncideal.model.Invalid;
import org.ncideal.model.Reading;
import org.ncideal.model.Section;
import org.ncideal.report.Phrases;

/** The items after {@code using}, which the conclusions of a claim take in turn: witnesses and certificates, each all or none. */
final class UsingList {
    private final Piece head;
    private final List<Expr> certificates = new ArrayList<>(0);
    private final List<Builtin.Call> witnesses = new ArrayList<>(0);
    private int equations;
    private int existences;

    UsingList(Piece head, List<Expr> items, Reading reading, Section ideal) {
        this.head = head;
        items.forEach(
                item -> reading.witness(item, ideal).ifPresentOrElse(witnesses::add, () -> certificates.add(item)));
    }

    /** For the next equation. */
    @Nullable
    Expr certificate() {
        return equations++ < certificates.size() ? certificates.get(equations - 1) : null;
    }

    /** For the next conclusion that says that something exists. */
    Builtin.@Nullable Call witness() {
        return existences++ < witnesses.size() ? witnesses.get(existences - 1) : null;
    }

    /** Throws unless they came out even, and begins again. */
    void finish() {
        if (!witnesses.isEmpty() && witnesses.size() != existences) {
            throw new Invalid(
                    Code.CERTIFICATE,
                    head.locate(witnesses
                            .get(0)
                            .span()
                            .to(witnesses.get(witnesses.size() - 1).span())),
                    "This claim needs `witness(...)` " + Phrases.count(existences, "time") + ", not " + witnesses.size()
                            + ": once for each statement that something exists.");
        } else if (!certificates.isEmpty() && certificates.size() != equations) {
            throw new Invalid(
                    Code.CERTIFICATE,
                    head.locate(certificates
                            .get(0)
                            .span()
                            .to(certificates.get(certificates.size() - 1).span())),
                    "There " + (certificates.size() == 1 ? "is " : "are ")
                            + Phrases.count(certificates.size(), "certificate")
                            + " for " + Phrases.count(equations, "equation")
                            + ". Each equation takes one, with commas between them.");
        }
        equations = 0;
        existences = 0;
    }
}
