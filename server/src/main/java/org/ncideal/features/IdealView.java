package org.ncideal.features;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Phrases;
import org.ncideal.report.Typeset;

/**
 * What the panel shows of an ideal, apart from the rows of its tables.
 *
 * @param facts about the quotient, and the conditions, as plain text
 * @param quotient the same facts, typeset
 * @param counts how many rows of each table have each degree
 * @param continuation the title of what would go on with the work
 */
public record IdealView(
        String title,
        String summary,
        boolean running,
        int basis,
        int signatures,
        int syzygies,
        String signatureSummary,
        List<Degree> degrees,
        List<Fact> facts,
        List<String> hilbertFunction,
        int exactDegrees,
        List<SetFact> quotient,
        List<Prose> conditions,
        List<Prose> signatureConditions,
        Map<String, List<Count>> counts,
        @Nullable String continuation,
        @Nullable QuiverView quiver) {
    private static final int DEGREES = 60;
    private static final int LARGEST_MATRIX = 30;
    private static final int LONGEST_SERIES = 2_000;

    /** The signature run's work in one degree. */
    public record Degree(
            int degree, long elements, long zeroReductions, long syzygy, long f5, long singular, long cover) {}

    public record Fact(String name, String value) {}

    public record SetFact(String name, Prose value) {}

    public record Count(int degree, long count) {}

    static IdealView of(Results results) {
        Section section = results.section();
        SignatureBasis signatures = results.signatures();
        Optional<QuotientFacts> counted = QuotientFacts.of(results);
        Optional<Quotient> quotient = counted.filter(QuotientFacts::hasDegrees)
                .map(known -> known.census().quotient());
        Conditions conditions = results.basisConditions().under(results.contradiction());
        List<String> said = conditions.sentences();
        List<Fact> facts = new ArrayList<>();
        counted.ifPresent(known ->
                known.facts().forEach((name, value) -> facts.add(new Fact(name, Phrases.clip(value, 400)))));
        List<String> further = counted.stream()
                .flatMap(known -> known.conditions().stream())
                .filter(sentence -> !said.contains(sentence))
                .toList();
        Stream.concat(said.stream(), further.stream())
                .forEach(sentence -> facts.add(new Fact("Condition", Phrases.plain(sentence))));
        Typeset typeset = new Typeset(section.header().algebra());
        Map<String, List<Count>> counts = new LinkedHashMap<>();
        for (Tables.Table table : Tables.Table.values()) {
            counts.put(
                    table.name().toLowerCase(Locale.ROOT),
                    Tables.countsByDegree(results, table).entrySet().stream()
                            .map(count -> new Count(count.getKey(), count.getValue()))
                            .toList());
        }
        return new IdealView(
                section.isWritten() ? Excerpt.of(section.statement().head().text()) : "The zero ideal",
                Status.summary(results, ""),
                results.running(),
                results.basis() == null ? 0 : results.basis().shown().size(),
                signatures == null ? 0 : signatures.elements().size(),
                signatures == null ? 0 : signatures.syzygies().size(),
                signatures == null
                        ? "not known yet"
                        : "under " + signatures.order().kind() + ", " + Phrases.extent(signatures.extent(), section),
                signatures == null ? List.of() : degrees(signatures),
                facts,
                quotient.map(q -> q.counts().stream()
                                .limit(DEGREES)
                                .map(BigInteger::toString)
                                .toList())
                        .orElse(List.of()),
                quotient.map(Quotient::exactDegrees).orElse(0),
                counted.map(known -> typeset(known, further, typeset)).orElse(List.of()),
                Prose.of(conditions),
                signatures == null
                        ? List.of()
                        : IdealHover.remarks(signatures, section).stream()
                                .filter(sentence -> !said.contains(sentence))
                                .map(sentence -> Prose.ofText(sentence, typeset))
                                .toList(),
                counts,
                Status.continuation(results).orElse(null),
                QuiverView.of(section.header().algebra()).orElse(null));
    }

    private static List<SetFact> typeset(QuotientFacts quotient, List<String> notes, Typeset typeset) {
        List<SetFact> facts = new ArrayList<>();
        boolean words = !quotient.census().quotient().firstWords().isEmpty();
        quotient.facts().forEach((name, value) -> {
            boolean series = name.equals(QuotientFacts.SERIES);
            facts.add(new SetFact(
                    name,
                    words && name.equals(quotient.wordsHeading())
                            ? words(quotient)
                            : name.equals(QuotientFacts.CARTAN)
                                    ? cartanMatrix(quotient)
                                    : Prose.ofText(
                                            series ? "`" + Phrases.clip(value, LONGEST_SERIES) + "`" : value,
                                            typeset)));
        });
        notes.forEach(note -> facts.add(new SetFact("Note", Prose.ofText(note.replace("`maps`", "maps"), typeset))));
        return facts;
    }

    private static Prose cartanMatrix(QuotientFacts quotient) {
        List<List<Optional<BigInteger>>> rows = quotient.cartanMatrix().orElseThrow();
        if (rows.size() > LARGEST_MATRIX) {
            return new Prose(
                    List.of(Prose.Piece.words("It has " + rows.size() + " rows. The command ncideal info prints it.")));
        }
        return new Prose(List.of(Prose.Piece.formula(rows.stream()
                .map(row -> String.join(" & ", QuotientFacts.printed(row, "\\infty")))
                .collect(Collectors.joining(" \\\\ ", "\\begin{pmatrix}", "\\end{pmatrix}")))));
    }

    /** Each is a formula of its own, so that lines break between them. */
    private static Prose words(QuotientFacts quotient) {
        List<Prose.Piece> pieces = new ArrayList<>();
        List<List<String>> degrees = List.copyOf(quotient.words(Printer.tex(quotient.algebra())));
        for (int d = 0; d < degrees.size(); d++) {
            List<String> words = degrees.get(d);
            String end = d < degrees.size() - 1 ? ";\\ " : quotient.hasAllWords() ? "" : ", \\dots";
            for (int i = 0; i < words.size(); i++) {
                pieces.add(Prose.Piece.formula(words.get(i) + (i < words.size() - 1 ? "," : end)));
                pieces.add(Prose.Piece.words(" "));
            }
        }
        return new Prose(pieces);
    }

    /** A run that was stopped inside a degree has done some work there, so the totals are those of the whole run. */
    private static List<Degree> degrees(SignatureBasis basis) {
        List<SignatureBasis.Stage> stages = new ArrayList<>(basis.stages());
        int next = stages.isEmpty() ? 0 : stages.get(stages.size() - 1).degree() + 1;
        stages.add(new SignatureBasis.Stage(next, basis.elements().size(), basis.statistics()));
        List<Degree> degrees = new ArrayList<>();
        SignatureBasis.Stage before = new SignatureBasis.Stage(0, 0, new Statistics());
        for (SignatureBasis.Stage stage : stages) {
            Statistics work = stage.statistics().minus(before.statistics());
            Degree degree = new Degree(
                    stage.degree(),
                    stage.elements() - before.elements(),
                    work.zeroReductions(),
                    work.discardedBy(Statistics.Criterion.SYZYGY),
                    work.discardedBy(Statistics.Criterion.F5),
                    work.discardedBy(Statistics.Criterion.SINGULAR),
                    work.discardedBy(Statistics.Criterion.COVER));
            if (stage.degree() < next || !degree.equals(new Degree(next, 0, 0, 0, 0, 0, 0))) {
                degrees.add(degree);
            }
            before = stage;
        }
        return degrees;
    }
}
