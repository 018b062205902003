package org.ncideal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** Evaluates and type-checks the pieces of one file, within the file's share of the {@link Limits}. */
final class PieceReader {
    /** The arrow is null in a file without maps. */
    record Typed(Polynomial polynomial, @Nullable Arrow arrow) {}

    private final String text;
    private final Header header;
    private final Symbols symbols;
    private final List<Problem> problems;
    private final Worksheet.Memo earlier;
    private final Worksheet.Memo memo;
    private long share = Limits.FILE_COST;

    PieceReader(
            String text,
            Header header,
            Symbols symbols,
            List<Problem> problems,
            Worksheet.Memo earlier,
            Worksheet.Memo memo) {
        this.text = text;
        this.header = header;
        this.symbols = symbols;
        this.problems = problems;
        this.earlier = earlier;
        this.memo = memo;
    }

    Scope scope(Piece piece) {
        return new Scope(text, header, symbols, piece, null);
    }

    /** Runs the reader unless the piece has a syntax error. Empty if there is any error, which is then reported. */
    <T> Optional<T> attempt(Piece piece, Supplier<T> reader) {
        try {
            return piece.syntax() instanceof Syntax.Broken ? Optional.empty() : Optional.of(reader.get());
        } catch (Invalid invalid) {
            invalid.problem().ifPresent(problems::add);
            return Optional.empty();
        }
    }

    Typed expression(Piece piece, Expr expr) {
        return equation(piece, new Syntax.Equation(null, expr, null));
    }

    Typed equation(Piece piece, Syntax.Equation equation) {
        Scope scope = scope(piece);
        Polynomial polynomial = earlier.entries.get(equation);
        boolean reusable = true;
        if (polynomial == null) {
            Evaluator evaluator = new Evaluator(scope, share);
            try {
                polynomial = evaluator.difference(equation).polynomial();
            } finally {
                share -= evaluator.drawn();
            }
            reusable = evaluator.isSelfContained() && evaluator.drawn() == 0;
        }
        if (reusable) {
            memo.entries.put(equation, polynomial);
        }
        return new Typed(polynomial, header.isTyped() ? new TypeChecker(scope).of(equation) : null);
    }

    ModuleElement certificate(Piece piece, Syntax.Equation equation, Section section) {
        Scope scope = scope(piece).withLabels(section);
        Evaluator evaluator = new Evaluator(scope, share);
        try {
            ModuleElement certificate = evaluator.certificate(evaluator.difference(equation), equation.sides());
            if (header.isTyped()) {
                new TypeChecker(scope).of(equation);
            }
            return certificate;
        } finally {
            share -= evaluator.drawn();
        }
    }

    /** Declares a label; false, with an error, if the name is taken. */
    boolean declare(Section section, Symbol label) {
        Symbol taken = scope(new Piece(label.declaration().end(), "", new Syntax.KeywordLine()))
                .withLabels(section)
                .lookUp(label.name());
        if (taken != null) {
            problems.add(taken(taken, label.declaration()));
            return false;
        }
        section.addLabel(label);
        symbols.lengths.add(label.name().length());
        return true;
    }

    static Problem taken(Symbol symbol, Span span) {
        return new Problem(
                Code.DUPLICATE_NAME,
                span,
                "`" + symbol.name() + "` is taken: it is the name of this file's " + symbol.kind() + " already.");
    }
}
