package org.ncideal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;

/** Reads a {@code field} statement. Throws {@link Invalid}. */
public final class FieldReader {
    private static final List<String> USUAL_GENERATORS = List.of("w", "a", "z", "ω", "α");

    private final Piece piece;
    private final Symbols constants;
    private final Allowance allowance;
    private final Cancellation cancellation;

    /** Of the symbols, only the constants are used. */
    FieldReader(Piece piece, Symbols constants, Allowance allowance, Cancellation cancellation) {
        this.piece = piece;
        this.constants = constants;
        this.allowance = allowance;
        this.cancellation = cancellation;
    }

    /** Reads what follows the keyword, as the command line gives it. */
    public static Field read(String text, Cancellation cancellation) {
        return new FieldReader(piece(text), new Symbols(), new Allowance(), cancellation).read(false, "");
    }

    static Piece piece(String text) {
        return SyntaxTree.piece(Keyword.FIELD, "field " + text);
    }

    /** A quick fix takes no name that occurs in the text of the variables. */
    Field read(boolean involution, String variables) {
        if (piece.syntax() instanceof Syntax.Broken broken) {
            throw new Invalid(Problem.of(piece, broken.mistake()));
        }
        Syntax.FieldLine line = (Syntax.FieldLine) piece.syntax();
        Set<String> names = new LinkedHashSet<>();
        for (Expr.Name parameter : line.parameters()) {
            if (!names.add(parameter.text()) || !Characters.isName(parameter.text())) {
                throw new Invalid(
                        Code.DUPLICATE_NAME,
                        piece.locate(parameter.span()),
                        "Each parameter needs a plain name of its own.");
            }
        }
        int characteristic = characteristic(line, variables);
        return line.equations().isEmpty()
                ? Field.of(characteristic, List.copyOf(names))
                : Arithmetic.confined(
                        cancellation,
                        token -> new NumberReader(piece, constants, allowance, token).read(characteristic, involution));
    }

    private int characteristic(Syntax.FieldLine line, String variables) {
        String name = line.name().text().toUpperCase(Locale.ROOT);
        Span span = piece.locate(line.name().span());
        Expr size = line.characteristic();
        if (size == null && List.of("QQ", "Q", "ℚ").contains(name)) {
            return 0;
        }
        if (List.of("ZZ", "Z", "ℤ").contains(name)) {
            throw new Invalid(
                    Code.HEADER,
                    span,
                    "The integers are no field, and these algorithms divide. Use QQ: a proof's hover says whether it holds in every ring.");
        }
        Integers integers = new Indices(constants, piece, allowance, cancellation).integers;
        if (size == null || !name.equals("GF") || !integers.isInteger(size)) {
            throw new Invalid(
                    Code.HEADER,
                    span,
                    "The field is QQ, or GF(p) for a prime p, perhaps with parameters as in QQ(q, t).");
        }
        if (size instanceof Expr.Power power
                && power.exponent().matches("[1-9][0-9]?")
                && Field.isPrime(integers.value(power.base()))
                && !power.exponent().equals("1")) {
            throw primePower(line, size, integers.value(power.base()), Integer.parseInt(power.exponent()), variables);
        }
        int order = integers.within(size, 2, Integer.MAX_VALUE, "The p of GF(p)");
        if (Field.isPrime(order)) {
            return order;
        }
        int factor = IntStream.rangeClosed(2, order)
                .filter(d -> order % d == 0)
                .findFirst()
                .orElseThrow();
        int degree = (int) Math.round(Math.log(order) / Math.log(factor));
        if (Math.pow(factor, degree) == order) {
            throw primePower(line, size, factor, degree, variables);
        }
        throw new Invalid(
                Code.HEADER,
                piece.locate(size.span()),
                order + " = " + factor + "*" + order / factor + " is not a prime, so the integers modulo " + order
                        + " are no field.");
    }

    private Invalid primePower(Syntax.FieldLine line, Expr size, int prime, int degree, String variables) {
        List<String> names =
                new ArrayList<>(line.parameters().stream().map(Expr.Name::text).toList());
        String taken = variables.substring(Characters.endOfName(variables, 0)) + names + constants.constants.keySet();
        String name = Stream.concat(USUAL_GENERATORS.stream(), Stream.iterate("w_", longer -> longer + "_"))
                .filter(word -> !taken.contains(word))
                .findFirst()
                .orElseThrow();
        names.add(name);
        Problem problem = new Problem(
                Code.HEADER,
                piece.locate(size.span()),
                "The field with " + prime + "^" + degree + " elements is GF(" + prime
                        + ") with a root of an irreducible polynomial of degree " + degree
                        + ". That root needs a name and its equation, after `where`.");
        try {
            String field = "GF(" + prime + ")(" + String.join(", ", names) + ") where "
                    + AlgebraicField.irreducible(prime, degree, name, cancellation);
            int end = line.equations().isEmpty()
                    ? piece.text().length()
                    : line.equations().get(0).sides().start();
            return new Invalid(problem.withRepair(
                    "Write " + Excerpt.of(field),
                    new Edit(
                            piece.locate(new Span(line.name().span().start(), end)),
                            field + (line.equations().isEmpty() ? "" : ", "))));
        } catch (AlgebraicField.Refusal tooLarge) {
            return new Invalid(Code.LIMIT, problem.span(), String.valueOf(tooLarge.getMessage()));
        }
    }
}
