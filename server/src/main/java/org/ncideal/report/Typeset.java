package org.ncideal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.scalars.Notation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Relation;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;
import org.ncideal.model.Builtin;

/** Sets the text of a worksheet in TeX as it was written, without multiplying anything out. Every name stays a name. */
public final class Typeset {
    private Typeset() {}

    /** A polynomial or a statement. What cannot be read is set as dots. */
    public static String of(String text) {
        return SyntaxTree.piece(null, text).syntax() instanceof Syntax.Equation statement
                ? statement(statement)
                : "\\dots";
    }

    public static String statement(Syntax.Equation statement) {
        StringBuilder tex = new StringBuilder(expr(statement.left()));
        for (int i = 0; i < statement.relations().size(); i++) {
            tex.append(sign(statement.relations().get(i), true))
                    .append(expr(statement.expressions().get(i + 1)));
        }
        return tex.toString();
    }

    private static String sign(Relation relation, boolean subspaces) {
        return switch (relation) {
            case EQUAL -> " = ";
            case DIFFERENT -> " \\neq ";
            case LESS -> " < ";
            case GREATER -> " > ";
            case AT_MOST -> subspaces ? " \\subseteq " : " \\leq ";
            case AT_LEAST -> subspaces ? " \\supseteq " : " \\geq ";
        };
    }

    /** What follows {@code for}. */
    public static String family(Family family) {
        Stream<String> ranges = family.indices().stream()
                .map(index -> expr(index.from()) + " \\leq " + expr(index.name()) + " \\leq " + expr(index.to()));
        Stream<String> conditions = family.conditions().stream()
                .map(condition -> expr(condition.sides().get(0))
                        + IntStream.range(0, condition.relations().size())
                                .mapToObj(i -> sign(condition.relations().get(i), false)
                                        + expr(condition.sides().get(i + 1)))
                                .collect(Collectors.joining()));
        return Stream.concat(ranges, conditions).collect(Collectors.joining(",\\ "));
    }

    public static String expr(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return Notation.TEX.name(name.text());
        } else if (expr instanceof Expr.Numeral numeral) {
            return numeral.text();
        } else if (expr instanceof Expr.Addition sum) {
            return IntStream.range(0, sum.terms().size())
                    .mapToObj(i -> Printer.sign(sum.terms().get(i).negated(), i == 0)
                            + expr(sum.terms().get(i).expr()))
                    .collect(Collectors.joining());
        } else if (expr instanceof Expr.Multiplication product) {
            return product(product.factors());
        } else if (expr instanceof Expr.Subscripted name) {
            return "{" + Notation.TEX.name(name.stem().text().replaceFirst("_$", "")) + "}_{" + list(name.children())
                    + "}";
        } else if (expr.isMarked()) {
            Expr base = expr.children().get(0);
            return (base.isMarked() ? "(" + expr(base) + ")" : "{" + expr(base) + "}") + mark(expr);
        } else if (expr instanceof Expr.Matrix matrix) {
            return block(matrix.rows());
        } else if (expr instanceof Expr.Comprehension over) {
            return "(" + expr(over.member()) + " : " + family(over.family()) + ")";
        } else if (expr instanceof Expr.Reference reference) {
            return Notation.TEX.name("@" + reference.digits());
        }
        String items = list(expr.children());
        return expr instanceof Expr.Commutator
                ? "[" + items + "]"
                : expr instanceof Expr.Anticommutator ? "\\{" + items + "\\}" : "(" + items + ")";
    }

    private static String mark(Expr marked) {
        if (marked instanceof Expr.Power power) {
            return "^{" + power.exponent() + "}";
        } else if (marked instanceof Expr.Raised raised) {
            return "^{" + expr(raised.exponent()) + "}";
        } else if (marked instanceof Expr.Entry entry) {
            return "_{" + list(entry.place()) + "}";
        }
        return marked instanceof Expr.Adjoint ? "^{*}" : "^{+}";
    }

    private static String product(List<Expr.Operand> factors) {
        StringBuilder tex = new StringBuilder();
        for (int i = 0; i < factors.size(); i++) {
            Expr.Operand factor = factors.get(i);
            Expr next = i + 1 < factors.size() && factors.get(i + 1).juxtaposed()
                    ? factors.get(i + 1).expr()
                    : null;
            boolean call = factor.expr() instanceof Expr.Name name
                    && next != null
                    && !Builtin.named(name.text()).isEmpty();
            String word = call ? ((Expr.Name) factor.expr()).text().toLowerCase(Locale.ROOT) : "";
            boolean digit = i > 0 && factor.expr().core() instanceof Expr.Numeral;
            tex.append(factor.inverted() ? "/" : digit ? " \\cdot " : i > 0 ? " " : "");
            if (word.equals("block") && next instanceof Expr.Group row) {
                tex.append(block(List.of(row.children())));
                i++;
            } else {
                String plain = call ? "\\mathrm{" + word + "}" : expr(factor.expr());
                tex.append(factor.negated() ? "(-" + plain + ")" : plain);
            }
        }
        return tex.toString();
    }

    private static String block(List<List<Expr>> rows) {
        int width = rows.stream().mapToInt(List::size).max().orElse(1);
        return rows.stream()
                .map(row -> row.stream().map(Typeset::expr).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(
                        " \\\\\\relax ", "\\left(\\begin{array}{" + "c".repeat(width) + "} ", " \\end{array}\\right)"));
    }

    private static String list(List<Expr> items) {
        return items.stream().map(Typeset::expr).collect(Collectors.joining(", "));
    }
}
