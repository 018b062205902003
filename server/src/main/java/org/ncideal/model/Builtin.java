package org.ncideal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Relation;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** The words that take arguments in brackets. A file may use each as a name too; see {@link #callAt}. */
public enum Builtin {
    INV(Role.VALUE, "inv(p)", "The inverse p^-1, which is assumed to exist"),
    PINV(Role.VALUE, "pinv(p)", "The Moore-Penrose inverse p^+, which is assumed to exist"),
    BLOCK(Role.VALUE, "block(a, b, ...)", "A block matrix with one row"),
    SUM(Role.VALUE, "sum(x_i for i in 1..n)", "The sum of a family"),
    PROD(Role.VALUE, "prod(x_i for i in 1..n)", "The product of a family, from left to right"),
    DELTA(Role.VALUE, "delta(i, j)", "1 if the two integers are equal, and otherwise 0"),
    LINV(Role.VALUE, "linv(p)", "Some z with z*p = 1, which is assumed to exist"),
    RINV(Role.VALUE, "rinv(p)", "Some z with p*z = 1, which is assumed to exist"),
    FACTOR(Role.VALUE, "factor(p)", "Some z with p = z'*z, which is assumed to exist"),
    LDIV(Role.VALUE, "ldiv(q, p)", "Some z with p = q*z, which is assumed to exist"),
    RDIV(Role.VALUE, "rdiv(p, q)", "Some z with p = z*q, which is assumed to exist"),
    LIFT(Role.VALUE, "lift(f, g)", "The s of some s and t with f*s + t*g = 1, which are assumed to exist"),
    COLIFT(Role.VALUE, "colift(f, g)", "The t of some s and t with f*s + t*g = 1, which are assumed to exist"),

    INVERSE(Role.STATEMENT, "inverse(a, x)", "x is the inverse of a"),
    IS_PINV(Role.STATEMENT, "pinv(a, x)", "x is the Moore-Penrose inverse of a"),
    COMMUTE(Role.STATEMENT, "commute(a, b, ...)", "all arguments commute with each other"),
    HERMITIAN(Role.PROPERTY, "hermitian(p)", "p' = p"),
    NORMAL(Role.PROPERTY, "normal(p)", "p*p' = p'*p"),
    UNITARY(Role.PROPERTY, "unitary(p)", "p*p' = 1 and p'*p = 1"),
    IDEMPOTENT(Role.PROPERTY, "idempotent(p)", "p^2 = p"),
    PROJECTION(Role.PROPERTY, "projection(p)", "p^2 = p and p' = p"),
    INVERTIBLE(Role.PROPERTY, "invertible(p)", "p*z = 1 and z*p = 1 for some z"),
    INJECTIVE(Role.PROPERTY, "injective(p)", "z*p = 1 for some z"),
    SURJECTIVE(Role.PROPERTY, "surjective(p)", "p*z = 1 for some z"),
    POSITIVE(Role.PROPERTY, "positive(p)", "p = z'*z for some z"),

    RANGE(Role.SUBSPACE, "range(p)", "range(p) <= range(q) says that p = q*z for some z"),
    KERNEL(Role.SUBSPACE, "kernel(p)", "kernel(q) <= kernel(p) says that p = z*q for some z"),
    WITNESS(Role.STEP, "witness(z)", "After using: the value of what a conclusion says to exist"),
    SQUARES(
            Role.STEP,
            "squares(p'*p + q'*q, c)",
            "After using: the certificate c shows that the sum is 0, so p and q are"),
    TRACE(Role.STEP, "trace(p'*p + q'*q, c)", "After using: the sum differs from c by commutators, so p and q are 0"),
    ONESIDED(Role.STEP, "onesided(a, b, c)", "After using: c shows a*b = 1 for a square a, so b*a = 1");

    public enum Role {
        /** It stands in a polynomial. */
        VALUE,
        /** It is a whole statement. */
        STATEMENT,
        /** A statement about each of its arguments. */
        PROPERTY,
        /** It is a side of a statement. */
        SUBSPACE,
        /** It is a whole item after {@code using}. */
        STEP
    }

    /** The brackets are an {@link Expr.Group} or an {@link Expr.Comprehension}. */
    public record Call(Builtin builtin, Expr.Name name, Expr brackets) {
        public List<Expr> arguments() {
            return brackets.children();
        }

        public Span span() {
            return name.span().to(brackets.span());
        }

        /** Whether it could not be a product, whatever its name means. */
        boolean isUnmistakable() {
            return brackets instanceof Expr.Comprehension || arguments().size() > 1;
        }
    }

    static final int MOST_COMMUTING = 300;
    private static final Map<String, List<Builtin>> BY_WORD =
            Arrays.stream(values()).collect(Collectors.groupingBy(Builtin::toString));

    private final Role role;
    private final String signature;
    private final String meaning;

    Builtin(Role role, String signature, String meaning) {
        this.role = role;
        this.signature = signature;
        this.meaning = meaning;
    }

    public Role role() {
        return role;
    }

    public String signature() {
        return signature;
    }

    public String meaning() {
        return meaning;
    }

    /** Those with this word in any case: two for {@code pinv}, the one with fewer arguments first. */
    public static List<Builtin> named(String word) {
        return word.length() < 3 ? List.of() : BY_WORD.getOrDefault(word.toLowerCase(Locale.ROOT), List.of());
    }

    /** What looks like a call, and begins with this factor. Its brackets are the next, less any powers and primes. */
    static @Nullable Call shapeAt(List<Expr.Operand> factors, int index) {
        if (index + 1 >= factors.size()
                || !(factors.get(index).expr() instanceof Expr.Name name)
                || !factors.get(index + 1).juxtaposed()) {
            return null;
        }
        Expr brackets = factors.get(index + 1).expr().core();
        List<Builtin> meant = brackets instanceof Expr.Group || brackets instanceof Expr.Comprehension
                ? named(name.text())
                : List.of();
        return meant.isEmpty()
                ? null
                : new Call(meant.get(Math.min(meant.size(), brackets.children().size()) - 1), name, brackets);
    }

    /** As {@link #shapeAt}, unless the file's own names make it a product, as they always could. */
    public static @Nullable Call callAt(List<Expr.Operand> factors, int index, Scope scope) {
        Call call = shapeAt(factors, index);
        return call != null && (call.isUnmistakable() || !scope.claims(call.name.text())) ? call : null;
    }

    /** What looks like a call, and is all of the expression. */
    static @Nullable Call shapeOf(Expr expr) {
        return expr instanceof Expr.Multiplication product
                        && product.factors().size() == 2
                        && !product.factors().get(1).expr().isMarked()
                ? shapeAt(product.factors(), 0)
                : null;
    }

    /** The shorthand or property that is all of the statement. */
    public static Optional<Call> statement(Syntax.Equation statement, Scope scope) {
        Call call = statement.isBare() ? shapeOf(statement.left()) : null;
        return Optional.ofNullable(call)
                .filter(found -> found.builtin.role == Role.STATEMENT || found.builtin.role == Role.PROPERTY)
                .filter(found -> found.isUnmistakable() || !scope.claims(found.name.text()));
    }

    /** The witness or rule that is all of an item after {@code using}. */
    public static Optional<Call> step(Expr item, Scope scope) {
        return Optional.ofNullable(shapeOf(item))
                .filter(found -> found.builtin.role == Role.STEP && found.brackets instanceof Expr.Group)
                .filter(found -> found.isUnmistakable() || !scope.claims(found.name.text()));
    }

    /** The sides of a statement about ranges and kernels; none for any other. */
    public static List<Call> subspaces(Syntax.Equation statement, Scope scope) {
        List<Call> sides = new ArrayList<>(0);
        for (Expr side : statement.expressions()) {
            Call call = shapeOf(side);
            if (call == null || call.builtin.role != Role.SUBSPACE) {
                return List.of();
            }
            sides.add(call);
        }
        boolean products = statement.isBare()
                || (statement.relations().stream()
                                .noneMatch(sign -> sign == Relation.AT_MOST || sign == Relation.AT_LEAST)
                        && sides.stream().allMatch(side -> scope.claims(side.name.text())));
        return products ? List.of() : sides;
    }

    /** Throws unless the arguments are as many as the signature has. */
    static void checkArguments(Call call, Piece piece) {
        Builtin builtin = call.builtin;
        int count = call.arguments().size();
        boolean overFamily = builtin == SUM || builtin == PROD;
        int named = builtin.signature.contains(",") ? 2 : 1;
        String wanted = overFamily
                ? "a family"
                : builtin == COMMUTE
                        ? "from 2 to " + MOST_COMMUTING + " arguments"
                        : builtin == BLOCK || builtin.role == Role.PROPERTY
                                ? "polynomials"
                                : named == 2 ? "two arguments" : "one argument";
        boolean fits = builtin == COMMUTE
                ? count >= 2 && count <= MOST_COMMUTING
                : overFamily || builtin == BLOCK || builtin.role == Role.PROPERTY || count == named;
        if (!fits || overFamily != call.brackets instanceof Expr.Comprehension) {
            throw new Invalid(
                    Code.SHORTHAND, piece.locate(call.span()), "`" + builtin.signature + "` takes " + wanted + ".");
        }
    }

    /** Its word, in a case in which the file's own names cannot spell it. */
    public String spelling(Scope scope) {
        String word = toString();
        return Stream.of(
                        word,
                        word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1),
                        word.toUpperCase(Locale.ROOT))
                .filter(spelt -> !scope.claims(spelt))
                .findFirst()
                .orElse(word);
    }

    @Override
    public String toString() {
        return signature.substring(0, signature.indexOf('('));
    }
}
