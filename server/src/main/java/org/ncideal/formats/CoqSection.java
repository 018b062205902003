package org.ncideal.formats;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.proof.Arrangement;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.RelativeProof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Section;
import org.ncideal.report.Derivation;
import org.ncideal.report.Report;
import org.ncideal.text.Wrapping;

/**
 * The theorems under one set of assumptions, as a section of a Coq file. Coq's rings have no fractions, so each equation
 * is multiplied by its denominators, and a proof that divides assumes that those can be cancelled.
 */
final class CoqSection {
    /** An equation that Coq knows: the polynomial that it stands for, times this integer. */
    private record Known(String name, BigInteger scale) {}

    private final Section section;

    /** Those of the file's theorems, lemmas and sections. Letters and hypotheses are only known in their own section. */
    private final CoqNames global;

    private final CoqNames names;
    private final Cancellation cancellation;
    private final Map<Integer, String> letters = new TreeMap<>();
    private final Map<Integer, Known> generators = new HashMap<>();
    private final Map<Integer, String> hypotheses = new TreeMap<>();
    private final Map<BigInteger, String> cancelled = new TreeMap<>();
    private final Map<Polynomial, Known> lemmas = new HashMap<>();
    private final List<String> theorems = new ArrayList<>();
    private final StringBuilder proofs = new StringBuilder();

    CoqSection(Section section, CoqNames global, Cancellation cancellation) {
        this.section = section;
        this.global = global;
        this.names = global.inner();
        this.cancellation = cancellation;
    }

    /** The report has a certificate. Lemmas that the section has already are not proved again. */
    void theorem(String wanted, Report report) {
        Derivation proof = requireNonNull(report.proof());
        Theorem theorem = RelativeProof.of(proof.theorem(), lemmas::containsKey, cancellation)
                .theorem();
        Arrangement arranged = Arrangement.of(theorem, report.sides(), false, cancellation);
        String name = global.fresh(wanted, "claim");
        List<Known> steps = new ArrayList<>();
        IntFunction<Known> cited = i -> i < section.ideal().generators().size()
                ? generator(i)
                : i < arranged.generators()
                        ? requireNonNull(lemmas.get(arranged.cited(i)))
                        : steps.get(arranged.lemmaAt(i));
        for (Proof.Step step : arranged.steps()) {
            cancellation.poll();
            boolean last = steps.size() == arranged.steps().size() - 1;
            TwoSides sides = last ? report.sides() : TwoSides.of(step.polynomial());
            Known known =
                    new Known(last ? name : global.fresh(name + "_lemma" + (steps.size() + 1), "lemma"), scale(sides));
            proofs.append('\n')
                    .append(
                            last
                                    ? "  "
                                            + CoqNames.comment(Excerpt.of(
                                                    report.statement().head().text())) + "\n"
                                    : "")
                    .append(sentence((last ? "Theorem " : "Lemma ") + known.name, sides));
            prove(known, step.certificate(), cited, proof.provisos().primes());
            steps.add(known);
            lemmas.putIfAbsent(step.polynomial(), known);
        }
        theorems.add(name);
    }

    private void prove(Known goal, ModuleElement certificate, IntFunction<Known> cited, List<BigInteger> primes) {
        Map<ModuleTerm, Rational> terms = new TreeMap<>(Comparator.comparingInt(ModuleTerm::index)
                .thenComparingInt(ModuleTerm::split)
                .thenComparing(ModuleTerm::word, section.header().algebra().order()));
        certificate.terms().forEach((term, coefficient) -> {
            cancellation.poll();
            terms.put(term, fraction(coefficient.times(Rational.of(goal.scale, cited.apply(term.index()).scale))));
        });
        BigInteger denominator = denominator(terms.values().stream());
        proofs.append("  Proof.\n");
        BigInteger rest = denominator;
        for (BigInteger prime : primes) {
            for (; rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
                cancellation.poll();
                cancel(prime);
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            cancel(rest);
        }
        terms.forEach((term, coefficient) -> {
            cancellation.poll();
            BigInteger whole = times(coefficient, denominator);
            proofs.append("    apply (use " + (whole.signum() < 0 ? "(" + whole + ")" : whole) + " "
                    + factor(term.left()) + " " + cited.apply(term.index()).name + " " + factor(term.right()) + ").\n");
        });
        proofs.append("    multiply_out.\n  Qed.\n");
    }

    private void cancel(BigInteger integer) {
        String hypothesis = cancelled.computeIfAbsent(integer, first -> names.fresh("cancel_" + integer, "cancel"));
        proofs.append("    apply (scale " + hypothesis + ").\n");
    }

    private Known generator(int index) {
        return generators.computeIfAbsent(index, first -> {
            TwoSides sides = section.equalityOf(index)
                    .map(written -> written.sides(section))
                    .orElseGet(() -> TwoSides.of(section.cited(index)));
            String name = names.fresh(section.nameOf(index), "h");
            hypotheses.put(index, sentence("Hypothesis " + name, sides));
            return new Known(name, scale(sides));
        });
    }

    private String sentence(String head, TwoSides sides) {
        BigInteger scale = scale(sides);
        String left = sum(sides.left(), scale);
        // Without a letter, Coq might take it for an equation between integers.
        return Wrapping.entry(
                head + " : " + (sides.left().isConstant() ? "(" + left + " : R)" : left) + " == "
                        + sum(sides.right(), scale) + ".",
                "  ");
    }

    private static BigInteger scale(TwoSides sides) {
        return denominator(
                Stream.concat(sides.left().coefficients(), sides.right().coefficients())
                        .map(CoqSection::fraction));
    }

    private static BigInteger denominator(Stream<Rational> fractions) {
        return fractions.map(Rational::denominator).reduce(BigInteger.ONE, Gcd::lcm);
    }

    private static BigInteger times(Rational fraction, BigInteger multiple) {
        return fraction.numerator().multiply(multiple.divide(fraction.denominator()));
    }

    private static Rational fraction(Scalar scalar) {
        return Field.QQ.asFraction(scalar).orElseThrow();
    }

    private String sum(Polynomial polynomial, BigInteger scale) {
        StringBuilder sum = new StringBuilder(polynomial.isZero() ? "0" : "");
        for (int i = 0; i < polynomial.size(); i++) {
            cancellation.poll();
            BigInteger whole = times(fraction(polynomial.coefficient(i)), scale);
            String term = whole.abs().equals(BigInteger.ONE)
                    ? product(polynomial.word(i))
                    : whole.abs() + "%Z * " + factor(polynomial.word(i));
            // Coq's minus sign binds more tightly than a product.
            sum.append(
                    i == 0 && whole.signum() < 0
                            ? "- (" + term + ")"
                            : Printer.sign(whole.signum() < 0, i == 0) + term);
        }
        return sum.toString();
    }

    private String factor(Word word) {
        return word.length() > 1 ? "(" + product(word) + ")" : product(word);
    }

    private String product(Word word) {
        List<String> all = section.header().algebra().names();
        return word.isEmpty()
                ? "1"
                : word.letters()
                        .mapToObj(letter -> letters.computeIfAbsent(letter, first -> names.fresh(all.get(letter), "v")))
                        .collect(Collectors.joining(" * "));
    }

    String text() {
        String title = global.fresh("Claims", "Claims");
        StringBuilder text = new StringBuilder("Section " + title + ".\n  Context {R : Type} `{Ring R}.\n");
        letters.forEach((letter, name) -> {
            String written = section.header().algebra().names().get(letter);
            text.append("  Variable " + name + " : R." + (name.equals(written) ? "" : " " + CoqNames.comment(written))
                    + "\n");
        });
        hypotheses.values().forEach(text::append);
        cancelled.forEach((integer, name) ->
                text.append("  Hypothesis " + name + " : forall r : R, " + integer + "%Z * r == 0 -> r == 0.\n"));
        text.append("  Ltac multiply_out := multiply_out_in ("
                        + letters.values().stream().map(name -> name + " :: ").collect(Collectors.joining())
                        + "@nil R).\n")
                .append(proofs)
                .append("End " + title + ".\n");
        theorems.forEach(name -> text.append("Print Assumptions " + name + ".\n"));
        return text.toString();
    }
}
