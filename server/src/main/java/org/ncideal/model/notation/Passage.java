package org.ncideal.model.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/**
 * A piece in its file, with what the kinds of misreadings ask about it. They work with offsets within the piece.
 *
 * @param keyword null for an entry of a block
 */
record Passage(String file, @Nullable Keyword keyword, Piece piece, Vocabulary vocabulary) {
    String text() {
        return piece.text();
    }

    String text(Expr expr) {
        return expr.span().in(piece.text());
    }

    /** The expressions of one type, at any depth, outer ones first. */
    <T extends Expr> List<T> all(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Expr root : piece.syntax().expressions()) {
            root.walk(expr -> {
                if (type.isInstance(expr)) {
                    found.add(type.cast(expr));
                }
            });
        }
        return found;
    }

    /** Whether it is written with scalars alone. */
    boolean isScalar(Expr expr) {
        if (expr instanceof Expr.Name word) {
            return vocabulary.parts(word).stream().allMatch(name -> vocabulary.isScalar(name.text()));
        }
        return !(expr instanceof Expr.Reference || expr instanceof Expr.Subscripted || expr instanceof Expr.Matrix)
                && expr.children().stream().allMatch(this::isScalar);
    }

    /** What a mark after this factor would apply to: in a word such as {@code xy^2}, only the last name. */
    Expr lastBase(Expr factor) {
        if (factor instanceof Expr.Name word) {
            List<Expr.Name> parts = vocabulary.parts(word);
            return parts.get(parts.size() - 1);
        }
        return factor instanceof Expr.Power power ? lastBase(power.base()) : factor;
    }

    /** Its text, in brackets if a line break in it relies on the brackets that it stands in now. */
    String standalone(Expr expr) {
        String text = text(expr);
        return Characters.isOnOneLine(text, 0, text.length()) ? text : "(" + text + ")";
    }

    /** Its text, in brackets unless it can be a factor as it is. */
    String factor(Expr expr) {
        return expr instanceof Expr.Addition ? "(" + text(expr) + ")" : standalone(expr);
    }

    /** {@code [p, q]} as {@code p*q - q*p}. */
    String writtenOut(Expr.Commutator commutator) {
        String left = factor(commutator.left());
        String right = factor(commutator.right());
        return left + "*" + right + " - " + right + "*" + left;
    }

    /** The sides of a piece that {@link #split} can repeat: an entry, a plain claim, a {@code let} or a {@code reduce}. */
    Optional<Syntax.Equation> body() {
        Syntax syntax = piece.syntax();
        if (syntax.family() != null) {
            return Optional.empty();
        } else if (syntax instanceof Syntax.ClaimLine claim) {
            List<Syntax.Equation> statements = claim.conclusions().statements();
            return Optional.of(statements.get(0))
                    .filter(first -> first.isPlain()
                            && statements.size() == 1
                            && claim.hypotheses() == null
                            && claim.conclusions().witnesses().isEmpty()
                            && claim.certificates().isEmpty());
        } else if (syntax instanceof Syntax.LetLine || syntax instanceof Syntax.ReduceLine) {
            return Optional.of(Syntax.Equation.of(syntax.expressions().get(0)));
        }
        return syntax instanceof Syntax.Equation entry ? Optional.of(entry) : Optional.empty();
    }

    /** Repeats the piece, once for each of these bodies. A label stays with the first, and abbreviations are numbered. */
    Edit split(Syntax.Equation body, List<String> bodies) {
        if (piece.syntax() instanceof Syntax.LetLine let) {
            return new Edit(
                    let.name().span().to(body.sides()),
                    IntStream.range(0, bodies.size())
                            .mapToObj(i -> text(let.name()) + "_" + (i + 1) + " = " + bodies.get(i))
                            .collect(Collectors.joining("\nlet ")));
        }
        // The body may have touched its keyword, as in `claim[p, q]`.
        int start = body.sides().start();
        String space = start > 0 && Character.isLetter(text().charAt(start - 1)) ? " " : "";
        return new Edit(body.sides(), space + String.join(keyword == null ? ", " : "\n" + keyword + " ", bodies));
    }

    Repair repair(String title, List<Edit> edits) {
        return new Repair(
                title,
                edits.stream()
                        .map(edit -> new Edit(piece.locate(edit.span()), withPlainLineEnds(edit.text()))
                                .avoidingDecimalComma(file))
                        .toList());
    }

    /** New text that is copied from the file has its line ends, but an {@link Edit} has only {@code \n}. */
    static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    Optional<Misreading> warn(Span span, String message, List<Repair> repairs) {
        return Optional.of(new Misreading(piece.locate(span), message, repairs));
    }
}
