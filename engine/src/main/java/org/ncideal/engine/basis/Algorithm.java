package org.ncideal.engine.basis;

import java.util.Locale;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.signature.LabelledGB;
import org.ncideal.engine.signature.SigGB;

/** The ways to compute a reduced basis, as a user names them. They all give the same complete basis. */
public enum Algorithm {
    AUTO,
    SIGNATURE,
    LABELLED,
    BUCHBERGER,
    BUCHBERGER_CHAIN;

    public Run<Basis> start(Ideal ideal, ModuleOrder.Kind kind, int bound, Workers workers) {
        return switch (this) {
            case AUTO -> DegreeLadder.auto(ideal, bound, workers);
            case SIGNATURE -> new SignatureRoute(ideal, new SigGB(ideal, kind, bound), bound);
            case LABELLED -> new SignatureRoute(ideal, new LabelledGB(ideal, kind, bound), bound);
            case BUCHBERGER, BUCHBERGER_CHAIN ->
                new DegreeLadder(
                        ideal,
                        bound,
                        Ledger.NONE,
                        divisors -> new Buchberger(ideal.algebra(), this == BUCHBERGER_CHAIN, divisors, Ledger.NONE));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
