package org.ncideal.questions.betti;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Results;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.structure.BettiTable;
import org.ncideal.engine.structure.Resolution;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Code;
import org.ncideal.model.Header;
import org.ncideal.model.Invalid;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Listing;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;

/**
 * Asks for the Betti numbers up to a degree: of the field over the algebra, or of the module under a one-sided ideal.
 *
 * <pre>
 * ideal { y*x = x*y }
 * betti 8    →    totals 1, 2, 1; global dimension 2
 * </pre>
 */
public record Betti(Statement statement, int degree) implements Decidable<BettiTable> {
    /** A table with more cells than this is mostly dots, and is given as a list of its entries. */
    private static final long MOST_CELLS = 10_000;

    private static final int TOTALS_IN_HINT = 12;

    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        Supplier<Decidable<?>> read = () -> {
            int degree = reader.reading(statement.head())
                    .degree(((Syntax.DegreeLine) statement.head().syntax()).degree());
            List<Polynomial> generators = ideal.ideal().generators();
            for (int i = 0; i < generators.size(); i++) {
                if (!generators.get(i).isHomogeneous()) {
                    throw new Invalid(
                            Code.NOT_GRADED,
                            statement.head().span(),
                            "Betti numbers need a grading, but the terms of " + ideal.nameOf(i) + ", `"
                                    + Phrases.brief(generators.get(i))
                                    + "`, differ in degree. Other `weights` may help.");
                }
            }
            return new Betti(statement, degree);
        };
        return Unreadable.unless(statement, reader, read, "betti", "exact");
    }

    @Override
    public List<Decider<BettiTable>> deciders() {
        return List.of(this::byResolution);
    }

    private void byResolution(Inquiry<BettiTable> inquiry) {
        if (inquiry.recall(degree)) {
            return;
        }
        Resolution resolution =
                new Resolution(inquiry.section().header().algebra().graded(), inquiry.workers());
        inquiry.searchGradedBases((basis, token) -> {
            if (!basis.shownExtent().covers(0)) {
                return true;
            }
            while (resolution.advance(basis, degree, token)) {
                inquiry.note(resolution.result(token));
            }
            BettiTable table = resolution.result(token);
            if (isExact(table)) {
                inquiry.settle(table);
            } else {
                inquiry.note(table);
            }
            return !isExact(table);
        });
    }

    private boolean isExact(BettiTable table) {
        return table.ended() || table.degree() >= degree;
    }

    @Override
    public Report report(@Nullable BettiTable table, Results results) {
        Header header = results.section().header();
        ReportBuilder report = Report.on(statement, results.section(), Report.Display.EXPRESSION)
                .key(
                        "betti",
                        table == null
                                ? null
                                : table.entries().stream()
                                        .map(entry -> List.of(entry.index(), entry.degree(), entry.dimension()))
                                        .toList())
                .key("exact", table != null && isExact(table));
        if (table == null) {
            return report.unknown("The Betti numbers are", results.obstacle()).build();
        }
        String dimension = header.isModule() ? "projective dimension" : "global dimension";
        Integer length = table.length().isPresent() ? table.length().getAsInt() : null;
        String extent = !table.ended()
                ? "The table is right through degree " + table.degree() + "."
                : "The resolution ends here, so the table is right in all degrees."
                        + (length == null ? "" : " The " + dimension + " is " + length + ".");
        List<String> totals = totals(table);
        String brief = "totals " + String.join(", ", totals.subList(0, Math.min(TOTALS_IN_HINT, totals.size())))
                + (totals.size() > TOTALS_IN_HINT ? ", …" : "")
                + (length == null ? " to degree " + table.degree() : "; " + dimension + " " + length);
        report.found(
                        isExact(table),
                        extent,
                        results.obstacle(),
                        Conditions.assuming(results.section(), table.assumedNonzero())
                                .under(results.contradiction()))
                .key("degree", table.degree())
                .key(header.isModule() ? "projectiveDimension" : "globalDimension", length);
        // Koszul is a notion for algebras that are generated in degree 1.
        if (!header.isModule() && header.algebra().order().hasUnitWeights()) {
            Optional<BettiTable.Entry> off = table.firstNonlinear();
            report.adding(off.map(entry -> "It is not Koszul: the first entry off the top row is in degree "
                                    + entry.degree() + ", in column " + entry.index() + ".")
                            .orElse(table.ended() ? "It is Koszul." : "So far it is like a Koszul algebra."))
                    .key("notKoszulAt", off.map(BettiTable.Entry::degree).orElse(null));
            brief += off.map(entry -> "; not Koszul at degree " + entry.degree())
                    .orElse(table.ended() ? "; Koszul" : "");
        }
        return report.listing(new Listing(brief, "Betti table", List.of(), rows(table)))
                .ignoringMaps()
                .build();
    }

    private static List<String> totals(BettiTable table) {
        return table.columns().stream()
                .map(column -> Long.toString(
                        column.values().stream().mapToLong(count -> count).sum()))
                .toList();
    }

    /** As Macaulay2 sets it: column i, row r has the dimension in degree i + r. */
    private static List<List<String>> rows(BettiTable table) {
        int columns = table.columns().size();
        int last = table.entries().stream()
                .mapToInt(entry -> entry.degree() - entry.index())
                .max()
                .orElse(0);
        List<List<String>> rows = new ArrayList<>();
        if ((last + 1L) * columns > MOST_CELLS) {
            rows.add(List.of("column", "degree", "dimension"));
            table.entries()
                    .forEach(entry -> rows.add(Stream.of(entry.index(), entry.degree(), entry.dimension())
                            .map(Object::toString)
                            .toList()));
            return rows;
        }
        rows.add(row("", columns, Integer::toString));
        rows.add(row("total:", columns, totals(table)::get));
        for (int r = 0; r <= last; r++) {
            int shift = r;
            rows.add(row(
                    r + ":",
                    columns,
                    i -> Objects.toString(table.columns().get(i).get(i + shift), ".")));
        }
        return rows;
    }

    private static List<String> row(String caption, int columns, IntFunction<String> cell) {
        return Stream.concat(Stream.of(caption), IntStream.range(0, columns).mapToObj(cell))
                .toList();
    }

    @Override
    public boolean canFail() {
        return false;
    }
}
