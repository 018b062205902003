package org.ncideal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.Arrangement;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.Section;
import org.ncideal.text.Wrapping;

/**
 * Writes proofs as worksheet text: lemmas as labelled claims, and certificates that cite them.
 *
 * <pre>
 * claim lemma1: p*q*p = p using @5*v - lemma0*p
 * </pre>
 *
 * @param hypotheses what stands before the equation of a lemma
 * @param known it gains the lemmas that are written
 */
public record ProofWriter(
        Section section, String hypotheses, Abbreviations abbreviations, KnownClaims known, Supplier<String> labels) {
    /** A certificate with at most this many terms is written without lemmas, unless those save room. */
    private static final int READABLE_TERMS = 24;

    /** For text that can stand anywhere under the ideal, since it has none of the file's other names. */
    public static ProofWriter plain(Section section, Supplier<String> labels) {
        return new ProofWriter(
                section,
                Blocks.hypotheses(section),
                Abbreviations.none(section.header().algebra()),
                new KnownClaims(section),
                labels);
    }

    /** The sides are those of the theorem. */
    public Blocks.Written write(Theorem theorem, TwoSides sides, Cancellation cancellation) {
        Theorem relative = known.restrict(theorem, cancellation);
        Arrangement arranged = Arrangement.of(relative, sides, true, cancellation);
        long room = Proof.room(arranged.steps());
        Optional<ModuleElement> direct = arranged.steps().size() == 1 || room > 2 * READABLE_TERMS
                ? Optional.empty()
                : Proof.of(relative, cancellation)
                        .expanded(Proof.EXPANDED_TERMS, cancellation)
                        .filter(flat -> flat.size() <= Math.min(READABLE_TERMS, room));
        return write(
                direct.map(flat ->
                                Theorem.certify(relative.ideal(), relative.polynomial(), flat, List.of(), cancellation))
                        .map(flat -> Arrangement.unarranged(Proof.of(flat, cancellation)))
                        .orElse(arranged),
                cancellation);
    }

    /** Each step as it stands. */
    public Blocks.Written write(Arrangement arrangement, Cancellation cancellation) {
        List<String> names = new ArrayList<>();
        IntFunction<String> name = i -> i < arrangement.generators()
                ? known.nameOf(i, arrangement.ideal())
                : names.get(arrangement.lemmaAt(i)) + (arrangement.isAdjoint(i) ? "'" : "");
        ModuleOrder order = arrangement.order(section.header().signatures());
        StringBuilder lemmas = new StringBuilder();
        List<Proof.Step> steps = arrangement.steps();
        for (Proof.Step step : steps.subList(0, steps.size() - 1)) {
            cancellation.poll();
            String label = labels.get();
            lemmas.append(lemma(
                    label,
                    equation(step.polynomial(), cancellation),
                    certificate(step.certificate(), order, name, cancellation)));
            names.add(label);
        }
        String last = certificate(steps.get(steps.size() - 1).certificate(), order, name, cancellation);
        IntStream.range(0, names.size()).forEach(i -> known.add(steps.get(i).polynomial(), names.get(i)));
        return new Blocks.Written(lemmas.toString(), last, arrangement.terms());
    }

    String lemma(String label, String equation, String using) {
        return Wrapping.claim("claim " + label + ": " + hypotheses + equation, using);
    }

    String equation(Polynomial zero, Cancellation cancellation) {
        TwoSides sides = TwoSides.of(zero);
        return abbreviations.in(sides.left(), cancellation) + " = " + abbreviations.in(sides.right(), cancellation);
    }

    String certificate(
            ModuleElement certificate, ModuleOrder order, IntFunction<String> names, Cancellation cancellation) {
        Map<ModuleTerm, ModuleTerm> originals = new HashMap<>();
        ModuleElement.Sum shorter = new ModuleElement.Sum();
        certificate.terms().forEach((term, coefficient) -> {
            ModuleTerm abbreviated = abbreviations.in(term, cancellation);
            originals.put(abbreviated, term);
            shorter.add(abbreviated, coefficient);
        });
        return new Printer(abbreviations.algebra())
                .element(
                        shorter.element(),
                        Comparator.comparing(term -> requireNonNull(originals.get(term)), order),
                        names,
                        Integer.MAX_VALUE);
    }

    /** The same for polynomials in further letters. */
    ProofWriter in(Algebra algebra) {
        return new ProofWriter(section, hypotheses, abbreviations.in(algebra), known, labels);
    }
}
