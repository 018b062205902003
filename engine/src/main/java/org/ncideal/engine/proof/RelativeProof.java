package org.ncideal.engine.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;

/**
 * A theorem whose proof ends at the lemmas that the reader knows already, such as the claims above it in a worksheet.
 *
 * @param known those that the proof reaches
 * @param theorem about the ideal with the known lemmas as further generators
 */
public record RelativeProof(Ideal ideal, List<Theorem> known, Theorem theorem) {
    public static RelativeProof of(Theorem whole, Predicate<Polynomial> isKnown, Cancellation cancellation) {
        Ideal ideal = whole.ideal();
        List<Theorem> known = reached(whole, isKnown, cancellation);
        if (known.isEmpty()) {
            return new RelativeProof(ideal, known, whole);
        }
        List<Polynomial> generators = new ArrayList<>(ideal.generators());
        Map<Polynomial, Integer> places = new HashMap<>();
        for (Theorem lemma : known) {
            places.put(lemma.polynomial(), generators.size());
            generators.add(lemma.polynomial());
        }
        int written = ideal.generators().size();
        List<Proof.Step> steps = Proof.of(whole, cancellation).steps();
        IntUnaryOperator numbering = i ->
                i < written ? i : places.getOrDefault(steps.get(i - written).polynomial(), i + known.size());
        List<Proof.Step> renumbered = new ArrayList<>();
        for (Proof.Step step : steps) {
            cancellation.poll();
            renumbered.add(new Proof.Step(step.polynomial(), step.certificate().renumbered(numbering)));
        }
        return new RelativeProof(
                ideal, known, Proof.check(new Ideal(ideal.algebra(), generators), renumbered, cancellation));
    }

    private static List<Theorem> reached(Theorem whole, Predicate<Polynomial> isKnown, Cancellation cancellation) {
        Map<Polynomial, Theorem> known = new LinkedHashMap<>();
        Set<Theorem> seen = new HashSet<>(whole.lemmas());
        Deque<Theorem> open = new ArrayDeque<>(whole.lemmas());
        while (!open.isEmpty()) {
            cancellation.poll();
            Theorem lemma = open.remove();
            if (isKnown.test(lemma.polynomial())) {
                known.putIfAbsent(lemma.polynomial(), lemma);
            } else {
                lemma.lemmas().stream().filter(seen::add).forEach(open::add);
            }
        }
        return List.copyOf(known.values());
    }

    /** Another theorem from the same generators and known lemmas, as one about the ideal itself. */
    public Theorem absolute(Theorem relative, Cancellation cancellation) {
        return known.isEmpty()
                ? relative
                : Proof.check(ideal, known, Proof.of(relative, cancellation).steps(), cancellation);
    }
}
