package org.ncideal.questions.basis;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.BlockReport;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Results;
import org.ncideal.driver.SharedRun;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Limits;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Section;
import org.ncideal.report.Action;
import org.ncideal.report.Insertion;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;

/**
 * A {@code basis} block, with the entries that could be read.
 *
 * <pre>
 * ideal { y*x = x*y }
 * basis { y*x - x*y, x }    →    Not in the ideal: its normal form is `x`.
 * </pre>
 *
 * @param degree the one after {@code basis degree}, or {@link Ideal#UNBOUNDED}
 * @param whole whether all entries could be read
 */
public record BasisBlock(Statement statement, int degree, List<Piece> pieces, List<Polynomial> entries, boolean whole)
        implements Decidable<BasisBlock.Checked> {

    private static final Pattern COMMENT = Pattern.compile("(#|//).*");

    /** The block is right if there are no findings, wherever none of these polynomials vanishes. */
    public record Checked(List<Finding> findings, List<Scalar> assumedNonzero) {}

    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        return Unreadable.unless(statement, reader, () -> {
            Expr.Numeral numeral = ((Syntax.BasisLine) statement.head().syntax()).degree();
            int degree = numeral == null
                    ? Ideal.UNBOUNDED
                    : Limits.whole(statement.head(), numeral, 0, Limits.DEGREE, "The degree");
            PieceReader.Entries<Polynomial> entries =
                    reader.entries(statement, (reading, entry) -> reading.elements(entry, ideal));
            return new BasisBlock(statement, degree, entries.pieces(), entries.values(), entries.whole());
        });
    }

    @Override
    public List<Decider<Checked>> deciders() {
        return List.of(this::byComparison);
    }

    private void byComparison(Inquiry<Checked> inquiry) {
        Section section = inquiry.section();
        if (section.isDoubtful()) {
            return;
        }
        int bound = degree == Ideal.UNBOUNDED
                ? section.header().bound()
                : section.header().inEngine(degree);
        SharedRun<Basis> reference = inquiry.basisRun(bound);
        SharedRun<Basis> main = inquiry.basisRun(section.header().bound());
        if (!inquiry.recall(entries, degree, whole) && inquiry.checksBlocks()) {
            inquiry.search(token -> {
                Checked checked = section.header().isModule()
                        ? ModuleBlockCheck.against(this, reference, token)
                        : new BlockCheck(section, this, token).against(reference, bound, main, token);
                if (checked.findings.stream().anyMatch(Finding.Unsettled.class::isInstance)) {
                    inquiry.note(checked);
                } else {
                    inquiry.settle(checked);
                }
            });
        }
    }

    @Override
    public Report report(@Nullable Checked checked, Results results) {
        BlockReport block = new BlockReport(statement, results);
        ReportBuilder report = checked == null
                ? block.unchecked()
                : block.checked(
                        whole,
                        checked.findings,
                        finding -> finding.describe(this, results.section()),
                        "This is the reduced Gröbner basis"
                                + (degree == Ideal.UNBOUNDED ? "." : " to degree " + degree + "."),
                        checked.assumedNonzero);
        actionsOnIdeal(results).forEach(report::fixedBy);
        return report.members(IntStream.range(0, entries.size())
                        .mapToObj(i -> new Report.Member(pieces.get(i), entries.get(i)))
                        .toList())
                .build();
    }

    @Override
    public boolean canFail() {
        return true;
    }

    /** The comments in the old block move to the top of the new one. */
    @Override
    public List<Action> actionsOnIdeal(Results results) {
        Basis basis = results.basis();
        if (basis == null || results.section().isDoubtful()) {
            return List.of();
        }
        return List.of(Insertion.ofBasis("Update basis", basis, block -> {
            String comments = COMMENT.matcher(
                            statement.span().in(results.worksheet().text()))
                    .results()
                    .map(comment -> "  " + comment.group() + "\n")
                    .collect(Collectors.joining());
            int body = block.indexOf('\n') + 1;
            return new Edit(
                    statement.span(),
                    block.substring(0, body) + comments + block.substring(body).stripTrailing());
        }));
    }
}
