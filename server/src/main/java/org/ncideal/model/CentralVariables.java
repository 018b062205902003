package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/**
 * The quick fix that turns parameters into variables that commute with everything. A parameter satisfies no equation,
 * but such a variable can, even one that is reducible and so gives no field.
 *
 * <pre>
 * field QQ(q)                      field QQ
 * variables x              →       variables q &lt; x
 * ideal { q^2 + q + 1 }            ideal { q^2 + q + 1, commute(q, x) }
 * </pre>
 */
final class CentralVariables {
    /** The most generators that the fix adds. */
    private static final int MOST = 2_000;

    private final String text;
    private final Header header;
    private final Symbols symbols;

    CentralVariables(String text, Header header, Symbols symbols) {
        this.text = text;
        this.header = header;
        this.symbols = symbols;
    }

    /**
     * Empty if there are several spaces, since a variable acts on only one, or if the edit would be too long.
     *
     */
    Optional<List<Edit>> edits(List<String> parameters) {
        Algebra algebra = header.algebra();
        Statement field = header.statements().get(Keyword.FIELD);
        List<Statement> roots = symbols.sections.stream()
                .map(Section::statement)
                .filter(s -> s.block() != null
                        && s.closed()
                        && s.head().syntax() instanceof Syntax.IdealLine line
                        && line.parent() == null
                        && s.side().isEmpty())
                .toList();
        if (field == null
                || !(field.head().syntax() instanceof Syntax.FieldLine line)
                || !line.equations().isEmpty()
                || header.group()
                || header.isQuiver()
                || symbols.spaces().size() > 1
                || (long) algebra.letters() * parameters.size() * roots.size() > MOST) {
            return Optional.empty();
        }
        List<Edit> edits = new ArrayList<>(List.of(withoutParameters(field.head(), line, parameters)));
        edits.add(header.addSmallest(parameters));
        for (Symbol space : symbols.spaces()) {
            String arrow = space.name() + " -> " + space.name();
            edits.add(header.addLine(text, "maps " + String.join(", ", parameters) + ": " + arrow));
        }
        String generators = String.join(", ", generators(parameters));
        roots.forEach(ideal -> edits.add(append(ideal, generators)));
        return Optional.of(edits);
    }

    private static Edit withoutParameters(Piece piece, Syntax.FieldLine line, List<String> parameters) {
        List<String> rest = line.parameters().stream()
                .map(name -> name.text())
                .filter(name -> !parameters.contains(name))
                .toList();
        String characteristic = line.characteristic() == null
                ? ""
                : "(" + line.characteristic().span().in(piece.text()) + ")";
        return new Edit(
                piece.locate(new Span(line.name().span().end(), piece.text().length())),
                characteristic + (rest.isEmpty() ? "" : "(" + String.join(", ", rest) + ")"));
    }

    private List<String> generators(List<String> parameters) {
        List<String> generators = new ArrayList<>();
        List<String> others = new ArrayList<>(symbols.globals(0)
                .filter(symbol -> symbol.kind() == Symbol.Kind.VARIABLE)
                .filter(symbol -> !header.isTyped() || header.arrows().containsKey(symbol.index()))
                .map(Symbol::name)
                .toList());
        for (String name : parameters) {
            if (header.algebra().involution()) {
                generators.add(name + "' = " + (ImaginaryParameter.isNamed(name) ? "-" : "") + name);
            }
            others.forEach(other -> generators.add("commute(" + name + ", " + other + ")"));
            others.add(name);
        }
        return generators;
    }

    /** At the end, so that the generators before keep their numbers. */
    private Edit append(Statement ideal, String generators) {
        int brace = requireNonNull(ideal.block()).end() - 1;
        int lineStart = Characters.startOfLine(text, brace);
        if (Characters.skipBlanks(text, lineStart) == brace) {
            return Edit.insert(lineStart, "  " + generators + "\n");
        }
        int end = brace;
        while (Characters.isBlank(text.charAt(end - 1))) {
            end--;
        }
        return Edit.insert(end, ("{,;".indexOf(text.charAt(end - 1)) < 0 ? ", " : " ") + generators);
    }
}
