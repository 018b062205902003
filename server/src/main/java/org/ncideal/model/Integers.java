package org.ncideal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/** Works out the integers of one piece: subscripts, exponents, and the bounds and conditions of families. */
final class Integers {
    private static final String MOD = "mod";

    /** Far above any use, and low enough that the product of two such numbers fits in a {@code long}. */
    private static final long LARGEST = Integer.MAX_VALUE;

    private final Symbols symbols;
    private final Piece piece;
    private final List<Symbol> locals;
    private final Allowance allowance;

    /** The list holds the indices that have a value at the moment. */
    Integers(Symbols symbols, Piece piece, List<Symbol> locals, Allowance allowance) {
        this.symbols = symbols;
        this.piece = piece;
        this.locals = locals;
        this.allowance = allowance;
    }

    /** The index or constant of this name. */
    @Nullable
    Symbol lookUp(String name) {
        for (int i = 0; i < locals.size(); i++) {
            if (locals.get(i).kind().isInteger() && locals.get(i).name().equals(name)) {
                return locals.get(i);
            }
        }
        return symbols.constants.containsKey(name) ? symbols.global(name, 0) : null;
    }

    boolean isInteger(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return lookUp(name.text()) != null || isWord(expr, MOD) || isWord(expr, "delta");
        }
        return !(expr instanceof Expr.Subscripted) && expr.children().stream().allMatch(this::isInteger);
    }

    /** Whether it is a product with {@code mod} in it, or a sum with such a term. */
    static boolean usesMod(Expr expr) {
        List<Expr.Operand> operands = expr instanceof Expr.Multiplication product
                ? product.factors()
                : expr instanceof Expr.Addition sum ? sum.terms() : List.of();
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i).expr();
            if (expr instanceof Expr.Addition ? usesMod(operand) : i > 0 && isWord(operand, MOD)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWord(Expr expr, String word) {
        return expr instanceof Expr.Name name && name.text().equalsIgnoreCase(word);
    }

    void step(Span span) {
        steps(1, span);
    }

    void steps(int count, Span span) {
        allowance.steps -= count;
        if (allowance.steps < 0) {
            throw Limits.exceeded(
                    piece.locate(span),
                    "The families of a file",
                    Limits.INDEX_STEPS,
                    "operations on their indices, with those that `if` leaves out");
        }
    }

    int value(Expr expr) {
        step(expr.span());
        if (expr instanceof Expr.Name name) {
            return named(name);
        } else if (expr instanceof Expr.Numeral numeral) {
            return number(numeral.text(), expr);
        } else if (expr instanceof Expr.Addition sum) {
            return sum(sum);
        } else if (expr instanceof Expr.Multiplication product) {
            return product(product, false);
        } else if (expr instanceof Expr.Power power) {
            return power(value(power.base()), number(power.exponent(), expr), expr);
        } else if (expr instanceof Expr.Raised power) {
            return power(value(power.base()), value(power.exponent()), expr);
        } else if (expr instanceof Expr.Group && expr.children().size() == 1) {
            return value(expr.children().get(0));
        }
        throw invalid(
                Code.ARITHMETIC,
                expr,
                "is no integer. Integers are made of numbers, constants and indices, with `+ - * ^` and `mod`");
    }

    /** For a statement of the header. */
    int within(Expr expr, int least, int most, String what) {
        int value =
                expr instanceof Expr.Numeral numeral ? Limits.whole(piece, numeral, least, most, what) : value(expr);
        if (value < least || value > most) {
            throw Limits.outside(piece.locate(expr.span()), least, most, what);
        }
        return value;
    }

    private int named(Expr.Name name) {
        Symbol symbol = lookUp(name.text());
        if (symbols.lost.contains(name.text())) {
            throw new Invalid(null);
        } else if (symbol == null) {
            throw invalid(
                    Code.UNKNOWN_NAME,
                    name,
                    "is no constant or index. A constant is declared like `constant n = 4`, and an index by `for i in 1..n`");
        }
        return symbol.index();
    }

    private int number(String digits, Expr expr) {
        if (digits.indexOf('.') >= 0) {
            throw invalid(Code.ARITHMETIC, expr, "is no whole number");
        }
        return fit(digits.length() > 18 ? Long.MAX_VALUE : Long.parseLong(digits), expr);
    }

    private int sum(Expr.Addition sum) {
        long total = 0;
        for (int i = 0; i < sum.terms().size(); i++) {
            Expr.Operand term = sum.terms().get(i);
            if (term.expr() instanceof Expr.Multiplication product && usesMod(product)) {
                if (i > 0) {
                    throw unclearMod(sum, product);
                }
                total = product(product, term.negated());
            } else {
                total += term.negated() ? -value(term.expr()) : value(term.expr());
            }
        }
        return fit(total, sum);
    }

    /** A paper means {@code (i + 1) mod n} by {@code i + 1 mod n}, and a program means {@code i + (1 mod n)}. */
    private Invalid unclearMod(Expr.Addition sum, Expr.Multiplication product) {
        List<Expr> factors = product.children();
        int mod = IntStream.range(1, factors.size())
                .filter(i -> isWord(factors.get(i), MOD))
                .findFirst()
                .orElseThrow();
        Problem problem = new Problem(
                Code.ARITHMETIC,
                piece.locate(sum.span()),
                "It is unclear how much of this `mod` applies to. Use brackets.");
        for (Span part : List.of(sum.span().to(factors.get(mod - 1).span()), product.span())) {
            String bracketed = "(" + part.in(piece.text()) + ")";
            problem = problem.withRepair(
                    "Write " + Excerpt.of(bracketed),
                    Edit.insert(piece.locate(part).start(), "("),
                    Edit.insert(piece.locate(part).end(), ")"));
        }
        return new Invalid(problem);
    }

    private int product(Expr.Multiplication product, boolean negated) {
        long result = negated ? -1 : 1;
        List<Expr.Operand> factors = product.factors();
        for (int i = 0; i < factors.size(); i++) {
            Expr.Operand factor = factors.get(i);
            Expr next = i + 1 < factors.size() && factors.get(i + 1).juxtaposed()
                    ? factors.get(i + 1).expr()
                    : null;
            if (i > 0 && next != null && isWord(factor.expr(), MOD)) {
                result = Math.floorMod(result, divisor(next));
                i++;
            } else if (next instanceof Expr.Group
                    && next.children().size() == 2
                    && isWord(factor.expr(), "delta")
                    && !factor.inverted()) {
                result *= (factor.negated() ? -1L : 1L) * delta(next.children());
                i++;
            } else if (factor.inverted()) {
                int divisor = divisor(factor.expr()) * (factor.negated() ? -1 : 1);
                if (result % divisor != 0) {
                    throw invalid(Code.ARITHMETIC, product, "is no whole number");
                }
                result /= divisor;
            } else {
                result = fit(result * value(factor.expr()) * (factor.negated() ? -1 : 1), product);
            }
        }
        return (int) result;
    }

    int delta(List<Expr> pair) {
        return value(pair.get(0)) == value(pair.get(1)) ? 1 : 0;
    }

    private int divisor(Expr expr) {
        int divisor = value(expr);
        if (divisor == 0) {
            throw invalid(Code.ARITHMETIC, expr, "is 0, and cannot divide");
        }
        return divisor;
    }

    private int power(int base, int exponent, Expr expr) {
        if (exponent < 0 && Math.abs(base) != 1) {
            throw invalid(Code.ARITHMETIC, expr, "is no whole number");
        }
        // This is exact wherever the result fits, and the cast saturates elsewhere.
        return fit((long) Math.pow(base, exponent), expr);
    }

    private int fit(long value, Expr expr) {
        if (value > LARGEST || value < -LARGEST) {
            throw invalid(Code.LIMIT, expr, "is too large: an integer can be at most " + Limits.count(LARGEST));
        }
        return (int) value;
    }

    boolean holds(Family.Condition condition) {
        int left = value(condition.sides().get(0));
        for (int i = 0; i < condition.relations().size(); i++) {
            int right = value(condition.sides().get(i + 1));
            boolean holds = switch (condition.relations().get(i)) {
                case EQUAL -> left == right;
                case DIFFERENT -> left != right;
                case LESS -> left < right;
                case AT_MOST -> left <= right;
                case GREATER -> left > right;
                case AT_LEAST -> left >= right;
            };
            if (!holds) {
                return false;
            }
            left = right;
        }
        return true;
    }

    private Invalid invalid(Code code, Expr expr, String what) {
        return new Invalid(
                code, piece.locate(expr.span()), "`" + Excerpt.of(expr.span().in(piece.text())) + "` " + what + ".");
    }
}
