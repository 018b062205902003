package org.ncideal.cli;

import java.util.List;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.model.Section;
import org.ncideal.report.Blocks;
import org.ncideal.report.Conditions;
import org.ncideal.report.Phrases;
import picocli.CommandLine.Command;

@Command(description = "Print the reduced Gröbner basis.")
final class BasisCommand extends IdealCommand {

    BasisCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Section section, Job job) {
        Results results = job.compute(section, "basis", budget -> Plan.computing(Plan.Product.BASIS, budget));
        Basis basis = job.require(results.basis(), results.basisFinished(), results);
        List<Polynomial> elements = basis.shown();
        if (options.json) {
            new Json(terminal.out)
                    .extent(basis.shownExtent(), Conditions.assuming(section, basis.assumedNonzero()))
                    .put(
                            "basis",
                            Printing.inBatches(elements, i -> elements.get(i).toString(), job.workers))
                    .statistics(basis.statistics())
                    .end();
            return;
        }
        printHeading(
                Phrases.count(basis.shown().size(), "element"),
                basis.shownExtent(),
                Conditions.assuming(section, basis.assumedNonzero()).sentences(),
                basis.statistics());
        terminal.out.print(Blocks.basisHead(basis.shownExtent()));
        Printing.inBatches(elements, i -> Blocks.entry(elements.get(i)), job.workers)
                .forEach(terminal.out::print);
        terminal.out.print("}\n");
    }
}
