package org.ncideal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** Entries that stand for several generators. */
public enum Shorthand {
    INVERSE("inverse(a, x)", "x is the inverse of a"),
    PINV("pinv(a, x)", "x is the Moore-Penrose inverse of a"),
    COMMUTE("commute(a, b, ...)", "all arguments commute with each other");

    private static final int MOST_ARGUMENTS = 300;

    /** A shorthand with its arguments. */
    public record Call(Shorthand shorthand, Expr.Name name, List<Expr> arguments) {}

    private final String signature;
    private final String meaning;

    Shorthand(String signature, String meaning) {
        this.signature = signature;
        this.meaning = meaning;
    }

    public String signature() {
        return signature;
    }

    public String meaning() {
        return meaning;
    }

    public static Optional<Shorthand> named(String name) {
        return Arrays.stream(values())
                .filter(shorthand -> shorthand.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** With one argument, a declared name such as {@code inverse} is a factor instead. */
    public static Optional<Call> in(Syntax.Equation entry, Scope scope) {
        if (entry.right() == null
                && entry.left() instanceof Expr.Multiplication product
                && product.factors().size() == 2
                && product.factors().get(0).expr() instanceof Expr.Name name
                && product.factors().get(1).juxtaposed()
                && product.factors().get(1).expr() instanceof Expr.Group group
                && (group.children().size() > 1 || scope.lookUp(name.text()) == null)) {
            return named(name.text()).map(shorthand -> new Call(shorthand, name, group.children()));
        }
        return Optional.empty();
    }

    /** The generators as equations. They are written out as syntax, so that they are type-checked like any other. */
    List<Syntax.Equation> expand(List<Expr> arguments, Piece piece, Span span) {
        int count = arguments.size();
        if (count < 2 || count > (this == COMMUTE ? MOST_ARGUMENTS : 2)) {
            String wanted = this == COMMUTE ? "from 2 to " + MOST_ARGUMENTS : "two";
            throw new Invalid(
                    Code.SHORTHAND, piece.locate(span), "`" + signature + "` takes " + wanted + " arguments.");
        }
        List<Expr> all = arguments.stream()
                .<Expr>map(argument -> new Expr.Group(List.of(argument), argument.span()))
                .toList();
        Expr a = all.get(0);
        Expr x = all.get(1);
        Expr one = new Expr.Numeral("1", span);
        return switch (this) {
            case INVERSE -> List.of(equation(product(span, a, x), one), equation(product(span, x, a), one));
            case PINV ->
                List.of(
                        equation(product(span, a, x, a), a),
                        equation(product(span, x, a, x), x),
                        equation(new Expr.Adjoint(product(span, a, x), span), product(span, a, x)),
                        equation(new Expr.Adjoint(product(span, x, a), span), product(span, x, a)));
            case COMMUTE ->
                IntStream.range(0, count)
                        .boxed()
                        .flatMap(i -> all.subList(i + 1, count).stream()
                                .map(b -> equation(product(span, all.get(i), b), product(span, b, all.get(i)))))
                        .toList();
        };
    }

    private static Syntax.Equation equation(Expr left, Expr right) {
        return new Syntax.Equation(null, left, right);
    }

    private static Expr product(Span span, Expr... factors) {
        return new Expr.Multiplication(
                Arrays.stream(factors)
                        .map(f -> new Expr.Operand(f, false, false, false))
                        .toList(),
                span);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
