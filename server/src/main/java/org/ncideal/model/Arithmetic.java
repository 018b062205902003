package org.ncideal.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Confined;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/** Arithmetic on values that refuses, before it starts, whatever would pass the {@link Limits}. */
final class Arithmetic {
    private final Algebra algebra;
    private final Piece piece;
    private final Allowance allowance;
    final Cancellation cancellation;

    /** What the piece may still spend for its length and its members, and what it has drawn from the file's share. */
    private long free;

    private long drawn;

    /** The products of paths that did not compose, each with the reason. */
    final Map<Span, String> vanishing = new LinkedHashMap<>(0);

    Arithmetic(Algebra algebra, Piece piece, Allowance allowance, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.algebra = algebra;
        this.piece = piece;
        this.allowance = allowance;
        this.free = Limits.COST_PER_CHARACTER * piece.text().length();
    }

    void beginMember() {
        free += Limits.COST_PER_MEMBER;
    }

    /**
     * Does work in the field so that the token can always stop it. The library of rational functions polls nothing, and
     * one of its greatest common divisors can take minutes, so outside QQ and GF(p) the work gets a thread of its own. It
     * must then change nothing that is used after a stop.
     */
    static <T> T interruptibly(Field field, Cancellation cancellation, Function<Cancellation, T> work) {
        return field.isPrimeField() ? work.apply(cancellation) : confined(cancellation, work);
    }

    /** The same in any field. */
    static <T> T confined(Cancellation cancellation, Function<Cancellation, T> work) {
        Cancellation interrupt = () -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new Stopped(Stopped.Reason.CANCELLED);
            }
        };
        return Confined.call(() -> work.apply(interrupt), cancellation);
    }

    void poll() {
        cancellation.poll();
    }

    Invalid tooLarge(Span span, String what) {
        return new Invalid(
                Code.LIMIT,
                piece.locate(span),
                "`" + Excerpt.of(span.in(piece.text())) + "` is too large: " + what + ".");
    }

    /** Costs count letters. */
    void charge(long cost, Span span) {
        long needed = Math.max(0, cost - free);
        if (drawn + needed > Limits.PIECE_COST) {
            throw tooLarge(span, "it would expand to more than " + Limits.count(Limits.PIECE_COST) + " letters");
        } else if (needed > allowance.cost) {
            throw tooLarge(
                    span,
                    "with the lines above, the file would expand to more than " + Limits.count(Limits.FILE_COST)
                            + " letters");
        }
        free -= cost - needed;
        drawn += needed;
        allowance.cost -= needed;
    }

    void checkLength(long letters, Span span) {
        if (letters > Limits.WORD_LETTERS) {
            throw tooLarge(span, "a word can have at most " + Limits.count(Limits.WORD_LETTERS) + " letters");
        }
    }

    void checkBits(long bits, Span span) {
        boolean numbers = algebra.field().parameters().isEmpty();
        long written = numbers ? 0 : Limits.BITS_PER_CHARACTER * (span.end() - span.start());
        if (bits > Limits.NUMBER_BITS + written) {
            throw tooManyDigits(numbers ? "a number can have" : "a coefficient can expand to", span);
        }
    }

    private Invalid tooManyDigits(String what, Span span) {
        return tooLarge(span, what + " at most " + Limits.count(Limits.DIGITS) + " digits");
    }

    Scalar number(Expr.Numeral numeral) {
        String text = numeral.text();
        int point = text.indexOf('.');
        if (point < 0 && text.length() < 18) {
            return algebra.field().of(Long.parseLong(text));
        }
        if (text.length() > Limits.DIGITS) {
            throw tooManyDigits("a number can have", numeral.span());
        }
        BigInteger scale = BigInteger.TEN.pow(point < 0 ? 0 : text.length() - point - 1);
        try {
            return algebra.field().of(Rational.of(new BigInteger(text.replace(".", "")), scale));
        } catch (ArithmeticException zero) {
            throw new Invalid(
                    Code.ARITHMETIC,
                    piece.locate(numeral.span()),
                    "This decimal divides by zero in " + algebra.field() + ".");
        }
    }

    int exponent(Expr.Power power) {
        String text = power.exponent();
        if (text.contains(".")) {
            throw new Invalid(Code.ARITHMETIC, piece.locate(power.span()), "An exponent must be a whole number.");
        }
        return exponent(text.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(text), power.span());
    }

    int exponent(int exponent, Span span) {
        if (Math.abs(exponent) > Limits.EXPONENT) {
            throw tooLarge(span, "an exponent can be at most " + Limits.count(Limits.EXPONENT));
        }
        return exponent;
    }

    /** Of a scalar. */
    Polynomial inverse(Polynomial scalar, Span span) {
        if (scalar.isZero()) {
            throw new Invalid(Code.ARITHMETIC, piece.locate(span), "This divides by zero in " + algebra.field() + ".");
        }
        return algebra.constant(scalar.leadingCoefficient().inverse(cancellation));
    }

    /** The exponent is not negative. */
    Value power(Value base, int exponent, Span span) {
        Value result = Value.of(algebra.one());
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = times(result, result, span);
            result = (exponent & bit) == 0 ? result : times(result, base, span);
        }
        return result;
    }

    /** What a draft cites is numbered in pairs, each followed by its adjoint; see {@link Citing}. */
    Value adjoint(Value value, Span span) {
        chargeCopy(value, span);
        ModuleElement.Sum cited = new ModuleElement.Sum();
        value.cited()
                .terms()
                .forEach((term, coefficient) -> cited.add(
                        ModuleTerm.of(algebra.adjoint(term.right()), term.index() ^ 1, algebra.adjoint(term.left())),
                        algebra.field().conjugate(coefficient)));
        return new Value(value.polynomial().adjoint(), cited.element());
    }

    /** The terms of a value, and the letters and bits of the largest. */
    private record Size(long terms, long letters, long bits) {
        static Size of(Value value) {
            long letters = 0;
            long bits = 0;
            for (int i = 0; i < value.polynomial().size(); i++) {
                letters = Math.max(letters, value.polynomial().word(i).length());
                bits = Math.max(bits, value.polynomial().coefficient(i).bits());
            }
            for (Map.Entry<ModuleTerm, Scalar> term : value.cited().terms().entrySet()) {
                letters = Math.max(letters, term.getKey().word().length());
                bits = Math.max(bits, term.getValue().bits());
            }
            return new Size((long) value.polynomial().size() + value.cited().size(), letters, bits);
        }

        long cost() {
            // Arithmetic on long numbers is quadratic.
            return terms * (Limits.TERM_COST + letters + bits / 32 + (bits / 256) * (bits / 256));
        }
    }

    void chargeCopy(Value value, Span span) {
        Size size = Size.of(value);
        charge(size.terms * (Limits.TERM_COST + size.letters), span);
    }

    /** The predicate says which of the values, by their indexes, are subtracted. */
    Value sum(List<Value> values, IntPredicate negated, Span span) {
        Polynomial.Sum polynomial = new Polynomial.Sum(algebra);
        ModuleElement.Sum cited = new ModuleElement.Sum();
        Map<Word, List<Scalar>> words = new HashMap<>();
        Map<ModuleTerm, List<Scalar>> citations = new HashMap<>();
        // Short numbers have a short sum. Other coefficients wait, so that `collect` can watch their sum grow.
        long bits = algebra.field().parameters().isEmpty() ? 0 : Limits.NUMBER_BITS;
        for (int i = 0; i < values.size(); i++) {
            poll();
            UnaryOperator<Scalar> sign = negated.test(i) ? Scalar::negate : UnaryOperator.identity();
            Polynomial summand = values.get(i).polynomial();
            for (int j = 0; j < summand.size(); j++) {
                Scalar coefficient = sign.apply(summand.coefficient(j));
                bits += bits < Limits.NUMBER_BITS ? coefficient.bits() : 0;
                if (bits < Limits.NUMBER_BITS) {
                    polynomial.add(coefficient, summand.word(j));
                } else {
                    words.computeIfAbsent(summand.word(j), word -> new ArrayList<>(1))
                            .add(coefficient);
                }
            }
            for (Map.Entry<ModuleTerm, Scalar> term :
                    values.get(i).cited().terms().entrySet()) {
                citations
                        .computeIfAbsent(term.getKey(), key -> new ArrayList<>(1))
                        .add(sign.apply(term.getValue()));
            }
        }
        words.forEach((word, coefficients) -> polynomial.add(collect(coefficients, span), word));
        citations.forEach((term, coefficients) -> cited.add(term, collect(coefficients, span)));
        return new Value(polynomial.polynomial(), cited.element());
    }

    private Scalar collect(List<Scalar> coefficients, Span span) {
        if (coefficients.size() == 1) {
            return coefficients.get(0);
        }

        return LikeTerms.sum(coefficients, algebra.field(), cancellation)
                .orElseThrow(() -> tooLarge(span, "the common denominator of its like terms grows too long"));
    }

    Value times(Value left, Value right, Span span) {
        poll();
        if (!left.cited().isZero() && !right.cited().isZero()) {
            throw new Invalid(Code.CERTIFICATE, piece.locate(span), "A term can cite only one generator or claim.");
        }
        Size a = Size.of(left);
        Size b = Size.of(right);
        Size product = new Size(a.terms * b.terms, a.letters + b.letters, a.bits + b.bits);
        if (Math.min(a.terms, b.terms) > 1 && product.terms > Limits.PRODUCT_TERMS) {
            throw tooLarge(span, "a product can have at most " + Limits.count(Limits.PRODUCT_TERMS) + " terms");
        }
        checkLength(product.letters, span);
        checkBits(product.bits, span);
        charge(product.cost(), span);
        ModuleElement.Sum cited = new ModuleElement.Sum();
        for (int i = 0; i < left.polynomial().size() && !right.cited().isZero(); i++) {
            cited.add(left.polynomial().coefficient(i), left.polynomial().word(i), right.cited(), Word.EMPTY);
        }
        for (int i = 0; i < right.polynomial().size() && !left.cited().isZero(); i++) {
            cited.add(
                    right.polynomial().coefficient(i),
                    Word.EMPTY,
                    left.cited(),
                    right.polynomial().word(i));
        }
        Polynomial polynomial = left.polynomial().times(right.polynomial(), cancellation);
        if (algebra.order().quiver() != null) {
            checkPaths(left, right, span);
        }
        return new Value(polynomial, cited.element());
    }

    private void checkPaths(Value left, Value right, Span span) {
        Polynomial cofactor = left.cited().isZero() ? left.polynomial() : right.polynomial();
        if (!(left.cited().isZero() && right.cited().isZero())
                && cofactor.words().stream().anyMatch(Word::isVertex)) {
            throw new Invalid(
                    Code.CERTIFICATE,
                    piece.locate(span),
                    "A certificate has no vertices in it: each generator starts and ends at one already.");
        }
        List<Word> firsts = left.polynomial().words();
        List<Word> seconds = right.polynomial().words();
        if (!firsts.isEmpty()
                && !seconds.isEmpty()
                && firsts.stream().allMatch(a -> seconds.stream().noneMatch(b -> algebra.composes(a, b, Word.EMPTY)))) {
            vanishing.putIfAbsent(span, Paths.whyZero(algebra, firsts.get(0), seconds.get(0)));
        }
    }

    /** The word is no path. */
    void noteVanishing(Span span, Word word) {
        vanishing.putIfAbsent(span, Paths.whyZero(algebra, word));
    }
}
