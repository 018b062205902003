package org.ncideal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ncideal.formats.MatrixCode;
import org.ncideal.model.Excerpt;
import org.ncideal.report.Deduction;
import org.ncideal.report.Listing;
import org.ncideal.report.Phrases;
import org.ncideal.report.Refutation;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/**
 * What the panel shows for an answer that is a list or a table, and for a claim that has a counterexample, witnesses, or a
 * proof by the rules about matrices.
 *
 * @param copies the counterexample in each language
 */
public record AnswerView(String title, String status, List<Group> groups, List<Copy> copies) {
    private static final int MOST_FORMULAS = 50;

    private static final int MOST_LISTED = 500;

    /**
     * The formulas are TeX.
     *
     * @param table rows of plain text, whose first row and column are captions
     * @param omitted how many formulas or rows are left out at the end
     */
    public record Group(String heading, List<String> formulas, List<List<String>> table, int omitted) {}

    public record Copy(String language, String text) {}

    /** Empty for any other answer. */
    static Optional<AnswerView> of(Report report) {
        Refutation refutation = report.evidence().refutation();
        List<Group> groups = new ArrayList<>();
        BiConsumer<String, Stream<String>> add = (heading, formulas) ->
                groups.add(new Group(heading, formulas.limit(MOST_FORMULAS).toList(), List.of(), 0));
        List<Deduction> deductions = report.deductions();
        Listing listing = report.evidence().listing();
        if (listing != null) {
            groups.add(new Group(
                    listing.heading(),
                    listing.polynomials().stream()
                            .limit(MOST_LISTED)
                            .map(p -> Panel.tex(p, MOST_FORMULAS))
                            .toList(),
                    listing.table().stream().limit(MOST_LISTED).toList(),
                    Math.max(0, listing.polynomials().size() + listing.table().size() - MOST_LISTED)));
        } else if (refutation != null) {
            add.accept("Matrices", refutation.matrices().stream().map(MatrixCode::equation));
            add.accept("Evaluated", refutation.otherSides().stream().map(MatrixCode::equation));
        } else if (report.verdict() == Verdict.PROVED
                && !(deductions.isEmpty() && report.evidence().witnesses().isEmpty())) {
            add.accept(
                    "Witnesses",
                    report.evidence().witnesses().stream()
                            .map(witness -> witness.tex() + " = "
                                    + witness.value().tex(entry -> Panel.tex(entry, Hovers.TERMS))));
        } else {
            return Optional.empty();
        }
        groups.removeIf(group -> group.formulas.isEmpty() && group.table.isEmpty());
        return Optional.of(new AnswerView(
                Excerpt.of(report.statement().head().text()),
                Phrases.plain(String.join(" ", report.sentences())),
                groups,
                refutation == null
                        ? List.of()
                        : Arrays.stream(MatrixCode.values())
                                .map(code -> new Copy(code.toString(), code.write(refutation)))
                                .toList()));
    }
}
