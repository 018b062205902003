package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;

/**
 * Warns of a generator that is a nonzero scalar, and so says that 1 = 0. It was probably meant as a condition on a
 * parameter ({@code q^2 + q + 1}), as the characteristic ({@code 2 = 0}), or as the rest of the line above
 * ({@code - 1}). Only a plain {@code 1} is taken at its word.
 */
final class ScalarGenerators {
    private static final Pattern NO_NAME = Pattern.compile("[-+*/^() ]+");

    /** Fixes that edit the whole file are worked out for this many generators only. */
    private static final int FIXED = 20;

    private final String text;
    private final Header header;
    private final Symbols symbols;
    private final Cancellation cancellation;
    private final List<Problem> warnings = new ArrayList<>();

    ScalarGenerators(String text, Header header, Symbols symbols, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.text = text;
        this.header = header;
        this.symbols = symbols;
    }

    /** To be called once all statements have been read. */
    List<Problem> warnings() {
        for (Section section : symbols.sections) {
            List<Generator> generators = section.generators();
            for (int i = section.inherited(); i < generators.size(); i++) {
                Generator generator = generators.get(i);
                if (generator.draft().isConstant()
                        && !generator.draft().isZero()
                        && !generator.shorthand()
                        && generator.piece().syntax() instanceof Syntax.Equation entry
                        && !isPlainOne(entry)) {
                    warnings.add(warning(section, i, generator.piece().locate(entry.sides())));
                }
            }
        }
        return warnings;
    }

    /** {@code 1}, {@code 1 = 0} or {@code 0 = 1}. */
    private static boolean isPlainOne(Syntax.Equation entry) {
        return entry.expressions().stream()
                .allMatch(side ->
                        side instanceof Expr.Numeral number && number.text().matches("[01]"));
    }

    private Problem warning(Section section, int index, Span sides) {
        Generator generator = section.generators().get(index);
        Scalar value = generator.draft().leadingCoefficient();
        String printed = generator.draft().toString();
        List<String> words = NO_NAME.splitAsStream(printed).toList();
        List<String> parameters = header.algebra().field().parameters().stream()
                .filter(words::contains)
                .toList();
        List<Repair> repairs = new ArrayList<>();
        if (index > section.inherited()) {
            join(section.generators().get(index - 1), generator.piece()).ifPresent(repairs::add);
        }
        if (parameters.size() == 1 && warnings.size() < FIXED) {
            root(parameters.get(0), value.toString(), section, index).ifPresent(repairs::add);
        }
        if (!parameters.isEmpty() && warnings.size() < FIXED) {
            String title = parameters.size() == 1
                    ? "Make " + parameters.get(0) + " a central variable"
                    : "Make " + String.join(", ", parameters) + " central variables";
            new CentralVariables(text, header, symbols)
                    .edits(parameters)
                    .ifPresent(edits -> repairs.add(new Repair(title, edits)));
        }
        characteristic(value, section, index).ifPresent(repairs::add);
        Problem problem = new Problem(
                Code.SCALAR_GENERATOR,
                generator.piece().span(),
                "This generator is a nonzero scalar, so it says that 1 = 0."
                        + (parameters.isEmpty() ? "" : " A parameter is generic, and satisfies no equation."),
                repairs);
        return Removal.offer(problem, text, section, index)
                .withRepair("Keep it, written as 1", new Edit(sides, "1").avoidingDecimalComma(text));
    }

    /** For a line that begins with a sign, below an entry with no comma after it. */
    private Optional<Repair> join(Generator above, Piece entry) {
        int end = above.piece().span().end();
        int sign = entry.start();
        if (above.shorthand() || !Characters.isSign(text.charAt(sign)) || Characters.skipTrivia(text, end) != sign) {
            return Optional.empty();
        }
        return Optional.of(new Repair(
                "Join with the line above",
                List.of(
                        Edit.insert(end, " " + text.charAt(sign)),
                        new Edit(new Span(sign, Characters.skipBlanks(text, sign + 1)), ""))));
    }

    /** The parameter becomes a root of the generator, if that gives a field. */
    private Optional<Repair> root(String parameter, String polynomial, Section section, int index) {
        Statement field = header.statements().get(Keyword.FIELD);
        if (field == null) {
            return Optional.empty();
        }
        List<Edit> edits = FieldEdits.adjoin(text, header, parameter, polynomial);
        String line = Edit.apply(
                field.head().text(),
                edits.stream().map(edit -> edit.shift(-field.head().start())).toList());
        try {
            new FieldReader(SyntaxTree.piece(Keyword.FIELD, line), symbols, new Allowance(), cancellation)
                    .read(false, "");
        } catch (Invalid noField) {
            return Optional.empty();
        }
        return Optional.of(new Repair(
                "Make " + parameter + " a root of this, in the field",
                Stream.concat(edits.stream(), Stream.of(Removal.edit(text, section, index)))
                        .toList()));
    }

    /** For a prime over the rationals. */
    private Optional<Repair> characteristic(Scalar value, Section section, int index) {
        String digits = (value.isNegative() ? value.negate() : value).toString();
        if (header.algebra().field().characteristic() != 0
                || !digits.matches("\\d{1,9}")
                || !Field.isPrime(Integer.parseInt(digits))) {
            return Optional.empty();
        }
        String field = "GF(" + digits + ")";
        Statement statement = header.statements().get(Keyword.FIELD);
        Edit edit = statement != null && statement.head().syntax() instanceof Syntax.FieldLine line
                ? new Edit(statement.head().locate(line.name().span()), field)
                : header.addLine(text, "field " + field);
        return Optional.of(new Repair("Compute over " + field, List.of(edit, Removal.edit(text, section, index))));
    }
}
