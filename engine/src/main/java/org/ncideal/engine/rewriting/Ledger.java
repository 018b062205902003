package org.ncideal.engine.rewriting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * The {@link Lemma} for each polynomial that the parts of a run hand to each other. A run that is given {@link #NONE}
 * records nothing, and pays nothing. One thread at a time may use a ledger.
 */
public final class Ledger {
    public static final Ledger NONE = new Ledger();

    private final Map<Polynomial, Lemma> lemmas = new HashMap<>();

    private Ledger() {}

    /** One that knows the generators. */
    public static Ledger of(Ideal ideal) {
        Ledger ledger = new Ledger();
        for (int i = 0; i < ideal.generators().size(); i++) {
            ledger.note(
                    ideal.generators().get(i),
                    new Lemma.Generator(i, ideal.generators().get(i)));
        }
        return ledger;
    }

    public boolean isKept() {
        return this != NONE;
    }

    public Lemma lemma(Polynomial member) {
        return requireNonNull(lemmas.get(member));
    }

    /** The first lemma for a polynomial stays, as it tends to be the simplest. */
    public void note(Polynomial member, Lemma lemma) {
        if (isKept()) {
            lemmas.putIfAbsent(member, lemma);
        }
    }

    /** The steps of a reduction by members. */
    public List<Lemma.Use> uses(Steps steps) {
        List<Lemma.Use> uses = new ArrayList<>(steps.list().size());
        for (Steps.Step step : steps.list()) {
            Rewrite rewrite = step.rewrite();
            uses.add(new Lemma.Use(step.coefficient(), rewrite.left(), lemma(rewrite.rule()), rewrite.right()));
        }
        return uses;
    }

    /** Begins a sum of multiples of members. */
    public Entry open() {
        return new Entry();
    }

    /** Begins the reduction of a member. */
    public Entry open(Polynomial member) {
        Entry entry = open();
        entry.added(member.algebra().field().one(), new Rewrite(Word.EMPTY, -1, member, Word.EMPTY));
        return entry;
    }

    /** A reduction under way. */
    public final class Entry implements Reducer.Trace {
        private final Steps steps = new Steps();

        @Override
        public void added(Scalar coefficient, Rewrite rewrite) {
            if (isKept()) {
                steps.added(coefficient, rewrite);
            }
        }

        /** Takes the sum, which is not 0, and returns it monic. */
        public Polynomial close(Polynomial remainder, Cancellation cancellation) {
            Polynomial monic = remainder.monic(cancellation);
            if (isKept()) {
                note(monic, new Quotient(monic, uses(steps), remainder.leadingCoefficient()));
            }
            return monic;
        }
    }

    /** Few lemmas are ever asked for, so the division is put off. */
    private static final class Quotient implements Lemma {
        private final Polynomial polynomial;
        private final List<Use> dividend;
        private final Scalar divisor;

        Quotient(Polynomial polynomial, List<Use> dividend, Scalar divisor) {
            this.polynomial = polynomial;
            this.dividend = dividend;
            this.divisor = divisor;
        }

        @Override
        public Polynomial polynomial(Cancellation cancellation) {
            return polynomial;
        }

        @Override
        public List<Use> uses(Cancellation cancellation) {
            return Use.times(divisor.inverse(cancellation), dividend, cancellation);
        }

        @Override
        public List<Lemma> premises() {
            return dividend.stream().map(Use::lemma).toList();
        }
    }
}
