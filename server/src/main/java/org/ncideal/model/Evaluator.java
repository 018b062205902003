package org.ncideal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;

/** Multiplies the expressions of one piece out, to drafts. Every method throws {@link Invalid} at the first error. */
final class Evaluator {
    final Indices indices;
    final BlockArithmetic blocks;
    final Inverses inverses;
    final Citing citing = new Citing();
    Scope scope;

    /** Whether all that was evaluated depends on the header alone, and on which names are abbreviations. */
    boolean selfContained = true;

    /** Whether a word was read in a way that an abbreviation of that name would change. */
    boolean dependsOnNames;

    /** Whether a name was used that a line with an error may have defined. */
    boolean usesLostName;

    private final Algebra algebra;
    private final Marks marks;

    /** The scope has the locals of the indices. */
    Evaluator(Scope scope, Indices indices, Allowance allowance, Cancellation cancellation) {
        this.scope = scope;
        this.indices = indices;
        this.algebra = scope.header().algebra();
        this.blocks = new BlockArithmetic(scope, allowance, cancellation);
        this.inverses = new Inverses(scope, blocks);
        this.marks = new Marks(this);
    }

    Block value(Expr expr) {
        if (Integers.usesMod(expr) && isRemainder(expr)) {
            return blocks.integer(indices.integers.value(expr), expr.span());
        } else if (expr instanceof Expr.Addition sum) {
            return sum(sum, terms(sum));
        }
        Product product = new Product(blocks, expr.span());
        List<Expr.Operand> factors = expr instanceof Expr.Multiplication written
                ? written.factors()
                : List.of(new Expr.Operand(expr, false, false, false));
        for (int i = 0; i < factors.size(); i++) {
            blocks.arithmetic.poll();
            Expr.Operand factor = factors.get(i);
            Expr core = factor.expr().core();
            blocks.arithmetic.charge(
                    core instanceof Expr.Name || core instanceof Expr.Subscripted ? 2 : Limits.FACTOR_COST,
                    expr.span());
            if (factor.negated()) {
                product.negate();
            }
            Builtin.Call call = Builtin.callAt(factors, i, scope);
            if (call != null) {
                Expr last = factors.get(++i).expr();
                boolean cites =
                        !last.isMarked() && i + 1 < factors.size() && isRelationNumber(factors.get(i + 1), last);
                last = cites ? factors.get(++i).expr() : last;
                Block value = marks.apply(last, cites ? relation(call, (Expr.Numeral) last.core()) : call(call));
                if (call.builtin() == Builtin.DELTA && value.first().isZero() && !factor.inverted()) {
                    // The rest need not exist, as in `delta(j, k)*e_{i,l}` for a triangular family.
                    return value.at(expr.span());
                }
                product.times(factor.inverted() ? divisor(value) : value);
            } else if (core instanceof Expr.Name || core instanceof Expr.Subscripted) {
                refuseUnclearExponent(factors, i);
                word(product, factor, core, i + 1 < factors.size() ? factors.get(i + 1) : null);
            } else {
                Block value = marks.apply(factor.expr(), atom(core));
                if (factors.size() == 1) {
                    return value;
                }
                product.times(factor.inverted() ? divisor(value) : value);
            }
        }
        return product.result();
    }

    /** A file that declares {@code m}, {@code o} and {@code d} could always write their product. */
    private boolean isRemainder(Expr expr) {
        dependsOnNames = true;
        List<String> words = new ArrayList<>();
        expr.walk(inner -> {
            if (inner instanceof Expr.Name name) {
                words.add(name.text());
            }
        });
        return words.stream()
                .anyMatch(word ->
                        word.equalsIgnoreCase("mod") ? !scope.claims(word) : indices.integers.lookUp(word) != null);
    }

    private List<Block> terms(Expr.Addition sum) {
        List<Block> terms = new ArrayList<>(sum.terms().size());
        for (Expr.Operand term : sum.terms()) {
            terms.add(value(term.expr()));
        }
        return terms;
    }

    private Block sum(Expr.Addition sum, List<Block> terms) {
        return blocks.sum(terms, i -> sum.terms().get(i).negated(), sum.span(), "added");
    }

    /** What stands in brackets. It may yet be inverted, and is then printed with its terms in this order. */
    Block argument(Expr expr) {
        if (!(expr instanceof Expr.Addition sum) || Integers.usesMod(expr)) {
            return value(expr);
        }
        List<Block> terms = terms(sum);
        return inverses.writtenAs(sum(sum, terms), terms);
    }

    private Block atom(Expr expr) {
        Span span = expr.span();
        if (expr instanceof Expr.Numeral numeral) {
            boolean zero = numeral.text().chars().allMatch(c -> c == '0' || c == '.');
            return Block.of(
                    Cell.of(algebra.constant(blocks.arithmetic.number(numeral)), zero ? Arrow.ZERO : Arrow.SCALAR),
                    span);
        } else if (expr instanceof Expr.Reference reference) {
            selfContained = false;
            return citing.generator(Citing.number(reference, scope), scope, span);
        } else if (expr instanceof Expr.Commutator pair) {
            return scope.header().group()
                    ? marks.groupCommutator(value(pair.left()), value(pair.right()), span)
                    : blocks.bracket(value(pair.left()), value(pair.right()), false, span);
        } else if (expr instanceof Expr.Anticommutator pair) {
            return blocks.bracket(value(pair.left()), value(pair.right()), true, span);
        } else if (expr instanceof Expr.Matrix matrix) {
            return Tiling.of(matrix.rows().stream().map(this::arguments).toList(), blocks, span);
        } else if (expr instanceof Expr.Comprehension) {
            throw blocks.invalid(Code.SYNTAX, span, "A family in brackets needs `sum` or `prod` before it.");
        } else if (expr.children().size() > 1) {
            throw blocks.invalid(
                    Code.SYNTAX, span, "Round brackets hold one polynomial. A commutator is written `[x, y]`.");
        }
        return argument(expr.children().get(0)).at(span);
    }

    List<Block> arguments(List<Expr> exprs) {
        return exprs.stream().map(this::argument).toList();
    }

    private Block call(Builtin.Call call) {
        dependsOnNames = true;
        Builtin builtin = call.builtin();
        Span span = call.span();
        if (builtin.role() != Builtin.Role.VALUE) {
            throw blocks.invalid(
                    Code.SHORTHAND,
                    call.name().span(),
                    builtin.role() == Builtin.Role.SUBSPACE
                            ? "`" + call.name().text()
                                    + "(...)` must be a whole side of a statement about ranges and kernels, as in `range(p) <= range(q)`."
                            : "`" + call.name().text()
                                    + "(...)` must be a whole entry of an ideal, or a whole statement of a claim.");
        }
        Builtin.checkArguments(call, scope.piece());
        if (call.brackets() instanceof Expr.Comprehension over) {
            return builtin == Builtin.SUM ? sumOver(over, span) : productOver(over, span);
        } else if (builtin == Builtin.DELTA) {
            return blocks.integer(indices.integers.delta(call.arguments()), span);
        } else if (builtin == Builtin.BLOCK) {
            return Tiling.of(List.of(arguments(call.arguments())), blocks, span);
        }
        return inverses.unknown(
                Witness.of(builtin).orElseThrow(),
                arguments(call.arguments()),
                builtin == Builtin.COLIFT ? 1 : 0,
                span);
    }

    private Block sumOver(Expr.Comprehension over, Span span) {
        List<Block> terms = new ArrayList<>();
        indices.forEachTerm(over.family(), () -> {
            // It is kept until the sum is taken, so it is paid for now.
            blocks.arithmetic.charge(Limits.TERM_COST, span);
            terms.add(value(over.member()));
        });
        return terms.isEmpty() ? blocks.integer(0, span) : blocks.sum(terms, i -> false, span, "added");
    }

    private Block productOver(Expr.Comprehension over, Span span) {
        Product product = new Product(blocks, span);
        indices.forEachTerm(over.family(), () -> product.times(value(over.member())));
        return product.result();
    }

    /** The {@code .1} of {@code inv(p).1}. */
    private static boolean isRelationNumber(Expr.Operand factor, Expr brackets) {
        return factor.expr().core() instanceof Expr.Numeral number
                && number.text().startsWith(".")
                && number.span().start() == brackets.span().end();
    }

    private Block relation(Builtin.Call call, Expr.Numeral number) {
        selfContained = false;
        Span span = call.span().to(number.span());
        Witness kind = Witness.of(call.builtin())
                .orElseThrow(() -> blocks.invalid(
                        Code.CERTIFICATE,
                        span,
                        "`" + call.name().text() + "(...)` has no relations to cite. A factor after it needs `*`."));
        Citing.ideal(scope, span);
        Builtin.checkArguments(call, scope.piece());
        List<Cell> relations = inverses.assume(kind, arguments(call.arguments()), call.span()).relations;
        int index =
                number.text().length() > 9 ? 0 : Integer.parseInt(number.text().substring(1));
        if (index < 1 || index > relations.size()) {
            throw blocks.invalid(
                    Code.UNKNOWN_NAME, span, "This has the relations `.1` to `." + relations.size() + "`.");
        }
        return citing.relation(relations.get(index - 1), scope, span);
    }

    private Block divisor(Block value) {
        if (!value.isScalar()) {
            throw blocks.invalid(
                    Code.ARITHMETIC,
                    value.span(),
                    "Only a scalar can divide, since the side matters for anything else. Write `p*q^-1` or `q^-1*p`.");
        }
        return Block.of(
                Cell.of(
                        blocks.arithmetic.inverse(value.first().polynomial(), value.span()),
                        value.first().arrow()),
                value.span());
    }

    /** By the rules for other names, {@code x^2n} and {@code x**n} would multiply by n. */
    private void refuseUnclearExponent(List<Expr.Operand> factors, int index) {
        if (index == 0
                || !(factors.get(index).expr().core() instanceof Expr.Name name)
                || indices.integers.lookUp(name.text()) == null) {
            return;
        }
        Expr before = factors.get(index - 1).expr();
        String text = scope.piece().text();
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

    /** Multiplies by a name, or by a word of names such as {@code xy^2}, whose marks belong to the last. */
    private void word(Product product, Expr.Operand factor, Expr core, Expr.@Nullable Operand next) {
        Symbol matrix = core instanceof Expr.Subscripted entry ? matrixOf(entry) : null;
        if (matrix != null) {
            Block entry =
                    marks.apply(factor.expr(), marks.entry(named(matrix, core.span()), core.children(), core.span()));
            product.times(factor.inverted() ? divisor(entry) : entry);
            return;
        }
        List<Symbol> parts = resolve(core, next);
        List<Span> spans = parts.size() > 1 && core instanceof Expr.Name name && scope.splitsOneWay(name.text())
                ? Juxtaposition.parts(name, scope).stream().map(Expr::span).toList()
                : Collections.nCopies(parts.size(), core.span());
        boolean scalars = factor.inverted() && parts.size() > 1;
        for (int i = 0; i < parts.size(); i++) {
            Symbol symbol = parts.get(i);
            Span span = spans.get(i);
            Expr written = i == parts.size() - 1 ? factor.expr() : core;
            // In `1/qx`, as in `1/2x`, only the first factor divides.
            boolean divides = factor.inverted() && i == 0;
            int exponent = written.isMarked() ? marks.plainExponent(written) : 1;
            if (symbol.kind() == Symbol.Kind.VARIABLE && exponent >= 0 && !divides) {
                product.times(symbol.index(), span, exponent, written.isMarked() ? span.to(written.span()) : span);
                scalars &= exponent == 0;
            } else {
                Block value = marks.apply(written, named(symbol, span));
                product.times(divides ? divisor(value) : value);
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
        Symbol symbol =
                scope.symbols().family(stem) == null ? scope.lookUp(stem.substring(0, stem.length() - 1)) : null;
        return symbol != null
                        && symbol.kind() == Symbol.Kind.ABBREVIATION
                        && (symbol.value() == null || !symbol.value().block.isSingle())
                ? symbol
                : null;
    }

    private List<Symbol> resolve(Expr core, Expr.@Nullable Operand next) {
        String text = indices.spell(core, scope::canRead);
        boolean literal = core instanceof Expr.Name name && name.text().equals(text);
        Symbol whole = scope.lookUp(text);
        dependsOnNames |= whole == null || !literal;
        LostNames lost = scope.symbols().lost;
        if (whole == null && !scope.canRead(text)) {
            throw new Invalid(
                    lost.containsFamilyOf(text)
                            ? null
                            : new UnknownNames(scope).explain(text, core.span(), literal, next));
        }
        List<Symbol> parts = whole == null ? scope.resolve(new Expr.Name(text, core.span()), literal) : List.of(whole);
        usesLostName |=
                !lost.isEmpty() && (lost.contains(text) || parts.stream().anyMatch(part -> lost.contains(part.name())));
        return parts;
    }

    private Block named(Symbol symbol, Span span) {
        selfContained &= symbol.value() == null && !symbol.kind().isLabel();
        return switch (symbol.kind()) {
            case VARIABLE ->
                Block.of(
                        Cell.of(algebra.word(Word.of(symbol.index())), blocks.types.ofLetter(symbol.index(), span)),
                        span);
            case PARAMETER -> blocks.scalar(algebra.field().parameter(symbol.index()), span);
            case NUMBER -> blocks.scalar(algebra.field().number(symbol.index()), span);
            case CONSTANT, INDEX -> blocks.integer(symbol.index(), span);
            case GENERATOR -> citing.generator(symbol.index(), scope, span);
            case CLAIM -> citing.claim(symbol.index(), scope, inverses, span);
            case SHORTHAND, CLAIMS ->
                throw blocks.invalid(
                        Code.CERTIFICATE,
                        span,
                        "`" + symbol.name() + "` stands for several "
                                + (symbol.kind() == Symbol.Kind.CLAIMS ? "equations" : "generators")
                                + ". Cite one of them, such as `" + symbol.name() + ".1`.");
            case ABBREVIATION, WITNESS, FAMILY, IDEAL, SPACE -> {
                Expansion value = Optional.ofNullable(symbol.value()).orElseThrow(() -> new Invalid(null));
                inverses.inherit(value.assumptions, span);
                yield value.block.at(span);
            }
        };
    }
}
