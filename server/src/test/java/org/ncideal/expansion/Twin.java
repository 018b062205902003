package org.ncideal.expansion;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ncideal.driver.Composite;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Results;
import org.ncideal.driver.Standing;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.Header;
import org.ncideal.model.Question;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;
import org.ncideal.questions.claim.Claim;
import org.ncideal.questions.reduce.Reduce;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/**
 * A file with one ideal, and the same in the released language. Letters are compared by their place in the order, so
 * helper letters can have any name. In an expansion, the last ideal adds only the generators that take no {@code @N}.
 *
 * @param constants those given by {@code --set}
 * @param ideal the expansion of the ideal alone
 * @param questions for each question, the files whose questions are its equations or entries, in order
 */
record Twin(String text, Map<String, Integer> constants, String ideal, List<List<String>> questions) {
    Twin withText(String other) {
        return new Twin(other, constants, ideal, questions);
    }

    Worksheet read() {
        return Answers.legal(
                Worksheets.of(text, new Header.Overrides(null, null, null, constants), Cancellation.NEVER));
    }

    void assertSameReading() {
        Section section = last(read());
        assertSameIdeal(section, Answers.read(ideal));
        assertThat(section.questions()).as(text).hasSameSizeAs(questions);
        for (int i = 0; i < questions.size(); i++) {
            List<Composite.Part> parts = parts(section.questions().get(i), section);
            List<Worksheet> files = questions.get(i).stream().map(Answers::read).toList();
            assertThat(parts)
                    .as("%s%n%s", text, questions.get(i))
                    .hasSize(files.stream()
                            .mapToInt(file -> last(file).questions().size())
                            .sum());
            int next = 0;
            for (Worksheet file : files) {
                for (Question expanded : last(file).questions()) {
                    Composite.Part part = parts.get(next++);
                    assertSameIdeal(part.section(), file);
                    assertThat(asked(part.question())).as(beside(file)).isEqualTo(asked(expanded));
                }
            }
        }
    }

    private static List<Composite.Part> parts(Question question, Section section) {
        return question instanceof Composite composite
                ? composite.parts()
                : List.of(new Composite.Part(section, (Decidable<?>) question, ""));
    }

    private static List<Object> asked(Question question) {
        return question instanceof Claim claim
                ? List.of(
                        terms(requireNonNull(claim.polynomial())),
                        claim.negated(),
                        claim.certificate() == null ? "" : claim.certificate().terms())
                : terms(((Reduce) question).polynomial());
    }

    private void assertSameIdeal(Section section, Worksheet file) {
        Section expanded = last(file);
        int numbered = expanded.inherited();
        assertThat(section.header().algebra().order())
                .as("%s%n%s", beside(file), section.header().algebra().names())
                .isEqualTo(expanded.header().algebra().order());
        assertThat(section.header().arrows())
                .as(beside(file))
                .isEqualTo(expanded.header().arrows());
        assertThat(terms(section.ideal()
                        .generators()
                        .subList(0, section.generators().size())))
                .as(beside(file))
                .isEqualTo(terms(expanded.ideal().generators().subList(0, numbered)));
        assertThat(upToScalars(section)).as(beside(file)).isEqualTo(upToScalars(expanded));
    }

    private static Set<List<Object>> upToScalars(Section section) {
        return section.ideal().generators().stream()
                .filter(generator -> !generator.isZero())
                .map(generator -> terms(generator.monic(Cancellation.NEVER)))
                .collect(Collectors.toSet());
    }

    /** Returns the verdicts, so that a test can see how many were decided. */
    List<Verdict> assertSameAnswers() {
        Results results = Answers.of(read());
        Results expanded = Answers.of(Answers.read(ideal));
        assertThat(terms(requireNonNull(results.basis()).elements()))
                .as(beside(expanded.worksheet()))
                .isEqualTo(terms(requireNonNull(expanded.basis()).elements()));
        assertThat(requireNonNull(results.census()).quotient())
                .as(beside(expanded.worksheet()))
                .isEqualTo(requireNonNull(expanded.census()).quotient());
        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < questions.size(); i++) {
            Standing<?> standing = results.standings().get(i);
            List<Report> reports = questions.get(i).stream()
                    .flatMap(file -> Answers.of(Answers.read(file)).reports().stream())
                    .toList();
            String both = text + "\n" + String.join("\n", questions.get(i));
            Report report = standing.report(results);
            if (reports.get(0).display() == Report.Display.VERDICT) {
                // A short search for matrices can succeed in one form only. It must never contradict the other.
                boolean lucky = (report.verdict() == Verdict.UNDECIDED
                                && reports.stream().anyMatch(Twin::hasCounterexample))
                        || (together(reports) == Verdict.UNDECIDED && hasCounterexample(report));
                assertThat(lucky || report.verdict() == together(reports))
                        .as("%s%n%s against %s", both, report.verdict(), together(reports))
                        .isTrue();
            } else {
                assertThat(normalForms(standing.leaves(results).stream()
                                .map(Standing.Leaf::report)
                                .toList()))
                        .as(both)
                        .isEqualTo(normalForms(reports));
            }
            verdicts.add(report.verdict());
        }
        return verdicts;
    }

    private static boolean hasCounterexample(Report claim) {
        return claim.evidence().refutation() != null;
    }

    /** All equations must hold, but block matrices differ as soon as one entry does. */
    private static Verdict together(List<Report> claims) {
        List<Verdict> verdicts = claims.stream().map(Report::verdict).toList();
        Verdict decisive = requireNonNull(claims.get(0).equation()).negated() ? Verdict.PROVED : Verdict.REFUTED;
        return verdicts.contains(decisive)
                ? decisive
                : verdicts.contains(Verdict.UNDECIDED) ? Verdict.UNDECIDED : verdicts.get(0);
    }

    private static List<List<Object>> normalForms(List<Report> reports) {
        return reports.stream()
                .map(report -> List.of(report.verdict(), terms(report.answer().orElseThrow())))
                .toList();
    }

    private static List<List<Object>> terms(List<Polynomial> polynomials) {
        return polynomials.stream().map(Twin::terms).toList();
    }

    private static List<Object> terms(Polynomial polynomial) {
        return List.of(polynomial.words(), polynomial.coefficients().toList());
    }

    private static Section last(Worksheet worksheet) {
        return worksheet.sections().get(worksheet.sections().size() - 1);
    }

    private String beside(Worksheet file) {
        return text + "\nwith " + constants + " expands to\n" + file.text();
    }
}
