package org.ncideal.explanation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Arrangement;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.Equality;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Abbreviations;
import org.ncideal.report.ArgumentText;
import org.ncideal.report.Derivation;
import org.ncideal.report.KnownClaims;
import org.ncideal.report.Report;

/** The proof of one part of a question, arranged as lemmas and calculations, but not yet printed. */
public final class Explanation {
    /** The texts are those of the file, where it has one for a side. */
    record Equation(
            TwoSides sides, @Nullable String left, @Nullable String right) {
        static Equation of(Polynomial zero) {
            return new Equation(TwoSides.of(zero), null, null);
        }

        static Equation of(Equality written, Section section) {
            return new Equation(
                    written.sides(section),
                    written.written(0).orElse(null),
                    written.written(1).orElse(null));
        }
    }

    /**
     * What a step of a calculation uses.
     *
     * @param label of an assumption, or of another claim; null for a lemma
     * @param lemma its number, from 1
     */
    record Cited(@Nullable String label, int lemma, boolean adjoint, Equation equation) {}

    /** The certificate expands to the difference of the two sides. */
    record Calculation(Equation equation, ModuleElement certificate, IntFunction<Cited> cited) {}

    /** With a rule, the calculations show its premises. Without, the one calculation shows the statement. */
    record Lemma(
            Equation statement,
            List<Calculation> calculations,
            @Nullable Fact rule) {}

    final Abbreviations abbreviations;

    /** The generators that it uses, by their indexes. An adjoint is listed as the equation that it comes from. */
    private final Map<Integer, Equation> usedGenerators = new TreeMap<>();

    /** What else it assumes, by label. */
    private final Map<String, Equation> usedOthers = new LinkedHashMap<>();

    final List<Lemma> lemmas = new ArrayList<>();

    /** One for each equation that is claimed. */
    final List<Lemma> conclusions = new ArrayList<>();

    private final Section section;

    private Explanation(Section section, Abbreviations abbreviations) {
        this.section = section;
        this.abbreviations = abbreviations;
    }

    /** The report is certified, and has no parts. */
    public static Explanation of(Report report, Worksheet worksheet, Cancellation cancellation) {
        Derivation proof = report.proof();
        if (proof == null) {
            return ofArgument(report, worksheet, cancellation);
        }
        KnownClaims known = KnownClaims.citedBy(report, cancellation);
        Theorem theorem = known.restrict(proof.theorem(), cancellation);
        Equation claim = statement(report);
        Arrangement arrangement = Arrangement.of(theorem, claim.sides, true, cancellation);
        Explanation explanation = new Explanation(report.section(), abbreviations(report, worksheet));
        Map<Integer, Cited> given = new HashMap<>();
        arrangement.steps().stream()
                .flatMap(step -> step.certificate().indexes().headSet(arrangement.generators()).stream())
                .distinct()
                .sorted()
                .forEach(i -> given.put(
                        i,
                        i < explanation.generators()
                                ? explanation.generator(i)
                                : explanation.assumed(known.nameOf(i, theorem.ideal()), arrangement.cited(i))));
        Calculation last = explanation.add(arrangement, claim, i -> requireNonNull(given.get(i)));
        explanation.conclusions.add(new Lemma(claim, List.of(last), null));
        return explanation;
    }

    /** One with nothing but these assumptions. */
    static Explanation listing(IntStream generators, Section section, Abbreviations abbreviations) {
        Explanation explanation = new Explanation(section, abbreviations);
        generators.forEach(explanation::generator);
        return explanation;
    }

    private static Abbreviations abbreviations(Report report, Worksheet worksheet) {
        return Abbreviations.at(report.statement().span().start(), worksheet, report.section());
    }

    private static Equation statement(Report report) {
        Equality written = report.evidence().equality();
        return written == null ? new Equation(report.sides(), null, null) : Equation.of(written, report.section());
    }

    private int generators() {
        return section.ideal().generators().size();
    }

    /** By their labels, with the generators first and in the order of the file. */
    Map<String, Equation> assumptions() {
        Map<String, Equation> all = new LinkedHashMap<>();
        usedGenerators.forEach((index, equation) -> all.put(section.nameOf(index), equation));
        usedOthers.forEach(all::putIfAbsent);
        return all;
    }

    private Cited generator(int index) {
        int source = section.closure().source(index);
        Equation stated = usedGenerators.computeIfAbsent(
                source,
                first -> section.equalityOf(source)
                        .map(written -> Equation.of(written, section))
                        .orElseGet(() -> Equation.of(section.cited(source))));
        return new Cited(section.nameOf(index), 0, false, index == source ? stated : Equation.of(section.cited(index)));
    }

    /** Another claim, or a relation of an inverse that the proof brings in. */
    private Cited assumed(String label, Polynomial polynomial) {
        boolean adjoint = label.endsWith("'");
        usedOthers.putIfAbsent(withoutPrime(label), Equation.of(adjoint ? polynomial.adjoint() : polynomial));
        return new Cited(label, 0, false, Equation.of(polynomial));
    }

    private static String withoutPrime(String name) {
        return name.endsWith("'") ? name.substring(0, name.length() - 1) : name;
    }

    /** Adds the lemmas of the arrangement, and returns its last step. */
    private Calculation add(Arrangement arrangement, Equation claim, IntFunction<Cited> given) {
        int before = lemmas.size();
        IntFunction<Cited> cited = i -> i < arrangement.generators()
                ? given.apply(i)
                : lemma(before + arrangement.lemmaAt(i) + 1, arrangement.isAdjoint(i));
        List<Proof.Step> steps = arrangement.steps();
        for (Proof.Step step : steps.subList(0, steps.size() - 1)) {
            Equation statement = Equation.of(step.polynomial());
            lemmas.add(new Lemma(statement, List.of(new Calculation(statement, step.certificate(), cited)), null));
        }
        return new Calculation(claim, steps.get(steps.size() - 1).certificate(), cited);
    }

    private Cited lemma(int number, boolean adjoint) {
        Equation statement = lemmas.get(number - 1).statement;
        return new Cited(
                null,
                number,
                adjoint,
                adjoint ? Equation.of(statement.sides.difference().adjoint()) : statement);
    }

    private static Explanation ofArgument(Report report, Worksheet worksheet, Cancellation cancellation) {
        // No label of a file can hold this sign.
        AtomicInteger count = new AtomicInteger();
        ArgumentText text = ArgumentText.of(report, worksheet, () -> "#" + count.incrementAndGet(), cancellation);
        Section section = report.section();
        Explanation explanation =
                new Explanation(section, abbreviations(report, worksheet).in(text.algebra()));
        Map<String, Integer> generators = new HashMap<>();
        IntStream.range(0, explanation.generators()).forEach(i -> generators.put(section.nameOf(i), i));
        Map<String, Integer> numbers = new HashMap<>();
        IntFunction<Cited> step = number -> {
            String name = text.nameOfStep(number);
            Integer lemma = numbers.get(withoutPrime(name));
            Integer generator = generators.get(name);
            return lemma != null
                    ? explanation.lemma(lemma, name.endsWith("'"))
                    : generator != null
                            ? explanation.generator(generator)
                            : explanation.assumed(name, text.polynomialOfStep(number));
        };
        for (ArgumentText.Line line : text.lemmas()) {
            Lemma lemma = explanation.line(line, Equation.of(line.fact().zero().polynomial()), step, cancellation);
            explanation.lemmas.add(lemma);
            numbers.put(line.label(), explanation.lemmas.size());
        }
        for (ArgumentText.Line line : text.conclusions()) {
            Polynomial zero = line.fact().zero().polynomial();
            boolean stated = report.equation() != null
                    && (line.fact().reason().rule().isPresent()
                            || report.sides().difference().equals(zero));
            explanation.conclusions.add(
                    explanation.line(line, stated ? statement(report) : Equation.of(zero), step, cancellation));
        }
        return explanation;
    }

    private Lemma line(ArgumentText.Line line, Equation statement, IntFunction<Cited> step, Cancellation cancellation) {
        Fact fact = line.fact();
        if (fact.reason().rule().isEmpty()) {
            return new Lemma(
                    statement,
                    List.of(calculation(statement, line.certificates().get(0), step, cancellation)),
                    null);
        }
        List<Calculation> premises = new ArrayList<>();
        for (int i = 0; i < line.certificates().size(); i++) {
            Polynomial zero = fact.premises().get(i).zero().polynomial();
            Equation premise = fact.reason() instanceof Reason.Squares
                    ? new Equation(new TwoSides(zero, zero.algebra().zero()), null, null)
                    : Equation.of(zero);
            premises.add(calculation(premise, line.certificates().get(i), step, cancellation));
        }
        return new Lemma(statement, premises, fact);
    }

    /** A long certificate is cut into lemmas, as that of any theorem is. */
    private Calculation calculation(
            Equation equation, ModuleElement certificate, IntFunction<Cited> step, Cancellation cancellation) {
        List<Integer> indexes = List.copyOf(certificate.indexes());
        List<Cited> cited = indexes.stream().map(step::apply).toList();
        Algebra algebra = abbreviations.plain();
        TwoSides sides = new TwoSides(inAlgebra(equation.sides.left()), inAlgebra(equation.sides.right()));
        Theorem theorem = Theorem.certify(
                new Ideal(
                        algebra,
                        cited.stream()
                                .map(one -> inAlgebra(one.equation.sides.difference()))
                                .toList()),
                sides.difference(),
                certificate.renumbered(index -> Collections.binarySearch(indexes, index)),
                List.of(),
                cancellation);
        return add(Arrangement.of(theorem, sides, true, cancellation), equation, cited::get);
    }

    /** An argument may have more letters than its section. */
    private Polynomial inAlgebra(Polynomial polynomial) {
        return polynomial.map(abbreviations.plain(), word -> word);
    }

    public int lemmas() {
        return lemmas.size();
    }
}
