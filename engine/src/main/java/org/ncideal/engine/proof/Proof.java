package org.ncideal.engine.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.AdjointClosure;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;

/** A theorem with all the lemmas under it, laid out in a line. Each step cites generators and earlier steps. */
public final class Proof {
    /** The certificate numbers the steps after the generators. */
    public record Step(Polynomial polynomial, ModuleElement certificate) {}

    /** Past this many terms, a certificate is only given in steps. */
    public static final int EXPANDED_TERMS = 100_000;

    private final Ideal ideal;
    private final List<Step> steps;

    private Proof(Ideal ideal, List<Step> steps) {
        this.ideal = ideal;
        this.steps = steps;
    }

    public static Proof of(Theorem theorem, Cancellation cancellation) {
        int generators = theorem.ideal().generators().size();
        IdentityHashMap<Theorem, Integer> numbers = new IdentityHashMap<>();
        List<Step> steps = new ArrayList<>();
        Deque<Theorem> stack = new ArrayDeque<>(List.of(theorem));
        while (!stack.isEmpty()) {
            cancellation.poll();
            Theorem top = stack.element();
            int before = stack.size();
            top.lemmas().stream().filter(lemma -> !numbers.containsKey(lemma)).forEach(stack::push);
            if (stack.size() == before && numbers.putIfAbsent(stack.pop(), generators + steps.size()) == null) {
                steps.add(new Step(
                        top.polynomial(),
                        top.certificate()
                                .renumbered(i -> i < generators
                                        ? i
                                        : requireNonNull(
                                                numbers.get(top.lemmas().get(i - generators))))));
            }
        }
        return new Proof(theorem.ideal(), steps);
    }

    /** The last one is the theorem. */
    public List<Step> steps() {
        return steps;
    }

    /** The order in which the terms of the steps are printed. */
    public ModuleOrder order(ModuleOrder.Kind kind) {
        return new ModuleOrder(
                kind,
                ideal.algebra(),
                Stream.concat(ideal.generators().stream(), steps.stream().map(Step::polynomial))
                        .toList());
    }

    /** The generators that some step cites. */
    public SortedSet<Integer> assumptions() {
        SortedSet<Integer> cited = new TreeSet<>();
        steps.forEach(step -> cited.addAll(
                step.certificate.indexes().headSet(ideal.generators().size())));
        return cited;
    }

    /**
     * The certificate in the generators alone, checked again. It is empty if that has too many terms, or if writing it
     * out would take more than a second or two, by an estimate that is the same on every machine.
     */
    public Optional<ModuleElement> expanded(int maxTerms, Cancellation cancellation) {
        Step last = steps.get(steps.size() - 1);
        if (steps.size() == 1) {
            return Optional.of(last.certificate).filter(certificate -> certificate.size() <= maxTerms);
        }
        return Flattening.of(ideal, steps, maxTerms, cancellation)
                .map(flat -> Theorem.certify(ideal, last.polynomial, flat, List.of(), cancellation)
                        .certificate());
    }

    /** Fewer steps: a lemma whose certificate has at most this many terms is written out where it is used. */
    public Proof inlined(int maxTerms, Cancellation cancellation) {
        int generators = ideal.generators().size();
        List<ModuleElement> replacements = new ArrayList<>();
        List<Step> kept = new ArrayList<>();
        for (Step step : steps) {
            ModuleElement certificate = step.certificate.substitute(
                    i -> i < generators ? null : replacements.get(i - generators), cancellation);
            // A last step that is a mere multiple of the one before it takes over that one's certificate.
            int later = steps.size() - 1 - replacements.size();
            boolean restated =
                    later == 1 && steps.get(steps.size() - 1).certificate.size() == 1;
            if (later == 0 || (certificate.size() > maxTerms && !restated)) {
                replacements.add(
                        ModuleElement.of(ideal.algebra().field().one(), ModuleTerm.unit(generators + kept.size())));
                kept.add(new Step(step.polynomial, certificate));
            } else {
                replacements.add(certificate);
            }
        }
        return of(check(ideal, kept, cancellation), cancellation);
    }

    /** The adjoint statement, proved by the adjoint of each step. */
    public Theorem adjoint(AdjointClosure closure, Cancellation cancellation) {
        List<Step> adjoints = new ArrayList<>();
        for (Step step : steps) {
            cancellation.poll();
            adjoints.add(new Step(step.polynomial.adjoint(), closure.adjoint(step.certificate, i -> i)));
        }
        return check(ideal, adjoints, cancellation);
    }

    /**
     * The same statement about a larger ideal, perhaps in more letters, checked again there.
     *
     * @param letters where each letter goes
     * @param generators the image of each generator, in those of the target
     * @param known theorems about the target. Steps that are among them are not checked again, and the others are added.
     */
    public Theorem carriedTo(
            Ideal target,
            IntUnaryOperator letters,
            IntFunction<ModuleElement> generators,
            Map<Polynomial, Theorem> known,
            Cancellation cancellation) {
        int count = ideal.generators().size();
        Scalar one = target.algebra().field().one();
        List<Theorem> theorems = new ArrayList<>();
        for (Step step : steps) {
            cancellation.poll();
            theorems.add(known.computeIfAbsent(
                    step.polynomial.map(target.algebra(), word -> word.map(letters)), image -> {
                        ModuleElement.Sum certificate = new ModuleElement.Sum();
                        step.certificate
                                .terms()
                                .forEach((term, coefficient) -> certificate.add(
                                        coefficient,
                                        term.left().map(letters),
                                        term.index() < count
                                                ? generators.apply(term.index())
                                                : ModuleElement.of(
                                                        one,
                                                        ModuleTerm.unit(target.generators()
                                                                        .size()
                                                                + term.index()
                                                                - count)),
                                        term.right().map(letters)));
                        return Citations.of(target, certificate.element(), theorems::get)
                                .certify(image, cancellation);
                    }));
        }
        return theorems.get(theorems.size() - 1);
    }

    private static Theorem check(Ideal ideal, List<Step> steps, Cancellation cancellation) {
        List<Theorem> theorems = new ArrayList<>();
        for (Step step : steps) {
            theorems.add(Citations.of(ideal, step.certificate, theorems::get).certify(step.polynomial, cancellation));
        }
        return theorems.get(theorems.size() - 1);
    }

    /** That the coefficients of the proof, of its assumptions and of its claim are defined. */
    public Provisos provisos(Cancellation cancellation) {
        Stream<Polynomial> stated = Stream.concat(
                assumptions().stream().map(ideal.generators()::get), Stream.of(steps.get(steps.size() - 1).polynomial));
        return Provisos.ofDenominators(
                ideal.algebra().field(),
                Stream.concat(
                        steps.stream().flatMap(step -> step.certificate.terms().values().stream()),
                        stated.flatMap(Polynomial::coefficients)),
                cancellation);
    }
}
