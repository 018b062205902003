package org.ncideal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/**
 * Reads the equations after {@code where} in a {@code field} statement. Each brings in the last of the listed names that
 * it has, over the parameters and the numbers before that name. One of the form {@code u' = -u} gives a conjugate.
 */
final class NumberReader {
    private final Piece piece;
    private final Syntax.FieldLine line;
    private final List<String> names;
    private final Symbols constants;
    private final Allowance allowance;
    private final Cancellation cancellation;

    NumberReader(Piece piece, Symbols constants, Allowance allowance, Cancellation cancellation) {
        this.piece = piece;
        this.line = (Syntax.FieldLine) piece.syntax();
        this.names = line.parameters().stream().map(Expr.Name::text).toList();
        this.constants = constants;
        this.allowance = allowance;
        this.cancellation = cancellation;
    }

    Field read(int characteristic, boolean involution) {
        SortedMap<Integer, Syntax.Equation> definitions = new TreeMap<>();
        List<Syntax.Equation> conjugates = new ArrayList<>();
        for (Syntax.Equation equation : line.equations()) {
            if (!equation.isPlain()) {
                throw invalid(equation, "Each name needs one equation, as in `where r^2 = 2`.");
            } else if (!equation.isBare() && equation.left() instanceof Expr.Adjoint) {
                conjugates.add(equation);
            } else if (definitions.put(lastName(equation), equation) != null) {
                throw invalid(
                        equation,
                        "`" + names.get(lastName(equation))
                                + "` has an equation already. Each brings in the last of the listed names that it has.");
            }
        }
        Field field = Field.of(
                characteristic,
                IntStream.range(0, names.size())
                        .filter(i -> !definitions.containsKey(i))
                        .mapToObj(names::get)
                        .toList());
        for (Map.Entry<Integer, Syntax.Equation> definition : definitions.entrySet()) {
            field = adjoin(field, names.get(definition.getKey()), definition.getValue());
        }
        return involution || !conjugates.isEmpty() ? withConjugation(field, conjugates, involution) : field;
    }

    private int lastName(Syntax.Equation equation) {
        Scope scope = scope(Field.QQ, names);
        SortedSet<Integer> found = new TreeSet<>();
        equation.expressions()
                .forEach(side -> side.walk(expr -> {
                    if (expr instanceof Expr.Name word
                            && (names.contains(word.text())
                                    || (Builtin.named(word.text()).isEmpty() && scope.splitsOneWay(word.text())))) {
                        scope.resolve(word, true).stream()
                                .filter(part -> part.kind() == Symbol.Kind.VARIABLE)
                                .forEach(part -> found.add(part.index()));
                    }
                }));
        if (found.isEmpty()) {
            throw invalid(
                    equation,
                    "This equation has none of the names in the field's brackets, as `field QQ(r) where r^2 = 2` does.");
        }
        return found.last();
    }

    private Field adjoin(Field base, String name, Syntax.Equation equation) {
        Polynomial polynomial = polynomial(base, List.of(name), equation);
        if (polynomial.isConstant()) {
            throw invalid(equation, "`" + name + "` cancels from this equation.");
        }
        List<Scalar> coefficients = new ArrayList<>(Collections.nCopies(polynomial.degree() + 1, base.zero()));
        for (int i = 0; i < polynomial.size(); i++) {
            coefficients.set(polynomial.word(i).length(), polynomial.coefficient(i));
        }
        try {
            return AlgebraicField.adjoin(base, name, coefficients, cancellation);
        } catch (AlgebraicField.Refusal refusal) {
            throw invalid(equation, String.valueOf(refusal.getMessage()));
        }
    }

    /** Without an involution, the conjugates are checked but not used. */
    private Field withConjugation(Field field, List<Syntax.Equation> conjugates, boolean involution) {
        Map<String, Scalar> written = new LinkedHashMap<>();
        for (Syntax.Equation equation : conjugates) {
            if (!(equation.left().children().get(0) instanceof Expr.Name name)
                    || !field.numbers().contains(name.text())
                    || written.containsKey(name.text())) {
                throw invalid(
                        equation,
                        "A conjugate is given once, for a name that has an equation, as in `where u^2 = -2, u' = -u`.");
            }
            Polynomial value = polynomial(
                    field, List.of(), Syntax.Equation.of(equation.expressions().get(1)));
            written.put(name.text(), value.isZero() ? field.zero() : value.leadingCoefficient());
        }
        try {
            return involution ? ((AlgebraicField) field).withConjugation(written, cancellation) : field;
        } catch (AlgebraicField.Refusal refusal) {
            throw new Invalid(Code.HEADER, piece.span(), String.valueOf(refusal.getMessage()));
        }
    }

    private Polynomial polynomial(Field field, List<String> unknowns, Syntax.Equation equation) {
        Scope scope = scope(field, unknowns);
        equation.expressions()
                .forEach(side -> side.walk(expr -> {
                    if (expr instanceof Expr.Adjoint || expr instanceof Expr.PseudoInverse) {
                        throw invalid(equation, "A prime can only stand on the left of a conjugate, as in `u' = -u`.");
                    }
                }));
        Reading reading = new Reading(scope, allowance, new Memo(List.of(), null), cancellation);
        try {
            List<Condition> conditions = Statements.of(equation, reading.evaluator());
            if (reading.evaluator().usesLostName) {
                throw new Invalid(null);
            } else if (conditions.size() == 1
                    && conditions.get(0).size() == 1
                    && reading.assumptions(conditions).isEmpty()) {
                return conditions.get(0).cells.get(0).polynomial();
            }
        } catch (Invalid invalid) {
            // Its quick fixes would be about the file's variables.
            throw new Invalid(invalid.problem()
                    .map(problem -> new Problem(
                            problem.code(),
                            problem.span(),
                            problem.code() == Code.UNKNOWN_NAME
                                    ? "This is not among the names in the field's brackets."
                                    : problem.message()))
                    .orElse(null));
        }
        throw invalid(equation, "The equation of a number is a polynomial in it, without inverses of it.");
    }

    /** As in a file over this field, with these variables. */
    private Scope scope(Field field, List<String> variables) {
        Symbols symbols = new Symbols();
        constants.constants.forEach((name, value) -> {
            symbols.constants.put(name, value);
            symbols.declare(Symbol.of(Symbol.Kind.CONSTANT, name, Span.at(0), value));
            if (constants.lost.contains(name)) {
                symbols.lost.addDeclared(name);
            }
        });
        Map.of(
                        Symbol.Kind.PARAMETER,
                        field.parameters(),
                        Symbol.Kind.NUMBER,
                        field.numbers(),
                        Symbol.Kind.VARIABLE,
                        variables)
                .forEach((kind, list) -> IntStream.range(0, list.size())
                        .forEach(i -> symbols.declare(Symbol.of(kind, list.get(i), Span.at(0), i))));
        Header header = new Header(
                Algebra.of(field, variables), Ideal.UNBOUNDED, ModuleOrder.Kind.TOP, Map.of(), false, false, Map.of());
        return new Scope("", header, symbols, piece);
    }

    private Invalid invalid(Syntax.Equation equation, String message) {
        return new Invalid(Code.HEADER, piece.locate(equation.sides()), message);
    }
}
