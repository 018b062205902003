package org.ncideal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.engine.signature.TrivialSyzygies;
import org.ncideal.model.Limits;
import org.ncideal.model.Section;
import org.ncideal.report.Blocks;
import org.ncideal.report.Conditions;
import org.ncideal.report.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print the non-trivial syzygies.")
final class SyzygiesCommand extends SignatureCommand {
    @Option(names = "--trivial", paramLabel = "N", description = "Add the trivial syzygies up to degree N.")
    @Nullable
    Integer trivial;

    SyzygiesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Section section, Job job) {
        SharedOptions.require(
                trivial == null || (trivial >= 0 && trivial <= Limits.DEGREE), "--trivial must be a degree.");
        SignatureBasis basis = signatures(section, job);
        List<ModuleElement> syzygies = new ArrayList<>(cofactors(basis, basis.syzygies(), job));
        int found = syzygies.size();
        Extent extent =
                found < basis.syzygies().size() ? Extent.truncated(false, 0) : Phrases.shown(basis.extent(), section);
        Integer degree = trivial;
        if (degree != null) {
            syzygies.addAll(job.<ModuleElement>collect(
                    "trivial syzygies", (sink, token) -> TrivialSyzygies.upTo(degree, basis, sink, token)));
        }
        IntUnaryOperator terms = i -> syzygies.get(i).size();
        if (options.json) {
            Printer printer = new Printer(basis.ideal().algebra());
            new Json(terminal.out)
                    .extent(extent, Conditions.assuming(section, basis.assumedNonzero()))
                    .put("generators", Json.generators(section, basis.ideal()))
                    .put(
                            "syzygies",
                            Printing.inBatches(
                                    syzygies.size(),
                                    terms,
                                    i -> printer.element(syzygies.get(i), basis.order(), section::numberOf),
                                    job.workers))
                    .put("trivial", syzygies.size() - found)
                    .statistics(basis.statistics())
                    .end();
            return;
        }
        printHeading(
                Phrases.count(found, "non-trivial syzygy"),
                extent,
                Conditions.assuming(section, basis.assumedNonzero()).sentences(),
                basis.statistics());
        terminal.out.print("syzygies {\n");
        IntFunction<String> lines = i -> (i == found ? "  # Trivial, up to degree " + degree + "\n" : "")
                + Blocks.entry(syzygies.get(i), section, basis.order());
        Printing.inBatches(syzygies.size(), terms, lines, job.workers).forEach(terminal.out::print);
        terminal.out.print("}\n");
    }
}
