package org.ncideal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** Reads the {@code constant} statements. One with an error is declared all the same, and lost, so that its uses raise no further errors. */
final class ConstantReader {
    private final Symbols symbols;
    private final List<Problem> problems;
    private final Map<String, Integer> overrides;

    ConstantReader(Symbols symbols, List<Problem> problems, Map<String, Integer> overrides) {
        this.symbols = symbols;
        this.problems = problems;
        this.overrides = overrides;
    }

    void read(Piece piece, Indices indices) {
        if (!(piece.syntax() instanceof Syntax.ConstantLine line)) {
            Optional.ofNullable(piece.defines())
                    .ifPresent(name -> declare(name.text(), piece.locate(name.span()), null));
            return;
        }
        for (Syntax.Assignment constant : line.constants()) {
            Span span = piece.locate(constant.name().span());
            String name = null;
            try {
                name = Symbols.plain(indices.spell(constant.name()), span);
                declare(name, span, overrides.getOrDefault(name, indices.integers.value(constant.value())));
            } catch (Invalid invalid) {
                invalid.problem().ifPresent(problems::add);
                if (name != null) {
                    declare(name, span, null);
                }
            }
        }
    }

    private void declare(String name, Span span, @Nullable Integer value) {
        Symbol taken = symbols.global(name, 0);
        if (taken != null) {
            problems.add(PieceReader.taken(taken, span));
        } else {
            symbols.constants.put(name, value == null ? 0 : value);
            symbols.declare(Symbol.of(Symbol.Kind.CONSTANT, name, span, value == null ? 0 : value));
        }
        if (taken != null || value == null) {
            symbols.lost.addDeclared(name);
        }
    }
}
