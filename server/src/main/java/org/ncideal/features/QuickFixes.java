package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Builtin;
import org.ncideal.model.Juxtaposition;
import org.ncideal.model.Problem;
import org.ncideal.model.Removal;
import org.ncideal.model.Scope;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Action;
import org.ncideal.report.Blocks;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.text.Wrapping;

/** The small edits: repairs of diagnostics, and rewrites of what is under the cursor. */
final class QuickFixes {
    private static final int NEW_GENERATORS = 2;

    private QuickFixes() {}

    static List<Action> repairs(Worksheet worksheet, List<Problem> problems) {
        List<Action> actions = new ArrayList<>();
        for (Problem problem : problems) {
            for (Mistake.Repair repair : problem.repairs()) {
                Optional<List<Edit>> more = repair.title().equals(Removal.TITLE)
                        ? renumbering(worksheet, problem.span())
                        : Optional.of(List.of());
                more.ifPresent(edits -> actions.add(Action.of(
                                repair.title(),
                                token -> Stream.concat(repair.edits().stream(), edits.stream())
                                        .toList())
                        .fixing(problem)));
            }
        }
        return actions;
    }

    /** What keeps each later {@code @N} on its generator when one is removed; empty if that one is cited itself. */
    private static Optional<List<Edit>> renumbering(Worksheet worksheet, Span removed) {
        List<Edit> edits = new ArrayList<>();
        for (Statement statement : worksheet.tree().statements()) {
            Section section = worksheet.sectionAt(statement.span().start()).orElse(null);
            if (section == null
                    || (statement.keyword() != Keyword.CLAIM && statement.keyword() != Keyword.SYZYGIES)
                    || section.generators().stream()
                            .noneMatch(generator -> generator.piece().span().equals(removed))) {
                continue;
            }
            for (Piece piece : Stream.concat(Stream.of(statement.head()), statement.entries().stream())
                    .toList()) {
                for (Expr.Reference reference : Occurrences.references(piece).toList()) {
                    int start = Occurrences.generator(reference, section)
                            .map(generator -> generator.piece().start())
                            .orElse(-1);
                    if (start == removed.start()) {
                        return Optional.empty();
                    } else if (start > removed.start()
                            || (start < 0
                                    && reference.digits().length() < 10
                                    && Integer.parseInt(reference.digits()) > 0)) {
                        // A number beyond the generators is that of a hypothesis.
                        edits.add(new Edit(
                                piece.locate(reference.span()), "@" + (Integer.parseInt(reference.digits()) - 1)));
                    }
                }
            }
        }
        boolean labelCited =
                worksheet.pieceAt(removed.start()).map(Piece::defines).isPresent()
                        && Occurrences.sameAs(worksheet, removed.start()).size() > 1;
        return labelCited ? Optional.empty() : Optional.of(edits);
    }

    /** Adding an element of the reduced basis can make an infinite signature basis finite. */
    static List<Action> newGenerators(String text, Results results) {
        Basis basis = results.basis();
        if (basis == null || results.signaturesFinished()) {
            return List.of();
        }
        Set<Word> present = results.section().ideal().generators().stream()
                .filter(f -> !f.isZero())
                .map(Polynomial::leadingWord)
                .collect(Collectors.toSet());
        return basis.shown().stream()
                .filter(element -> !present.contains(element.leadingWord()))
                .limit(NEW_GENERATORS)
                .flatMap(element -> addGenerator(text, results.section(), element).stream())
                .toList();
    }

    static Optional<Action> entryAsGenerator(Results results, List<Report.Member> entries, int offset) {
        Basis basis = results.basis();
        return entries.stream()
                .filter(entry -> entry.piece().span().touches(offset))
                .flatMap(entry -> basis == null
                        ? Stream.empty()
                        : basis.elements().stream().filter(entry.polynomial()::isProportionalTo))
                .filter(entry -> results.section().ideal().generators().stream().noneMatch(entry::isProportionalTo))
                .findFirst()
                .flatMap(entry -> addGenerator(results.worksheet().text(), results.section(), entry));
    }

    private static Optional<Action> addGenerator(String text, Section section, Polynomial element) {
        Span block = section.statement().block();
        if (block == null || section.isDoubtful()) {
            return Optional.empty();
        }
        int brace = block.end() - 1;
        int lineStart = Characters.startOfLine(text, brace);
        List<Piece> entries = section.statement().entries();
        return Optional.of(Action.of("Add " + Phrases.cut(element, 3) + " as a generator", token -> {
            if (Characters.skipBlanks(text, lineStart) == brace) {
                return List.of(Edit.insert(lineStart, Blocks.entry(element)));
            }
            return List.of(
                    entries.isEmpty()
                            ? Edit.insert(brace, element.toString())
                            : Edit.insert(entries.get(entries.size() - 1).span().end(), ", " + element));
        }));
    }

    /** Not in a block, where it would turn each entry into 0. */
    static Optional<Action> normalForm(Worksheet worksheet, Results results, int offset, Cancellation cancellation) {
        Basis basis = results.basis();
        Focus focus = Focus.at(worksheet, offset)
                .filter(f -> f.statement().block() == null && f.scope().labels() == null)
                .orElse(null);
        if (basis == null || focus == null) {
            return Optional.empty();
        }
        return focus.value(results.section(), cancellation)
                .filter(found ->
                        found.section() != null && found.value().entries().size() == 1)
                .map(found -> found.value().entries().get(0))
                .filter(p ->
                        p.words().stream().anyMatch(basis.rules(cancellation).index()::occursIn))
                .map(polynomial -> Action.of(
                        "Replace by " + (basis.extent().covers(polynomial.degree()) ? "" : "provisional ")
                                + "normal form"
                                + results.basisConditions()
                                        .under(results.contradiction())
                                        .brief(),
                        token -> {
                            String form = Wrapping.entry(
                                            basis.normalForm(polynomial, token)
                                                    .polynomial()
                                                    .toString(),
                                            "")
                                    .stripTrailing();

                            // Without a space, the result could run into the keyword before it.
                            return List.of(new Edit(
                                    focus.span(),
                                    focus.bracketed()
                                            ? "(" + form + ")"
                                            : spaced(worksheet.text(), focus.span(), form)));
                        }));
    }

    private static String spaced(String text, Span span, String replacement) {
        boolean before = Character.isLetterOrDigit(text.charAt(span.start() - 1));
        boolean after = span.end() < text.length() && Character.isLetter(text.charAt(span.end()));
        return (before ? " " : "") + replacement + (after ? " " : "");
    }

    /** Turns {@code 2xy (x+y)} into {@code 2*x*y*(x+y)}. */
    static Optional<Action> explicitProducts(Worksheet worksheet, int offset) {
        Piece piece =
                worksheet.header() == null ? null : worksheet.pieceAt(offset).orElse(null);
        if (piece == null) {
            return Optional.empty();
        }
        List<Edit> edits = new ArrayList<>();
        for (Expr root : piece.syntax().expressions()) {
            Scope scope = worksheet.scope(worksheet.statementAt(offset).orElseThrow(), piece, root);
            explicitProducts(root, scope, edits);
        }
        return edits.isEmpty() ? Optional.empty() : Optional.of(Action.of("Make products explicit", token -> edits));
    }

    private static void explicitProducts(Expr expr, Scope scope, List<Edit> edits) {
        Piece piece = scope.piece();
        if (expr instanceof Expr.Name name && scope.lookUp(name.text()) == null && scope.splitsOneWay(name.text())) {
            Juxtaposition.parts(name, scope).stream()
                    .skip(1)
                    .forEach(part ->
                            edits.add(Edit.insert(piece.locate(part.span()).start(), "*")));
        }
        if (!(expr instanceof Expr.Multiplication product)) {
            // Subscripts and exponents hold no polynomials.
            List<Expr> inner = expr instanceof Expr.Subscripted
                    ? List.of()
                    : expr.isMarked() || expr instanceof Expr.Comprehension
                            ? expr.children().subList(0, 1)
                            : expr.children();
            inner.forEach(child -> explicitProducts(child, scope, edits));
            return;
        }
        List<Expr.Operand> factors = product.factors();
        boolean remainder = product.children().stream()
                .anyMatch(factor -> factor instanceof Expr.Name word
                        && word.text().equalsIgnoreCase("mod")
                        && !scope.claims(word.text()));
        for (int i = 0; i < factors.size() && !remainder; i++) {
            Expr factor = factors.get(i).expr();
            // The brackets of a call are no factor, nor is the number in `inv(p).1`.
            boolean inCall = i > 0
                    && (Builtin.callAt(factors, i - 1, scope) != null
                            || (i > 1
                                    && Builtin.callAt(factors, i - 2, scope) != null
                                    && piece.text().charAt(factor.span().start()) == '.'));
            if (factors.get(i).juxtaposed() && !inCall) {
                Span gap = piece.locate(new Span(
                        factors.get(i - 1).expr().span().end(), factor.span().start()));
                edits.add(new Edit(
                        Characters.skipBlanks(scope.text(), gap.start()) == gap.end() ? gap : Span.at(gap.start()),
                        "*"));
            }
            if (Builtin.callAt(factors, i, scope) == null) {
                explicitProducts(factor, scope, edits);
            }
        }
    }
}
