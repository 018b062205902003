package org.ncideal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/** Starts the {@link Reading} of each piece of one file, and collects the errors. */
public final class PieceReader {
    private final String text;
    private final Header header;
    private final Symbols symbols;
    private final List<Problem> problems;
    private final Allowance allowance;
    private final Memo memo;
    final Cancellation cancellation;

    /** The starts of the pieces that {@link #withhold} was given. */
    private final Set<Integer> withheld = new HashSet<>();

    PieceReader(
            String text,
            Header header,
            Symbols symbols,
            List<Problem> problems,
            Allowance allowance,
            Memo memo,
            Cancellation cancellation) {
        this.cancellation = cancellation;
        this.text = text;
        this.header = header;
        this.symbols = symbols;
        this.problems = problems;
        this.allowance = allowance;
        this.memo = memo;
    }

    void poll() {
        cancellation.poll();
    }

    Scope scope(Piece piece) {
        return new Scope(text, header, symbols, piece);
    }

    public Reading reading(Piece piece) {
        return reading(scope(piece));
    }

    Reading reading(Scope scope) {
        return new Reading(scope, allowance, memo, cancellation);
    }

    /**
     * Runs the reader unless the piece has a syntax error. Empty if there is any error, which is then reported, or if an
     * error elsewhere leaves it unclear what the piece says.
     */
    public <T> Optional<T> attempt(Piece piece, Supplier<T> reader) {
        Optional<T> value = check(piece, reader);
        return isWithheld(piece) ? Optional.empty() : value;
    }

    boolean isWithheld(Piece piece) {
        return !withheld.isEmpty() && withheld.contains(piece.start());
    }

    /** Like {@link #attempt}, but for what no verdict rests on, so that only the piece's own errors count. */
    <T> Optional<T> check(Piece piece, Supplier<T> reader) {
        cancellation.poll();
        long steps = allowance.steps;
        try {
            return piece.syntax() instanceof Syntax.Broken ? Optional.empty() : Optional.of(reader.get());
        } catch (Invalid invalid) {
            // A `sum` that is refused must not use up the steps of the other lines either.
            allowance.steps = invalid.isLimit() ? Math.max(allowance.steps, steps / 2) : allowance.steps;
            invalid.problem().ifPresent(problems::add);
            return Optional.empty();
        }
    }

    /** The piece may be a part of something with an error, so nothing is to rest on it. */
    void withhold(Piece piece) {
        withheld.add(piece.start());
    }

    /** Whether its label is the name of a variable or the like. That is an error, and the colon may be the slip. */
    boolean hasValueAsLabel(Piece piece) {
        Expr.Name label = piece.defines();
        return label != null && scope(piece).lookUp(label.text()) != null;
    }

    /**
     * What the entries of a block stand for, from the top.
     *
     * @param pieces for each value, its entry
     * @param whole whether the block is closed, and all its entries could be read
     */
    public record Entries<T>(List<Piece> pieces, List<T> values, boolean whole) {}

    /** The errors of those that cannot be read are reported. */
    public <T> Entries<T> entries(Statement statement, BiFunction<Reading, Syntax.Equation, List<T>> read) {
        List<Piece> pieces = new ArrayList<>();
        List<T> values = new ArrayList<>();
        boolean whole = statement.closed();
        for (Piece piece : statement.entries()) {
            Optional<List<T>> found =
                    attempt(piece, () -> read.apply(reading(piece), (Syntax.Equation) piece.syntax()));
            whole &= found.isPresent();
            for (T value : found.orElse(List.of())) {
                pieces.add(piece);
                values.add(value);
            }
        }
        return new Entries<>(pieces, values, whole);
    }

    /** Declares a label; false, with an error, if the name is taken. */
    public boolean declare(Section section, Symbol label) {
        int end = label.declaration().end();
        Symbol taken = Optional.ofNullable(section.label(label.name(), end))
                .orElseGet(() -> symbols.global(label.name(), end));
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
