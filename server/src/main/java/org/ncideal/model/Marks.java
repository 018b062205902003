package org.ncideal.model;

import java.util.Arrays;
import java.util.List;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Span;

/** Applies what stands after a factor: powers, inverses, adjoints, the place of an entry, and in a group conjugation. */
final class Marks {
    private final Evaluator evaluator;
    private final BlockArithmetic blocks;
    private final Integers integers;
    private final Header header;

    Marks(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.blocks = evaluator.blocks;
        this.integers = evaluator.indices.integers;
        this.header = evaluator.scope.header();
    }

    /** The marks of the expression, on this value in place of its {@link Expr#core}. */
    Block apply(Expr marked, Block core) {
        if (!marked.isMarked()) {
            return core;
        }
        Block base = apply(marked.children().get(0), core);
        Span span = core.span().to(marked.span());
        if (marked instanceof Expr.Power power) {
            return power(base, blocks.arithmetic.exponent(power), span);
        } else if (marked instanceof Expr.Raised raised) {
            return raise(base, raised, span);
        } else if (marked instanceof Expr.PseudoInverse) {
            return evaluator.inverses.unknown(Witness.PSEUDO_INVERSE, List.of(base), 0, span);
        } else if (marked instanceof Expr.Entry entry) {
            return entry(base, entry.place(), span);
        }
        return blocks.adjoint(base, span);
    }

    /** The exponent, if a number is the only mark. Otherwise -1. */
    int plainExponent(Expr marked) {
        return marked instanceof Expr.Power power && !power.base().isMarked() ? blocks.arithmetic.exponent(power) : -1;
    }

    Block entry(Block matrix, List<Expr> place, Span span) {
        return blocks.entry(matrix, place.stream().map(integers::value).toList(), span);
    }

    private Block power(Block base, int exponent, Span span) {
        return blocks.power(exponent < 0 ? inverse(base, span) : base, Math.abs(exponent), span);
    }

    private Block inverse(Block base, Span span) {
        return evaluator.inverses.unknown(Witness.INVERSE, List.of(base), 0, span);
    }

    private Block raise(Block base, Expr.Raised raised, Span span) {
        Expr exponent = raised.exponent();
        if (integers.isInteger(exponent)) {
            refuseTower(raised);
            return power(base, blocks.arithmetic.exponent(integers.value(exponent), span), span);
        }
        evaluator.dependsOnNames = true;
        boolean negated = exponent instanceof Expr.Addition sum
                && sum.terms().size() == 1
                && sum.terms().get(0).negated();
        Expr size = negated ? exponent.children().get(0) : exponent;
        String word = size instanceof Expr.Name name ? name.text() : "";
        if ((word.equals("T") || word.equals("H")) && !(header.group() && evaluator.scope.lookUp(word) != null)) {
            Block adjoint = word.equals("T") ? transpose(base, size, span) : blocks.adjoint(base, span);
            return negated ? inverse(adjoint, span) : adjoint;
        } else if (!header.group()) {
            throw noExponent(exponent, word);
        }
        refuseTower(raised);
        if (!word.isEmpty() && evaluator.scope.lookUp(word) == null && evaluator.scope.canRead(word)) {
            throw blocks.invalid(
                    Code.AMBIGUOUS_NAME,
                    size.span(),
                    "It is unclear how much of this word conjugates. Write it like `a^(b*c)` or `a^b*c`.");
        }
        Block by = element(evaluator.value(size));
        return product(span, inverse(by, by.span()), negated ? inverse(base, base.span()) : base, by);
    }

    /** The grammar lets {@code A^T^2} pass, since it cannot know whether the T is the transpose. */
    private void refuseTower(Expr.Raised raised) {
        if (raised.base() instanceof Expr.Power
                || (raised.base() instanceof Expr.Raised inner && integers.isInteger(inner.exponent()))) {
            throw blocks.invalid(Code.SYNTAX, raised.span(), Mistake.POWER_OF_POWER);
        }
    }

    private Block transpose(Block base, Expr mark, Span span) {
        if (header.algebra().field().conjugationMoves()) {
            Span place = evaluator.scope.piece().locate(mark.span());
            throw new Invalid(new Problem(
                            Code.ARITHMETIC,
                            place,
                            "The adjoint conjugates the scalars of this field, so it is no transpose. Write `^H`, `^*` or `'` for the adjoint.")
                    .withRepair("Write ^H", new Edit(place, "H")));
        }
        return blocks.adjoint(base, span);
    }

    private Invalid noExponent(Expr exponent, String word) {
        Span place = evaluator.scope.piece().locate(exponent.span());
        Problem problem = new Problem(
                Code.SYNTAX,
                place,
                "An exponent must be a whole number, as in `x^2`, or be made of constants and indices.");
        if ((word.startsWith("T") || word.startsWith("H"))
                && exponent instanceof Expr.Name
                && evaluator.scope.canRead(word.substring(1))) {
            problem = problem.withRepair(
                    "Write ^" + word.charAt(0) + "*" + Excerpt.of(word.substring(1)),
                    Edit.insert(place.start() + 1, "*"));
        }
        return new Invalid(problem);
    }

    /** {@code a^-1*b^-1*a*b}. */
    Block groupCommutator(Block a, Block b, Span span) {
        return product(span, inverse(element(a), a.span()), inverse(element(b), b.span()), a, b);
    }

    private Block element(Block block) {
        if (!block.isWord() || !header.isGroupElement(block)) {
            throw blocks.invalid(
                    Code.ARITHMETIC,
                    block.span(),
                    "In a `group` file, commutators and conjugation take elements of the group, and this is none.");
        }
        return block;
    }

    private Block product(Span span, Block... factors) {
        Product product = new Product(blocks, span);
        Arrays.stream(factors).forEach(product::times);
        return product.result();
    }
}
