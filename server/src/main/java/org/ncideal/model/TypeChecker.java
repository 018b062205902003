package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** Checks products and sums against the declared maps. It runs on expressions that evaluate, and throws {@link Invalid}. */
public final class TypeChecker {
    private final Scope scope;

    public TypeChecker(Scope scope) {
        this.scope = scope;
    }

    public Arrow of(Syntax.Equation equation) {
        return sum(equation.expressions(), equation.sides(), "equated");
    }

    public Arrow of(Expr expr) {
        if (expr instanceof Expr.Addition) {
            return sum(expr.children(), expr.span(), "added");
        }
        List<Expr> operands = expr instanceof Expr.Multiplication ? expr.children() : List.of(expr);
        return product(operands.stream()
                .flatMap(operand -> Juxtaposition.factors(operand, scope).stream())
                .toList());
    }

    private Arrow sum(List<Expr> terms, Span whole, String verb) {
        Arrow sum = Arrow.ZERO;
        Expr witness = terms.get(0);
        for (Expr term : terms) {
            Arrow arrow = of(term);
            Optional<Arrow> next = sum.plus(arrow);
            if (next.isEmpty()) {
                throw mismatch(
                        whole,
                        describe(witness, sum) + ", but " + describe(term, arrow) + ", so they cannot be " + verb);
            }
            witness = next.get().equals(sum) ? witness : term;
            sum = next.get();
        }
        return sum;
    }

    private Arrow product(List<Expr> factors) {
        Arrow product = Arrow.SCALAR;
        Expr left = factors.get(0);
        boolean zero = false;
        for (Expr right : factors) {
            Arrow arrow = factor(right);
            zero |= arrow.equals(Arrow.ZERO);
            Optional<Arrow> next = product.after(arrow.equals(Arrow.ZERO) ? Arrow.SCALAR : arrow);
            if (next.isEmpty()) {
                throw new Invalid(
                        Code.TYPE,
                        scope.piece().locate(left.span().to(right.span())),
                        "`" + text(left) + "*" + text(right) + "`: " + text(right) + " ends in " + arrow.codomain()
                                + ", but " + text(left) + " starts in " + product.domain() + ".");
            }
            left = arrow.isDefinite() ? right : left;
            product = next.get();
        }
        return zero && !product.isDefinite() ? Arrow.ZERO : product;
    }

    private Arrow factor(Expr expr) {
        if (expr instanceof Expr.Numeral numeral) {
            return numeral.text().chars().allMatch(c -> c == '0' || c == '.') ? Arrow.ZERO : Arrow.SCALAR;
        } else if (expr instanceof Expr.Name name) {
            return named(scope.resolve(name).get(0), name);
        } else if (expr instanceof Expr.Reference reference) {
            return known(requireNonNull(scope.labels())
                    .generators()
                    .get(Evaluator.generator(reference, scope))
                    .arrow());
        } else if (expr instanceof Expr.Adjoint adjoint) {
            return factor(adjoint.base()).adjoint();
        } else if (expr instanceof Expr.Power power) {
            Arrow base = factor(power.base());
            if (!base.equals(base.adjoint()) && Integer.parseInt(power.exponent()) != 1) {
                throw mismatch(expr.span(), describe(power.base(), base) + ", so it has no powers");
            }
            return base;
        } else if (expr instanceof Expr.Commutator commutator) {
            Arrow left = of(commutator.left());
            Arrow right = of(commutator.right());
            return left.after(right)
                    .flatMap(first -> right.after(left).flatMap(first::plus))
                    .orElseThrow(() -> mismatch(
                            expr.span(),
                            describe(commutator.left(), left) + " and " + describe(commutator.right(), right)
                                    + ", but a commutator needs one space"));
        }
        return of(expr instanceof Expr.Group ? expr.children().get(0) : expr);
    }

    private Arrow named(Symbol symbol, Expr.Name name) {
        if (symbol.kind() == Symbol.Kind.PARAMETER) {
            return Arrow.SCALAR;
        }
        if (symbol.kind() != Symbol.Kind.VARIABLE) {
            return known(symbol.arrow());
        }
        Arrow arrow = scope.header().arrows().get(symbol.index());
        if (arrow == null) {
            throw new Invalid(
                    Code.NO_MAP,
                    scope.piece().locate(name.span()),
                    "`" + name.text() + "` has no declared map. Add a line such as `maps " + name.text()
                            + ": U -> V`.");
        }
        return arrow;
    }

    private static Arrow known(@Nullable Arrow arrow) {
        return Optional.ofNullable(arrow).orElseThrow(() -> new Invalid(null));
    }

    private String describe(Expr expr, Arrow arrow) {
        return text(expr) + (arrow.isDefinite() ? " maps " + arrow : " is a multiple of an identity");
    }

    private String text(Expr expr) {
        boolean argument =
                expr instanceof Expr.Group && expr.children().get(0).span().equals(expr.span());
        String text = Excerpt.of(expr.span().in(scope.piece().text()));
        return argument && expr.children().get(0) instanceof Expr.Addition ? "(" + text + ")" : text;
    }

    private Invalid mismatch(Span span, String why) {
        return new Invalid(
                Code.TYPE,
                scope.piece().locate(span),
                "`" + Excerpt.of(span.in(scope.piece().text())) + "`: " + why + ".");
    }

    /**
     * The terms of a certificate that compose, as operators, to the given type. A generator with a constant term says
     * something about the identity of one space only, while the free algebra would apply it to all of them.
     */
    public static ModuleElement wellTypedPart(ModuleElement certificate, Arrow type, Section section) {
        ModuleElement.Sum part = new ModuleElement.Sum();
        certificate.terms().forEach((term, coefficient) -> {
            Optional<Arrow> arrow = Optional.ofNullable(section.arrowOf(term.index()));
            for (int i = term.split() - 1; i >= 0; i--) {
                Arrow letter = section.header().arrows().get(term.word().letter(i));
                arrow = arrow.flatMap(inner -> letter == null ? Optional.empty() : letter.after(inner));
            }
            for (int i = term.split(); i < term.word().length(); i++) {
                Arrow letter = section.header().arrows().get(term.word().letter(i));
                arrow = arrow.flatMap(inner -> letter == null ? Optional.empty() : inner.after(letter));
            }
            if (arrow.flatMap(type::plus).isPresent()) {
                part.add(term, coefficient);
            }
        });
        return part.element();
    }
}
