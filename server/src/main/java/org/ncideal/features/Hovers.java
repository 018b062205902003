package org.ncideal.features;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.NormalForm;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Arrow;
import org.ncideal.model.Builtin;
import org.ncideal.model.Code;
import org.ncideal.model.Evaluation;
import org.ncideal.model.PolynomialMatrix;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.model.Symbol;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Page;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/**
 * What the text under the pointer means.
 *
 * <pre>
 * ideal { y*x = x*y }
 * reduce y*x*y   →  Leading term: y*x*y.  Normal form (exact): x*y^2
 * </pre>
 */
public final class Hovers {
    /** How many terms a hover shows. */
    static final int TERMS = 24;

    /** What a hover may spend on each of its parts. Cofactors are kept, so a second look gets further. */
    private static final Duration PATIENCE = Duration.ofMillis(100);

    public record Shown(Span span, Page page) {}

    private final Snapshot snapshot;
    private final Worksheet worksheet;
    private final int offset;
    private final HoverPage parts;
    private final Page page;
    private boolean showsEquations;

    private Hovers(Snapshot snapshot, int offset, HoverPage parts) {
        this.snapshot = snapshot;
        this.worksheet = snapshot.worksheet();
        this.offset = offset;
        this.parts = parts;
        this.page = parts.text;
    }

    /** An editor with our panel gets a short hover, with links for the rest. */
    public static Optional<Shown> at(Snapshot snapshot, int offset, boolean panel, Cancellation cancellation) {
        return at(snapshot, offset, panel, PATIENCE, cancellation);
    }

    /** With another time for each part. */
    public static Optional<Shown> at(
            Snapshot snapshot, int offset, boolean panel, Duration patience, Cancellation cancellation) {
        Hovers hovers = new Hovers(snapshot, offset, new HoverPage(cancellation, patience, panel));
        return snapshot.worksheet().pieceAt(offset).map(hovers::describe).filter(shown -> !shown.page.isEmpty());
    }

    private Shown describe(Piece piece) {
        Statement statement = worksheet.statementAt(offset).orElseThrow();
        Optional<Results> results = snapshot.resultsAt(offset);
        Optional<Focus> focus = Focus.at(worksheet, offset);
        Optional<Report> report = results.flatMap(known -> known.reportOn(statement));
        // The parts of a question may assume different things, and then only the written ideal is sure to apply.
        boolean uniform = piece.syntax().family() == null
                && !(piece.syntax() instanceof Syntax.ClaimLine claim && claim.bothWays());
        Optional<Results> near = results.map(known -> report.filter(found -> uniform)
                .map(found -> known.about(found.section()))
                .orElse(known));
        boolean head = piece.start() == statement.head().start();
        boolean whole = focus.isEmpty() || !focus.get().bracketed() || statement.keyword() == Keyword.IDEAL;
        report.filter(found -> head && whole).ifPresent(found -> {
            new AnswerHover(found.section(), parts).answer(found, isSaid(found));
            if (focus.isPresent()) {
                page.rule();
            }
        });
        Occurrences.at(worksheet, offset)
                .filter(use -> !use.declaration() || use.symbol().kind() == Symbol.Kind.FAMILY)
                .ifPresent(use -> new NameHover(worksheet.scope(piece).atEnd(), page).describe(use.symbol(), results));
        focus.ifPresent(found -> parts.briefly("It takes too long to multiply out for a hover.", token -> {
            found.call().ifPresent(call -> builtin(call, found, token));
            found.value(near.map(Results::section).orElse(null), token)
                    .ifPresent(value -> polynomial(found, value, near, report));
        }));
        if (whole) {
            results.ifPresent(known -> whole(statement, piece, known, focus.isPresent()));
        }
        Keyword keyword = statement.keyword();
        if (page.isEmpty() && keyword != null && head && report.isEmpty()) {
            page.say("**" + keyword + "**: " + keyword.meaning().replace("*", "\\*"))
                    .show("For example", keyword.example());
            if (keyword.opensFile() && worksheet.header() != null) {
                page.show("The order", Phrases.order(worksheet.header().algebra()));
            }
        }
        return new Shown(focus.map(Focus::span).orElse(piece.span()), page);
    }

    /** Whether the box holds a diagnostic that gives the verdict, or the error that there is instead. */
    private boolean isSaid(Report report) {
        Stream<Problem> errors = worksheet.problems().stream()
                .filter(problem -> problem.isError() && report.verdict() != Verdict.PROVED);
        return parts.panel
                && Stream.concat(report.problems().stream(), errors)
                        .anyMatch(problem -> problem.span().touches(offset));
    }

    private boolean isOutside(Report block) {
        return parts.panel
                && block.problems().stream()
                        .anyMatch(problem -> problem.code() == Code.NOT_IN_IDEAL
                                && problem.span().touches(offset));
    }

    private void builtin(Builtin.Call call, Focus focus, Cancellation cancellation) {
        page.say("`" + call.builtin().signature() + "`: "
                + call.builtin().meaning().replace("*", "\\*") + ".");
        // The hover on an entry ends with its generators.
        if (call.builtin().role() != Builtin.Role.VALUE
                && call.builtin().role() != Builtin.Role.STEP
                && focus.statement().keyword() == Keyword.CLAIM) {
            showsEquations = focus.piece().syntax().family() == null;
            focus.equation()
                    .flatMap(statement -> Evaluation.of(statement, focus.scope(), cancellation))
                    .ifPresent(zeros -> page.list(
                            "Stands for",
                            zeros.stream()
                                    .limit(TERMS)
                                    .map(zero -> Phrases.brief(zero) + " = 0")
                                    .toList()));
        }
    }

    private void polynomial(Focus focus, Evaluation value, Optional<Results> results, Optional<Report> report) {
        if (!value.cited().isZero()) {
            citation(value.cited(), requireNonNull(value.section()));
            return;
        }
        if (value.value().entries().size() > 1) {
            page.show("Expansion", print(value.value()));
            return;
        }
        Polynomial polynomial = value.value().entries().get(0);
        if (!parts.panel || !isWrittenOut(focus, polynomial)) {
            page.show("Expansion", parts.cut(polynomial));
        }
        if (polynomial.size() > (parts.panel ? 1 : 0)) {
            page.show(
                    "Leading term",
                    Phrases.brief(
                            polynomial.algebra().term(polynomial.leadingCoefficient(), polynomial.leadingWord())));
        }
        Optional.ofNullable(value.value().arrow(0))
                .filter(Arrow::isDefinite)
                .ifPresent(arrow -> page.show("Maps", arrow.toString()));
        // The hover on a whole `reduce` line begins with its report, which has the normal form.
        // That on a wrong entry of a block has it in its diagnostic.
        boolean reported = !focus.bracketed()
                && report.filter(found -> found.display() == Report.Display.NORMAL_FORM || isOutside(found))
                        .isPresent();
        results.filter(known -> value.section() != null && !reported).ifPresent(known -> normalForm(polynomial, known));
    }

    private boolean isWrittenOut(Focus focus, Polynomial value) {
        String written = focus.span().in(worksheet.text()).replaceAll("\\s", "");
        // Each term takes a character, which spares printing a long expansion.
        return value.size() <= written.length()
                && value.toString().replace(" ", "").equals(written);
    }

    static String print(PolynomialMatrix value) {
        return value.entries().size() == 1
                ? Phrases.cut(value.entries().get(0), TERMS)
                : Phrases.clip(value.print(Phrases::brief), 60 * TERMS);
    }

    private void normalForm(Polynomial polynomial, Results results) {
        Basis basis = results.basis();
        if (basis == null) {
            page.say("The normal form is not known yet.");
            return;
        }
        parts.briefly("The normal form takes too long for a hover; `reduce` computes it in the background.", token -> {
            NormalForm form = Results.normalForm(results.section(), basis, polynomial, token);
            page.show("Normal form (" + (form.exact() ? "exact" : "provisional") + ")", parts.cut(form.polynomial()));
            results.basisConditions().under(results.contradiction()).sentences().forEach(page::say);
        });
    }

    private void citation(ModuleElement element, Section section) {
        parts.briefly(
                "It takes too long to multiply out for a hover.",
                token -> page.show(
                        "Expands to",
                        Phrases.cut(
                                Theorem.expand(section.header().algebra(), element, section::cited, token), TERMS)));
        if (!section.citesClaims(element)) {
            page.show("Signature", Phrases.term(element.signature(section.order()), section));
        }
    }

    /** What is said about the statement or entry as a whole. */
    private void whole(Statement statement, Piece piece, Results results, boolean onPolynomial) {
        Section section = results.section();
        boolean head = piece.start() == statement.head().start();
        if (statement.keyword() == Keyword.IDEAL && head) {
            page.rule();
            IdealHover.describe(results, parts);
        } else if (statement.keyword() == Keyword.IDEAL) {
            generators(piece, section);
        }
        results.reportOn(statement).ifPresent(report -> {
            // Beside a panel, the box has no room for a polynomial and a proof.
            if (head && !(onPolynomial && parts.panel)) {
                if (onPolynomial) {
                    page.rule();
                }
                new AnswerHover(report.section(), parts).details(report, !showsEquations);
            }
            List<Polynomial> entries = report.members().stream()
                    .filter(member -> member.piece().start() == piece.start() && !isOutside(report))
                    .limit(TERMS)
                    .map(Report.Member::polynomial)
                    .toList();
            for (CofactorView view : CofactorView.of(results, entries, parts.waiting())) {
                // Its link is to follow the signature, and so no rule comes before that.
                if (!parts.panel) {
                    page.rule();
                }
                view.describe(parts);
            }
        });
    }

    private void generators(Piece piece, Section section) {
        List<Integer> indexes = section.generatorsOf(piece);
        if (indexes.isEmpty() || section.generators().get(indexes.get(0)).broken()) {
            return;
        }
        int first = indexes.get(0);
        page.rule();
        if (section.generators().get(first).shorthand()) {
            List<String> lines = indexes.stream()
                    .limit(parts.panel ? 6 : TERMS)
                    .map(i -> section.nameOf(i) + ": " + Phrases.brief(section.cited(i)))
                    .toList();
            page.list(
                    "Stands for " + Phrases.count(indexes.size(), "generator")
                            + ", each with its name as signature and cofactors"
                            + (indexes.size() > lines.size() ? ". The first " + lines.size() : ""),
                    lines);
        } else {
            page.show("Generator `" + section.numberOf(first) + "`", parts.cut(section.cited(first)));
            parts.representation(
                    ModuleElement.of(section.header().algebra().field().one(), ModuleTerm.unit(first)), section);
        }
    }
}
