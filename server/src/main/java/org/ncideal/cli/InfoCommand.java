package org.ncideal.cli;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Census;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.quotient.LetterMatrices;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.features.QuotientFacts;
import org.ncideal.model.Header;
import org.ncideal.model.Section;
import org.ncideal.report.Listing;
import org.ncideal.report.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print the dimension, Hilbert series and growth of the quotient algebra or module.")
final class InfoCommand extends IdealCommand {
    /** Each matrix has the square of this many entries. */
    private static final int LARGEST_MATRIX = 2_000;

    @Option(
            names = "--matrices",
            description = "Add each variable's matrix on the normal words, if those are finitely many.")
    boolean withMatrices;

    InfoCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Section section, Job job) {
        Results results = job.compute(section, "basis", budget -> Plan.computing(Plan.Product.QUOTIENT, budget));
        Census census = results.census();
        QuotientFacts facts =
                new QuotientFacts(job.require(census, census != null && isFinished(census, section), results), section);
        LetterMatrices matrices = withMatrices ? matrices(facts, job) : null;
        if (options.json) {
            json(facts, matrices);
        } else {
            text(facts, matrices);
        }
    }

    private static boolean isFinished(Census census, Section section) {
        Algebra algebra = section.header().algebra();
        boolean hasSeries = !census.lacksSeries() || !census.hasDegreesOf(algebra);
        return hasSeries
                && (census.isFinal(algebra)
                        || (census.foundIn() == null
                                && census.basis().extent().degree()
                                        >= section.header().bound()));
    }

    /** Null if the time ran out first. */
    private static @Nullable LetterMatrices matrices(QuotientFacts facts, Job job) {
        Quotient quotient = facts.census().quotient();
        BigInteger dimension = quotient.dimension();
        if (facts.isInfinite()) {
            throw new Exit(Exit.WRONG, "ncideal: there are no matrices, since the dimension is infinite.");
        } else if (!quotient.exact() || dimension == null) {
            throw new Exit(
                    Exit.UNDECIDED,
                    "ncideal: there are no matrices, since the dimension is not known (see --timeout and --degree).");
        } else if (dimension.compareTo(BigInteger.valueOf(LARGEST_MATRIX)) > 0) {
            throw new Exit(
                    Exit.WRONG,
                    "ncideal: the dimension is " + dimension + ", and --matrices allows at most " + LARGEST_MATRIX
                            + ".");
        }
        return job.attempt(
                        () -> "matrices",
                        token ->
                                LetterMatrices.of(facts.census().basis(), token).orElseThrow())
                .orElse(null);
    }

    private static Stream<List<String>> rows(LetterMatrices matrices, int letter, Printer printer) {
        return IntStream.range(0, matrices.words().size())
                .mapToObj(row ->
                        matrices.row(letter, row).stream().map(printer::scalar).toList());
    }

    private void text(QuotientFacts facts, @Nullable LetterMatrices matrices) {
        Basis basis = facts.census().basis();
        printHeading(
                "Basis of " + Phrases.count(basis.shown().size(), "element"),
                basis.shownExtent(),
                facts.conditions(),
                basis.statistics());
        facts.facts().forEach((name, value) -> {
            if (name.equals(QuotientFacts.CARTAN)) {
                table(name, facts.cartanMatrix().orElseThrow().stream().map(row -> QuotientFacts.printed(row, "∞")));
            } else {
                terminal.out.print(name + ": " + value + "\n");
            }
        });
        if (matrices != null) {
            Algebra algebra = facts.algebra();
            Printer printer = new Printer(algebra);
            terminal.out.print("Rows and columns: "
                    + matrices.words().stream().map(printer::word).collect(Collectors.joining(", ")) + "\n");
            algebra.variables()
                    .forEach(letter ->
                            table("Matrix of " + algebra.names().get(letter), rows(matrices, letter, printer)));
        }
    }

    private void table(String name, Stream<List<String>> rows) {
        terminal.out.print(name + ":\n");
        Listing.aligned(rows.map(row -> row.stream()
                                .map(entry -> entry.replace(" ", ""))
                                .toList())
                        .toList())
                .forEach(row -> terminal.out.print("  " + row + "\n"));
    }

    private void json(QuotientFacts facts, @Nullable LetterMatrices matrices) {
        Basis basis = facts.census().basis();
        Quotient quotient = facts.census().quotient();
        Algebra algebra = facts.algebra();
        boolean exact = quotient.exact();
        Object dimension = Objects.<Object>requireNonNullElse(quotient.dimension(), "infinite");
        Object growth =
                quotient.gkDimension().isPresent() ? quotient.gkDimension().getAsInt() : "infinite";
        Printer printer = new Printer(algebra);
        Json json = new Json(terminal.out)
                .extent(basis.shownExtent(), facts.restsOn(), facts.conditions())
                .put("dimension", exact || facts.isInfinite() ? dimension : null)
                .put("gkDimension", facts.isGrowthExact() ? growth : null)
                .put(
                        "hilbertFunction",
                        facts.hasDegrees() && (exact || quotient.exactDegrees() > 0)
                                ? quotient.counts().subList(0, quotient.exactDegrees())
                                : null)
                .put("hilbertSeries", facts.hasDegrees() ? quotient.series() : null)
                .put(
                        "atMost",
                        exact
                                ? null
                                : Json.object(
                                        "dimension",
                                        dimension,
                                        "gkDimension",
                                        growth,
                                        "hilbertFunction",
                                        quotient.counts()))
                .put(
                        "normalWords",
                        quotient.firstWords().stream()
                                .filter(word -> exact || facts.degree(word) < quotient.exactDegrees())
                                .map(printer::word));
        Optional.ofNullable(facts.census().foundIn())
                .ifPresent(other -> json.put("order", Header.chain(other)).put("weights", Phrases.weights(other)));
        Quiver quiver = algebra.order().quiver();
        if (quiver != null) {
            json.put("vertices", quiver.vertices());
            if (algebra.markers() == null) {
                json.put(
                        "cartanMatrix",
                        facts.cartanMatrix()
                                .map(rows -> rows.stream().map(InfoCommand::counts))
                                .orElse(null));
            } else {
                json.put(
                        "dimensionVector",
                        facts.dimensionVector().map(InfoCommand::counts).orElse(null));
            }
        }
        if (matrices != null) {
            Map<String, Object> byName = new LinkedHashMap<>();
            algebra.variables()
                    .forEach(letter -> byName.put(algebra.names().get(letter), rows(matrices, letter, printer)));
            json.put("matrixWords", matrices.words().stream().map(printer::word))
                    .put("matrices", byName);
        }
        json.statistics(basis.statistics()).end();
    }

    private static Stream<Object> counts(List<Optional<BigInteger>> row) {
        return row.stream().map(count -> count.<Object>map(finite -> finite).orElse("infinite"));
    }
}
