package org.ncideal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Span;

/** A product while its factors come in. Most are a number and a run of variables, which are gathered without building polynomials. */
final class Product {
    private final BlockArithmetic blocks;
    private final Arithmetic arithmetic;
    private final Algebra algebra;
    private final Span span;

    // The product so far is `matrices`, then `done`, then `letters`, all times `coefficient`.
    private @Nullable Block matrices;
    private @Nullable Value done;
    private final IntArrayList letters = new IntArrayList();
    private Scalar coefficient;

    // Of the factors after `matrices`: their type, the last that has one, and whether one is a written 0.
    private Arrow arrow = Arrow.SCALAR;
    private Span last;
    private boolean zero;

    /** Where the last factor ends. */
    private int end;

    Product(BlockArithmetic blocks, Span span) {
        this.blocks = blocks;
        this.arithmetic = blocks.arithmetic;
        this.algebra = blocks.algebra;
        this.span = span;
        this.last = span;
        this.end = span.start();
        this.coefficient = algebra.field().one();
    }

    void negate() {
        coefficient = coefficient.negate();
    }

    /** By a power of a variable. */
    void times(int letter, Span name, int exponent, Span power) {
        Arrow type = blocks.types.ofLetter(letter, name);
        blocks.types.checkPower(type, name, exponent, power);
        compose(type, power);
        makeRoom(exponent, power);
        for (int i = 0; i < exponent; i++) {
            letters.add(letter);
        }
    }

    void times(Block factor) {
        if (!factor.isSingle()) {
            Block before = result().at(new Span(span.start(), end));
            matrices = blocks.times(before, factor, span).at(span.to(factor.span()));
            end = factor.span().end();
            done = null;
            letters.clear();
            coefficient = algebra.field().one();
            arrow = Arrow.SCALAR;
            zero = false;
            return;
        }
        compose(factor.first().arrow(), factor.span());
        if (factor.isTerm() && !factor.first().polynomial().leadingWord().isVertex()) {
            Polynomial term = factor.first().polynomial();
            arithmetic.checkBits(coefficient.bits() + term.leadingCoefficient().bits(), span);
            coefficient = coefficient.times(term.leadingCoefficient());
            makeRoom(term.leadingWord().length(), span);
            for (int i = 0; i < term.leadingWord().length(); i++) {
                letters.add(term.leadingWord().letter(i));
            }
        } else {
            done = letters.isEmpty() ? done : times(done, run(algebra.field().one()));
            done = times(done, factor.first().value());
            letters.clear();
        }
    }

    /** The letters that were gathered, with a coefficient. */
    private Value run(Scalar factor) {
        Word word = Word.of(letters.toIntArray());
        if (!algebra.composes(Word.EMPTY, word, Word.EMPTY)) {
            arithmetic.noteVanishing(span, word);
            return Value.of(algebra.zero());
        }
        return Value.of(algebra.term(factor, word));
    }

    private void makeRoom(int more, Span factor) {
        arithmetic.checkLength((long) letters.size() + more, factor);
        arithmetic.charge(more, factor);
    }

    private void compose(Arrow next, Span place) {
        zero |= next.equals(Arrow.ZERO);
        end = place.end();
        if (next.isDefinite()) {
            arrow = blocks.types.product(arrow, last, next, place);
            last = place;
        }
    }

    private Value times(@Nullable Value left, Value right) {
        return left == null ? right : arithmetic.times(left, right, span);
    }

    Block result() {
        Value rest = done != null && letters.isEmpty() && coefficient.isOne() ? done : times(done, run(coefficient));
        Block single = Block.of(new Cell(rest, zero && !arrow.isDefinite() ? Arrow.ZERO : arrow), span);
        return matrices == null ? single : blocks.times(matrices, single.at(last), span);
    }
}
