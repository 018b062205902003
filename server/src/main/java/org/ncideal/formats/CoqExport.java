package org.ncideal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.rules.Rule;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.grammar.Expr;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;
import org.ncideal.text.Lines;

/** Claims with their proofs, for Coq's noncommutative rings. A claim that is not written is named in the notes. */
public final class CoqExport {
    private CoqExport() {}

    /** Throws {@link Unconvertible} if no claim can be written. */
    public static Exported write(Worksheet worksheet, Section section, List<Report> claims, Cancellation cancellation) {
        Algebra algebra = section.header().algebra();
        RenamedIdeal.requireTwoSidedAndFree(algebra, "Coq");
        if (!algebra.field().equals(Field.QQ)) {
            throw new Unconvertible("Proofs for Coq are over the integers or QQ, and this file's field is "
                    + new Printer(algebra).field() + ".");
        }
        Lines lines = new Lines(worksheet.text());
        CoqNames names = new CoqNames();
        Map<Section, CoqSection> sections = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (Report claim : claims) {
            int line = lines.line(claim.statement().span().start()) + 1;
            Optional<String> refusal = refusal(claim);
            refusal.ifPresent(why -> notes.add("Line " + line + ", `"
                    + Excerpt.of(claim.statement().head().text()) + "`, is not written for Coq: " + why + "."));
            List<Report> parts = refusal.isPresent() ? List.of() : claim.leaves();
            Expr.Name label = claim.statement().head().defines();
            for (int i = 0; i < parts.size(); i++) {
                String name =
                        (label == null ? "line_" + line : label.text()) + (parts.size() == 1 ? "" : "_" + (i + 1));
                sections.computeIfAbsent(parts.get(i).section(), own -> new CoqSection(own, names, cancellation))
                        .theorem(name, parts.get(i));
            }
        }
        if (sections.isEmpty()) {
            throw new Unconvertible(notes.isEmpty() ? "There is no claim to write for Coq." : String.join(" ", notes));
        }
        StringBuilder text = new StringBuilder(preamble());
        notes.forEach(note -> text.append('\n').append(CoqNames.comment(note)).append('\n'));
        sections.values().forEach(one -> text.append('\n').append(one.text()));
        return new Exported(text.toString(), notes);
    }

    private static Optional<String> refusal(Report claim) {
        List<Report> parts = claim.leaves();
        if (claim.verdict() != Verdict.PROVED) {
            return Optional.of("it is " + claim.verdict());
        } else if (!claim.conditions().rules().isEmpty()) {
            return Optional.of("its proof uses rules about matrices ("
                    + claim.conditions().rules().stream().map(Rule::toString).collect(Collectors.joining(", ")) + ")");
        } else if (parts.stream()
                .map(Report::evidence)
                .anyMatch(
                        part -> part.existential() != null || !part.witnesses().isEmpty())) {
            return Optional.of("it says that something exists");
        } else if (parts.stream()
                .anyMatch(part -> Optional.ofNullable(part.equation())
                        .filter(Report.Equation::negated)
                        .isPresent())) {
            return Optional.of("it says that two sides differ");
        }
        return parts.stream().allMatch(part -> part.proof() != null)
                ? Optional.empty()
                : Optional.of("its proof is more than membership in the ideal");
    }

    private static String preamble() {
        try (InputStream stream = requireNonNull(CoqExport.class.getResourceAsStream("preamble.v"))) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
