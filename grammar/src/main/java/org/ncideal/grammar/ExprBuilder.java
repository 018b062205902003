package org.ncideal.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Expr.Name;
import org.ncideal.grammar.Expr.Numeral;
import org.ncideal.grammar.Expr.Operand;
import org.ncideal.grammar.generated.NcidealParser;

/** Turns ANTLR's parse trees of polynomials and families into {@link Expr} and {@link Family}. */
final class ExprBuilder {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private final Tokens tokens;

    /** A large file names the same few variables a million times. */
    private final Map<String, String> names = new HashMap<>();

    ExprBuilder(Tokens tokens) {
        this.tokens = tokens;
    }

    List<Name> names(List<TerminalNode> nodes) {
        return nodes.stream().map(this::name).toList();
    }

    Name name(TerminalNode node) {
        return new Name(
                names.computeIfAbsent(tokens.text(node.getSymbol()), text -> text), tokens.span(node.getSymbol()));
    }

    Numeral numeral(TerminalNode node) {
        return new Numeral(tokens.text(node.getSymbol()), tokens.span(node.getSymbol()));
    }

    Span span(ParserRuleContext context) {
        return tokens.span(context.getStart()).to(tokens.span(context.getStop()));
    }

    Expr sum(NcidealParser.SumContext sum) {
        List<Operand> terms = operands(sum);
        return sum.getChildCount() == 1 ? terms.get(0).expr() : new Expr.Addition(terms, span(sum));
    }

    Expr name(NcidealParser.NameContext name) {
        return name(name.NAME(), name.subscript());
    }

    private Expr name(TerminalNode word, NcidealParser.@Nullable SubscriptContext subscript) {
        Name stem = name(word);
        return subscript == null
                ? stem
                : new Expr.Subscripted(stem, sums(subscript.sum()), stem.span().to(span(subscript)));
    }

    List<Expr> sums(List<NcidealParser.SumContext> sums) {
        List<Expr> all = new ArrayList<>(sums.size());
        for (NcidealParser.SumContext sum : sums) {
            all.add(sum(sum));
        }
        return List.copyOf(all);
    }

    private Expr product(NcidealParser.ProductContext product) {
        List<Operand> factors = operands(product);
        for (int i = 1; i < factors.size(); i++) {
            if (factors.get(i).juxtaposed()
                    && factors.get(i).expr() instanceof Numeral second
                    && factors.get(i - 1).expr() instanceof Numeral) {
                throw new Unclear(
                        second.span(), "Two numbers in a row. Write them without the space, or with `*` between them.");
            }
        }
        return factors.size() == 1 ? factors.get(0).expr() : new Expr.Multiplication(factors, span(product));
    }

    private List<Operand> operands(ParserRuleContext context) {
        List<Operand> operands = new ArrayList<>();
        boolean negated = false;
        boolean inverted = false;
        boolean juxtaposed = true;
        for (ParseTree child : context.children) {
            if (child instanceof TerminalNode operator) {
                negated ^= operator.getSymbol().getType() == NcidealParser.MINUS;
                inverted |= operator.getSymbol().getType() == NcidealParser.SLASH;
                juxtaposed = false;
            } else {
                Expr expr = child instanceof NcidealParser.ProductContext product
                        ? product(product)
                        : power((NcidealParser.PowerContext) child);
                operands.add(new Operand(expr, negated, inverted, juxtaposed && !operands.isEmpty()));
                negated = false;
                inverted = false;
                juxtaposed = true;
            }
        }
        return operands;
    }

    private Expr power(NcidealParser.PowerContext power) {
        tokens.step();
        Expr expr = atom((NcidealParser.AtomContext) power.getChild(0));
        for (int i = 1; i < power.getChildCount(); i++) {
            ParseTree mark = power.getChild(i);
            if (mark instanceof NcidealParser.ExponentContext exponent) {
                expr = raise(expr, exponent(exponent), span(exponent));
            } else if (mark instanceof NcidealParser.SubscriptContext place) {
                expr = new Expr.Entry(expr, sums(place.sum()), expr.span().to(span(place)));
            } else {
                expr = mark(expr, ((TerminalNode) mark).getSymbol());
            }
        }
        return expr;
    }

    private Expr mark(Expr base, Token mark) {
        Span span = tokens.span(mark);
        return switch (mark.getType()) {
            case NcidealParser.PRIME -> new Expr.Adjoint(base, base.span().to(span));
            case NcidealParser.PSEUDO ->
                new Expr.PseudoInverse(base, base.span().to(span));
            case NcidealParser.SUPERSCRIPT -> {
                StringBuilder digits = new StringBuilder();
                tokens.text(mark).chars().forEach(c -> digits.append("0123456789-".charAt(SUPERSCRIPTS.indexOf(c))));
                yield raise(base, new Numeral(digits.toString(), span), span);
            }
            default -> base;
        };
    }

    private Expr exponent(NcidealParser.ExponentContext exponent) {
        if (exponent.sum() != null) {
            return sum(exponent.sum());
        }
        Expr size = exponent.NUMBER() == null ? name(exponent.name()) : numeral(exponent.NUMBER());
        return exponent.MINUS() == null
                ? size
                : new Expr.Addition(List.of(new Operand(size, true, false, false)), span(exponent));
    }

    private static Expr raise(Expr base, Expr exponent, Span end) {
        Span span = base.span().to(end);
        boolean twice =
                base instanceof Expr.Power || (base instanceof Expr.Raised inner && !mayBeAdjoint(inner.exponent()));
        if (twice && !mayBeAdjoint(exponent)) {
            throw new Unclear(span, Mistake.POWER_OF_POWER);
        }
        if (exponent instanceof Numeral number) {
            return new Expr.Power(base, number.text(), span);
        }
        if (exponent instanceof Expr.Addition signed
                && signed.terms().size() == 1
                && signed.terms().get(0).expr() instanceof Numeral number) {
            return new Expr.Power(base, (signed.terms().get(0).negated() ? "-" : "") + number.text(), span);
        }
        return new Expr.Raised(base, exponent, span);
    }

    private static boolean mayBeAdjoint(Expr exponent) {
        return exponent instanceof Name name
                && (name.text().equals("T") || name.text().equals("H"));
    }

    private Expr atom(NcidealParser.AtomContext atom) {
        TerminalNode first = (TerminalNode) atom.getChild(0);
        return switch (first.getSymbol().getType()) {
            case NcidealParser.NAME -> name(first, atom.getChildCount() == 1 ? null : atom.subscript());
            case NcidealParser.NUMBER -> numeral(first);
            case NcidealParser.REFERENCE ->
                new Expr.Reference(tokens.text(first.getSymbol()).substring(1), span(atom));
            case NcidealParser.LBRACKET -> new Expr.Commutator(sum(atom.sum(0)), sum(atom.sum(1)), span(atom));
            case NcidealParser.LBRACE -> new Expr.Anticommutator(sum(atom.sum(0)), sum(atom.sum(1)), span(atom));
            case NcidealParser.MATRIX ->
                new Expr.Matrix(atom.row().stream().map(row -> sums(row.sum())).toList(), span(atom));
            default ->
                atom.family() == null
                        ? new Expr.Group(sums(atom.sum()), span(atom))
                        : new Expr.Comprehension(sum(atom.sum(0)), family(atom.family()), span(atom));
        };
    }

    Family family(NcidealParser.FamilyContext family) {
        List<Family.Index> indices = new ArrayList<>();
        for (NcidealParser.IndicesContext clause : family.indices()) {
            List<Expr> bounds = sums(clause.sum());
            names(clause.INDEX()).forEach(name -> indices.add(new Family.Index(name, bounds.get(0), bounds.get(1))));
        }
        return new Family(
                indices,
                family.comparison().stream()
                        .map(chain -> new Family.Condition(sums(chain.sum()), relations(chain.signs)))
                        .toList(),
                span(family));
    }

    static List<Relation> relations(List<Token> signs) {
        return signs.isEmpty()
                ? List.of()
                : List.of(signs.stream().map(ExprBuilder::relation).toArray(Relation[]::new));
    }

    private static Relation relation(Token sign) {
        return switch (sign.getType()) {
            case NcidealParser.DIFFERS -> Relation.DIFFERENT;
            case NcidealParser.LESS -> Relation.LESS;
            case NcidealParser.GREATER -> Relation.GREATER;
            case NcidealParser.AT_MOST -> Relation.AT_MOST;
            case NcidealParser.AT_LEAST -> Relation.AT_LEAST;
            default -> Relation.EQUAL;
        };
    }
}
