package org.ncideal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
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
    /** TeX cannot break a line inside a fraction, so a numerator with more characters than this stays on the line. */
    private static final int LONGEST_NUMERATOR = 100;

    private final Notation names;

    /** Names are set as in the algebra's polynomials. */
    public Typeset(Algebra algebra) {
        this.names = Printer.tex(algebra).notation();
    }

    /** A polynomial or a statement. What cannot be read is set as dots. */
    public String of(String text) {
        return ifReadable(text).orElse("\\dots");
    }

    public Optional<String> ifReadable(String text) {
        return SyntaxTree.piece(null, text).syntax() instanceof Syntax.Equation statement && statement.family() == null
                ? Optional.of(statement(statement))
                : Optional.empty();
    }

    /** What a question asks about, without its keyword and its certificates. Empty for any other statement. */
    public Optional<String> question(Syntax line) {
        Family family = line.family();
        String members = family == null ? "" : "\\quad \\text{for } " + family(family);
        if (line instanceof Syntax.ClaimLine claim) {
            Syntax.Side first = claim.hypotheses();
            String arrow = claim.bothWays() ? " \\;\\Leftrightarrow\\; " : " \\;\\Rightarrow\\; ";
            return Optional.of((first == null ? "" : side(first) + arrow) + side(claim.conclusions()) + members);
        }
        if (line instanceof Syntax.RelationsLine relations) {
            return Optional.of(relations.elements().stream()
                            .map(element -> expr(element.name()) + " = " + expr(element.value()))
                            .collect(Collectors.joining(",\\allowbreak\\ "))
                    + members);
        } else if (line instanceof Syntax.CombinationLine combination) {
            return Optional.of(expr(combination.value()) + members);
        }
        return line instanceof Syntax.ReduceLine reduce
                ? Optional.of(expr(reduce.value()) + members)
                : line instanceof Syntax.ExpressLine express
                        ? Optional.of(expr(express.value()) + members)
                        : Optional.empty();
    }

    private String side(Syntax.Side side) {
        return (side.witnesses().isEmpty() ? "" : "\\exists " + list(List.copyOf(side.witnesses())) + "\\colon ")
                + side.statements().stream().map(this::statement).collect(Collectors.joining(",\\allowbreak\\ "));
    }

    public String statement(Syntax.Equation statement) {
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
    public String family(Family family) {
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

    public String expr(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return names.name(name.text());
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
            return "{" + names.name(name.stem().text().replaceFirst("_$", "")) + "}_{" + list(name.children()) + "}";
        } else if (expr.isMarked()) {
            Expr base = expr.children().get(0);
            return (base.isMarked() ? "(" + expr(base) + ")" : "{" + expr(base) + "}") + mark(expr);
        } else if (expr instanceof Expr.Matrix matrix) {
            return block(matrix.rows());
        } else if (expr instanceof Expr.Comprehension over) {
            return "(" + expr(over.member()) + " : " + family(over.family()) + ")";
        } else if (expr instanceof Expr.Reference reference) {
            return names.label("@" + reference.digits());
        }
        String items = list(expr.children());
        return expr instanceof Expr.Commutator
                ? "[" + items + "]"
                : expr instanceof Expr.Anticommutator ? "\\{" + items + "\\}" : "(" + items + ")";
    }

    private String mark(Expr marked) {
        if (marked instanceof Expr.Power power) {
            return "^{" + power.exponent() + "}";
        } else if (marked instanceof Expr.Raised raised) {
            return "^{" + expr(raised.exponent()) + "}";
        } else if (marked instanceof Expr.Entry entry) {
            return "_{" + list(entry.place()) + "}";
        }
        return marked instanceof Expr.Adjoint ? "^{*}" : "^{+}";
    }

    /** Only scalars divide, so a divisor goes under all that stands before it since the last one. */
    private String product(List<Expr.Operand> factors) {
        List<String> parts = new ArrayList<>();
        for (int start = 0, end; start < factors.size(); start = end) {
            int bar = start;
            while (bar < factors.size() && !factors.get(bar).inverted()) {
                bar++;
            }
            end = bar;
            while (end < factors.size() && factors.get(end).inverted()) {
                end++;
            }
            List<Expr.Operand> above = factors.subList(start, bar);
            if (bar == end) {
                parts.add(run(above, start > 0));
            } else if (run(above, false).length() > LONGEST_NUMERATOR) {
                parts.add(run(above, start > 0) + " {\\cdot} \\frac{1}{" + bare(factors.subList(bar, end)) + "}");
            } else {
                parts.add((start > 0 ? "{\\cdot} " : "") + "\\frac{" + bare(above) + "}{"
                        + bare(factors.subList(bar, end)) + "}");
            }
        }
        return String.join(" ", parts);
    }

    /** Above or below a fraction's bar, which does the work of brackets. */
    private String bare(List<Expr.Operand> factors) {
        return factors.size() == 1
                        && !factors.get(0).negated()
                        && factors.get(0).expr() instanceof Expr.Group group
                ? list(group.children())
                : run(factors, false);
    }

    /** Factors side by side. A number that follows something gets a dot. */
    private String run(List<Expr.Operand> factors, boolean follows) {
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
            boolean digit = (i > 0 || follows) && factor.expr().core() instanceof Expr.Numeral;
            tex.append(i > 0 ? " " : "").append(digit ? "{\\cdot} " : "");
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

    private String block(List<List<Expr>> rows) {
        int width = rows.stream().mapToInt(List::size).max().orElse(1);
        return rows.stream()
                .map(row -> row.stream().map(this::expr).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(
                        " \\\\\\relax ", "\\left(\\begin{array}{" + "c".repeat(width) + "} ", " \\end{array}\\right)"));
    }

    private String list(List<Expr> items) {
        return items.stream().map(this::expr).collect(Collectors.joining(", "));
    }
}
