package org.ncideal.cli;

import java.util.List;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Section;

/** A command that prints something read off the signature basis. */
abstract class SignatureCommand extends IdealCommand {
    SignatureCommand(Terminal terminal) {
        super(terminal);
    }

    SignatureBasis signatures(Section section, Job job) {
        SharedOptions.require(
                options.algorithm != Algorithm.BUCHBERGER && options.algorithm != Algorithm.BUCHBERGER_CHAIN,
                "Buchberger's algorithm has no signatures. Use --algorithm signature or labelled.");
        if (!section.header().algebra().order().isGraded()) {
            terminal.err.println(
                    "ncideal: an elimination order has no fair module order, so the signatures use the degree order on the same variables.");
        }
        Results results = job.compute(section, "signatures", budget -> Plan.computing(Plan.Product.SIGNATURES, budget));
        return job.require(results.signatures(), results.signaturesFinished(), results);
    }

    /** The cofactors of as many of the entries as the budget allows. */
    List<ModuleElement> cofactors(SignatureBasis basis, List<SignatureBasis.Entry> entries, Job job) {
        List<ModuleElement> found =
                job.collect("cofactors", (sink, token) -> basis.cofactors(entries, job.workers, sink, token));
        if (found.size() < entries.size()) {
            terminal.err.println(
                    "ncideal: only the first " + found.size() + " of " + entries.size() + " were multiplied out.");
        }
        return found;
    }
}
