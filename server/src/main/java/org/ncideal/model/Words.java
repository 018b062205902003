package org.ncideal.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Word;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;

/** Evaluates names: whole, with a subscript, or run together in a word such as {@code xy}. */
final class Words {
    private final Evaluator evaluator;
    private final BlockArithmetic blocks;

    Words(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.blocks = evaluator.blocks;
    }

    /** By the rules for other names, {@code x^2n} and {@code x**n} would multiply by n. */
    void refuseUnclearExponent(List<Expr.Operand> factors, int index) {
        if (index == 0
                || !(factors.get(index).expr().core() instanceof Expr.Name name)
                || evaluator.indices.integers.lookUp(name.text()) == null) {
            return;
        }
        Expr before = factors.get(index - 1).expr();
        String text = evaluator.scope.piece().text();
        String between = text.substring(before.span().end(), name.span().start());
        if (between.contains("**")
                || (between.isEmpty()
                        && before instanceof Expr.Power
                        && Characters.isDigit(text.charAt(before.span().end() - 1)))) {
            throw blocks.invalid(
                    Code.ARITHMETIC,
                    before.span().to(name.span()),
                    "It is unclear whether `" + name.text()
                            + "` belongs to an exponent. Write it like `x^(2*n)`, or with `*` as a factor.");
        }
    }

    /** Multiplies by a name, or by a word of names such as {@code xy^2}, whose evaluator.marks belong to the last. */
    void multiply(Product product, Expr.Operand factor, Expr core, Expr.@Nullable Operand next) {
        Symbol matrix = core instanceof Expr.Subscripted entry ? matrixOf(entry) : null;
        if (matrix != null) {
            Block entry = evaluator.marks.apply(
                    factor.expr(), evaluator.marks.entry(named(matrix, core.span()), core.children(), core.span()));
            product.times(factor.inverted() ? evaluator.divisor(entry) : entry);
            return;
        }
        List<Symbol> parts = resolve(core, next);
        List<Span> spans =
                parts.size() > 1 && core instanceof Expr.Name name && evaluator.scope.splitsOneWay(name.text())
                        ? Juxtaposition.parts(name, evaluator.scope).stream()
                                .map(Expr::span)
                                .toList()
                        : Collections.nCopies(parts.size(), core.span());
        boolean scalars = factor.inverted() && parts.size() > 1;
        for (int i = 0; i < parts.size(); i++) {
            Symbol symbol = parts.get(i);
            Span span = spans.get(i);
            Expr written = i == parts.size() - 1 ? factor.expr() : core;
            // In `1/qx`, as in `1/2x`, only the first factor divides.
            boolean divides = factor.inverted() && i == 0;
            int exponent = written.isMarked() ? evaluator.marks.plainExponent(written) : 1;
            if (symbol.kind() == Symbol.Kind.VARIABLE && exponent >= 0 && !divides) {
                product.times(symbol.index(), span, exponent, written.isMarked() ? span.to(written.span()) : span);
                scalars &= exponent == 0;
            } else {
                Block value = evaluator.marks.apply(written, named(symbol, span));
                product.times(divides ? evaluator.divisor(value) : value);
                scalars &= value.isScalar();
            }
        }
        if (scalars) {
            throw blocks.invalid(
                    Code.ARITHMETIC,
                    spans.get(0),
                    "It is unclear how much of this word is divided by. Use brackets or `*`.");
        }
    }

    /** The abbreviation {@code M} of which {@code M_{1,2}} is an entry, if it is one. */
    private @Nullable Symbol matrixOf(Expr.Subscripted entry) {
        String stem = entry.stem().text();
        Symbol symbol = evaluator.scope.symbols().family(stem) == null
                ? evaluator.scope.lookUp(stem.substring(0, stem.length() - 1))
                : null;
        return symbol != null
                        && symbol.kind() == Symbol.Kind.ABBREVIATION
                        && (symbol.value() == null || !symbol.value().block.isSingle())
                ? symbol
                : null;
    }

    private List<Symbol> resolve(Expr core, Expr.@Nullable Operand next) {
        String text = evaluator.indices.spell(core, evaluator.scope::canRead);
        boolean literal = core instanceof Expr.Name name && name.text().equals(text);
        Symbol whole = evaluator.scope.lookUp(text);
        evaluator.dependsOnNames |= whole == null || !literal;
        LostNames lost = evaluator.scope.symbols().lost;
        if (whole == null && !evaluator.scope.canRead(text)) {
            throw new Invalid(
                    lost.containsFamilyOf(text)
                            ? null
                            : new UnknownNames(evaluator.scope).explain(text, core.span(), literal, next));
        }
        List<Symbol> parts =
                whole == null ? evaluator.scope.resolve(new Expr.Name(text, core.span()), literal) : List.of(whole);
        evaluator.usesLostName |=
                !lost.isEmpty() && (lost.contains(text) || parts.stream().anyMatch(part -> lost.contains(part.name())));
        return parts;
    }

    private Block named(Symbol symbol, Span span) {
        evaluator.selfContained &= symbol.value() == null && !symbol.kind().isLabel();
        return switch (symbol.kind()) {
            case VARIABLE ->
                Block.of(
                        Cell.of(
                                blocks.algebra.word(Word.of(symbol.index())),
                                blocks.types.ofLetter(symbol.index(), span)),
                        span);
            case VERTEX -> Block.of(Cell.of(blocks.algebra.word(Word.at(symbol.index())), Arrow.SCALAR), span);
            case PARAMETER -> blocks.scalar(blocks.algebra.field().parameter(symbol.index()), span);
            case NUMBER -> blocks.scalar(blocks.algebra.field().number(symbol.index()), span);
            case CONSTANT, INDEX -> blocks.integer(symbol.index(), span);
            case GENERATOR -> evaluator.citing.generator(symbol.index(), evaluator.scope, span);
            case CLAIM -> evaluator.citing.claim(symbol.index(), evaluator.scope, evaluator.inverses, span);
            case SHORTHAND, CLAIMS ->
                throw blocks.invalid(
                        Code.CERTIFICATE,
                        span,
                        "`" + symbol.name() + "` stands for several "
                                + (symbol.kind() == Symbol.Kind.CLAIMS ? "equations" : "generators")
                                + ". Cite one of them, such as `" + symbol.name() + ".1`.");
            case ABBREVIATION, WITNESS, FAMILY, IDEAL, SPACE -> {
                Expansion value = Optional.ofNullable(symbol.value()).orElseThrow(() -> new Invalid(null));
                evaluator.inverses.inherit(value.assumptions, span);
                yield value.block.at(span);
            }
        };
    }
}
