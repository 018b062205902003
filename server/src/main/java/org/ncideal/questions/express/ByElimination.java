package org.ncideal.questions.express;

import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.engine.proof.Prover;
import org.ncideal.model.Section;
import org.ncideal.report.Derivation;

/** Reduces under an order in which every other letter is larger than any word in the kept ones. */
record ByElimination(Express express) implements Decider<Expressibility> {
    @Override
    public void start(Inquiry<Expressibility> inquiry) {
        Section section = inquiry.section();
        inquiry.search(token -> {
            Prover.Expression result = inquiry.elimination(express.letters())
                    .use(
                            token,
                            prover -> prover.expressing(
                                            express.polynomial(),
                                            express.letters(),
                                            section.header().bound())
                                    .finish(token));
            if (result instanceof Prover.Expressed found) {
                inquiry.share(found.theorem());
                inquiry.settle(Expressibility.by(
                        found.value(), Derivation.of(found.theorem(), section, express.arrow(), token)));
            } else if (result instanceof Prover.NotFound none) {
                inquiry.settle(
                        none.certain() && !section.isDoubtful()
                                ? new Expressibility.Impossible(
                                        none.remainder(), none.provisos().nonzero())
                                : new Expressibility.Remainder(none.remainder()));
            }
        });
    }
}
