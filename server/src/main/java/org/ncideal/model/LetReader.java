package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** Reads a {@code let}, which defines one abbreviation or a family of them. */
final class LetReader {
    private final Piece piece;
    private final Scope scope;
    private final Symbols symbols;
    private final PieceReader reader;
    private final List<Problem> problems;

    /** The names of the section's labels are taken too. */
    LetReader(Piece piece, Section section, PieceReader reader, List<Problem> problems) {
        this.piece = piece;
        this.scope = reader.scope(piece).withLabels(section);
        this.symbols = scope.symbols();
        this.reader = reader;
        this.problems = problems;
    }

    void read() {
        Expr.Name written = piece.defines();
        Set<String> defined = new HashSet<>();
        if (written == null
                || reader.attempt(piece, () -> defineAll((Syntax.LetLine) piece.syntax(), defined))
                        .isPresent()) {
            return;
        }
        boolean family = piece.syntax() instanceof Syntax.LetLine let
                ? let.family() != null || !defined.contains(written.text())
                : written.text().endsWith("_") || piece.text().contains("..");
        Span span = piece.locate(written.span());
        if (family && written.text().indexOf('_') > 0) {
            symbols.lost.addFamily(written.text());
        } else if (piece.syntax() instanceof Syntax.Broken && takes(written.text()) != null) {
            problems.add(PieceReader.taken(requireNonNull(takes(written.text())), span));
        } else if (takes(written.text()) == null) {
            define(written.text(), span, null);
        }
    }

    private boolean defineAll(Syntax.LetLine let, Set<String> defined) {
        Span span = piece.locate(let.name().span());
        // A member of a family may use those before it.
        Reading reading = reader.reading(reader.scope(piece).atEnd());
        reading.forEach(let.family(), () -> {
            String name = reading.spell(let.name());
            Symbol taken = takes(name);
            if (!defined.add(name)) {
                throw new Invalid(
                        Code.DUPLICATE_NAME,
                        span,
                        "This defines `" + name + "` twice. The name needs a subscript, as in `m_k`.");
            } else if (taken != null) {
                throw new Invalid(PieceReader.taken(taken, span));
            }
            define(Symbols.plain(name, span), span, reading.expansion(let.value()));
        });
        return true;
    }

    /** What has the name already, unless that is an abbreviation. From here on, the name may then mean either. */
    private @Nullable Symbol takes(String name) {
        Symbol taken = scope.lookUp(name);
        if (taken == null || taken.kind() == Symbol.Kind.ABBREVIATION) {
            return null;
        }
        symbols.lost.addDeclared(name);
        return taken;
    }

    /** Without a value, its definition has an error. */
    private void define(String name, Span span, @Nullable Expansion value) {
        symbols.lost.remove(name);
        symbols.declare(new Symbol(Symbol.Kind.ABBREVIATION, name, span, 0, value, null));
    }
}
