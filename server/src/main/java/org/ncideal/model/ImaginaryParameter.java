package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/** Warns of {@code field QQ(i)}. Its {@code i} is a parameter like any other, and no square root of -1. */
final class ImaginaryParameter {
    private static final List<String> USUAL_NAMES = List.of("t", "q", "s", "u", "λ", "μ");

    private final String text;
    private final Header header;
    private final Symbols symbols;

    ImaginaryParameter(String text, Header header, Symbols symbols) {
        this.text = text;
        this.header = header;
        this.symbols = symbols;
    }

    static boolean isNamed(String name) {
        return name.equals("i") || name.equals("I");
    }

    /** To be called once all statements have been read. */
    List<Problem> warnings(List<Statement> statements) {
        Statement field = header.statements().get(Keyword.FIELD);
        List<Problem> warnings = new ArrayList<>();
        if (field != null && field.head().syntax() instanceof Syntax.FieldLine line) {
            for (Expr.Name name : line.parameters()) {
                Symbol symbol = isNamed(name.text()) ? symbols.global(name.text(), 0) : null;
                if (symbol != null && symbol.kind() == Symbol.Kind.PARAMETER) {
                    warnings.add(warning(symbol, field.head(), name, statements));
                }
            }
        }
        return warnings;
    }

    private Problem warning(Symbol parameter, Piece field, Expr.Name declaration, List<Statement> statements) {
        String name = parameter.name();
        List<Repair> repairs = new ArrayList<>();
        repairs.add(new Repair(
                "Make " + name + " a square root of -1", FieldEdits.adjoin(text, header, name, name + "^2 = -1")));
        String fresh = freshName();
        List<Edit> renaming = new ArrayList<>(List.of(new Edit(field.locate(declaration.span()), fresh)));
        for (Statement statement : statements) {
            Stream.concat(Stream.of(statement.head()), statement.entries().stream())
                    .forEach(piece -> rename(piece, name, fresh, renaming));
        }
        repairs.add(new Repair("Keep the parameter, and call it " + fresh, renaming));
        return new Problem(
                Code.PARAMETER_I,
                field.locate(declaration.span()),
                "`" + name + "` is read as a parameter, which satisfies no equation: `" + name + "^2` is not -1.",
                repairs);
    }

    /** One that is no part of any name or label, so that each word splits as before. */
    private String freshName() {
        List<String> taken = Stream.concat(
                        symbols.globals(Integer.MAX_VALUE),
                        symbols.sections.stream().flatMap(section -> section.labels(Integer.MAX_VALUE)))
                .map(Symbol::name)
                .toList();
        return Stream.concat(USUAL_NAMES.stream(), Stream.iterate("t_", name -> name + "_"))
                .filter(name -> taken.stream().noneMatch(other -> other.contains(name)))
                .findFirst()
                .orElseThrow();
    }

    private void rename(Piece piece, String name, String fresh, List<Edit> edits) {
        if (!piece.text().contains(name)) {
            return;
        }
        int ideals = symbols.sections.size();
        while (ideals > 0 && symbols.sections.get(ideals - 1).statement().head().start() > piece.start()) {
            ideals--;
        }
        Section labels = ideals == 0 ? null : symbols.sections.get(ideals - 1);
        ScopeVocabulary plain = new ScopeVocabulary(new Scope(text, header, symbols, piece));
        ScopeVocabulary citing = new ScopeVocabulary(plain.scope().withLabels(labels));
        for (Expr root : piece.syntax().expressions()) {
            root.walk(expr -> {
                if (expr instanceof Expr.Name word && word.text().contains(name)) {
                    (plain.scope().canRead(word.text()) ? plain : citing)
                            .parts(word).stream()
                                    .filter(part -> part.text().equals(name))
                                    .forEach(part -> edits.add(new Edit(piece.locate(part.span()), fresh)));
                }
            });
        }
    }
}
