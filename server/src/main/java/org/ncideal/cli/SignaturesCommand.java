package org.ncideal.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Phrases;
import org.ncideal.text.Wrapping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print the minimal signature basis and the syzygy signatures.")
final class SignaturesCommand extends SignatureCommand {
    @Option(names = "--cofactors", description = "Add the module representations.")
    boolean withCofactors;

    SignaturesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Section section, Job job) {
        SignatureBasis basis = signatures(section, job);
        List<SignatureBasis.Entry> elements = basis.elements();
        List<Polynomial> polynomials =
                elements.stream().map(SignatureBasis.Entry::polynomial).toList();
        List<ModuleElement> cofactors = withCofactors ? cofactors(basis, elements, job) : List.of();
        Printer printer = new Printer(basis.ideal().algebra());
        IntFunction<String> names = options.json ? section::numberOf : section::nameOf;
        IntFunction<String> signature = i -> printer.term(elements.get(i).signature(), names);
        IntFunction<Optional<String>> label = i -> i < cofactors.size()
                ? Optional.of(printer.element(cofactors.get(i), basis.order(), names))
                : Optional.empty();
        IntUnaryOperator terms = i -> polynomials.get(i).size()
                + (i < cofactors.size() ? cofactors.get(i).size() : 0);
        Stream<String> syzygies = basis.syzygies().stream().map(syzygy -> printer.term(syzygy.signature(), names));
        if (options.json) {
            IntFunction<Map<String, @Nullable Object>> objects = i -> {
                Map<String, @Nullable Object> object = Json.object(
                        "signature",
                        signature.apply(i),
                        "polynomial",
                        polynomials.get(i).toString());
                if (withCofactors) {
                    object.put("cofactors", label.apply(i).orElse(null));
                }
                return object;
            };
            new Json(terminal.out)
                    .extent(
                            Phrases.shown(basis.extent(), section),
                            Conditions.assuming(section, basis.assumedNonzero()))
                    .put("generators", Json.generators(section, basis.ideal()))
                    .put("elements", Printing.inBatches(elements.size(), terms, objects, job.workers))
                    .put("syzygySignatures", syzygies)
                    .statistics(basis.statistics())
                    .end();
            return;
        }
        printHeading(
                Phrases.count(elements.size(), "element") + " under "
                        + basis.order().kind(),
                Phrases.shown(basis.extent(), section),
                Conditions.assuming(section, basis.assumedNonzero()).sentences(),
                basis.statistics());
        IntFunction<String> lines = i -> Wrapping.entry(signature.apply(i) + ": " + polynomials.get(i), "")
                + label.apply(i).map(text -> Wrapping.entry("= " + text, "  ")).orElse("");
        Printing.inBatches(elements.size(), terms, lines, job.workers).forEach(terminal.out::print);
        terminal.out.print("# " + Phrases.count(basis.syzygies().size(), "syzygy signature") + "\n");
        syzygies.forEach(text -> terminal.out.print(text + "\n"));
    }
}
