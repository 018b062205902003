package org.ncideal.engine.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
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

    public Ideal ideal() {
        return ideal;
    }

    /** In the certificates of all its steps together. */
    public long terms() {
        return terms(steps);
    }

    static long terms(List<Step> steps) {
        return steps.stream().mapToLong(step -> step.certificate.size()).sum();
    }

    /** How long the steps are to write, in terms. To state a lemma takes about as much room as two. */
    public static long room(List<Step> steps) {
        return terms(steps) + 2L * (steps.size() - 1);
    }

    /** The same ideal with the steps as further generators, so that it has all that a certificate cites. */
    Ideal withLemmas() {
        return new Ideal(
                ideal.algebra(),
                Stream.concat(ideal.generators().stream(), steps.stream().map(Step::polynomial))
                        .toList());
    }

    /** For each step, how many terms cite it. */
    int[] uses() {
        int[] uses = new int[steps.size()];
        steps.forEach(step -> countUses(step.certificate, 1, uses));
        return uses;
    }

    /** Changes the count of a step for each term of the certificate that cites it. */
    void countUses(ModuleElement certificate, int change, int[] uses) {
        int generators = ideal.generators().size();
        certificate.terms().keySet().stream()
                .filter(term -> term.index() >= generators)
                .forEach(term -> uses[term.index() - generators] += change);
    }

    /** The last one is the theorem. */
    public List<Step> steps() {
        return steps;
    }

    /** The order in which the terms of the steps are printed. */
    public ModuleOrder order(ModuleOrder.Kind kind) {
        return new ModuleOrder(kind, ideal.algebra(), withLemmas().generators());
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
        return Flattening.of(ideal, steps, maxTerms, (flat, lemma) -> Optional.of(flat), cancellation)
                .map(flat -> Theorem.certify(ideal, last.polynomial, flat, List.of(), cancellation)
                        .certificate());
    }

    /**
     * Fewer steps: a lemma that is used once, or has at most two terms, is written out where it is used, as long as that
     * step keeps within this many terms.
     */
    public Proof merged(int maxTerms, Cancellation cancellation) {
        int generators = ideal.generators().size();
        int[] uses = uses();
        List<Step> merged = new ArrayList<>();
        for (Step step : steps) {
            ModuleElement certificate = step.certificate;
            Map<Integer, ModuleElement> written = new HashMap<>();
            long terms = certificate.size();
            Map<Integer, Long> citations = certificate.terms().keySet().stream()
                    .filter(term -> term.index() >= generators)
                    .collect(Collectors.groupingBy(ModuleTerm::index, TreeMap::new, Collectors.counting()));
            for (Map.Entry<Integer, Long> cited : citations.entrySet()) {
                cancellation.poll();
                ModuleElement lemma = merged.get(cited.getKey() - generators).certificate;
                long more = cited.getValue() * (lemma.size() - 1);
                boolean once = uses[cited.getKey() - generators] == 1;
                // A step that is a mere multiple of a lemma takes over its certificate, however long.
                if (more <= 0
                        || (once && certificate.size() == 1)
                        || ((once || lemma.size() <= 2) && terms + more <= maxTerms)) {
                    written.put(cited.getKey(), lemma);
                    terms += more;
                }
            }
            merged.add(new Step(step.polynomial, certificate.substitute(written::get, cancellation)));
        }
        return of(check(ideal, merged, cancellation), cancellation);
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

    /** The last step as a theorem. Steps that it does not need are passed over. */
    static Theorem check(Ideal ideal, List<Step> steps, Cancellation cancellation) {
        return check(ideal, List.of(), steps, cancellation);
    }

    /** The same where the certificates number some known theorems between the generators and the steps. */
    static Theorem check(Ideal ideal, List<Theorem> known, List<Step> steps, Cancellation cancellation) {
        int first = ideal.generators().size() + known.size();
        BitSet needed = needed(steps, first, index -> index - first, cancellation);
        Map<Integer, Theorem> theorems = new HashMap<>();
        IntFunction<Theorem> lemma =
                k -> k < known.size() ? known.get(k) : requireNonNull(theorems.get(k - known.size()));
        needed.stream()
                .forEach(i -> theorems.put(
                        i,
                        Citations.of(ideal, steps.get(i).certificate, lemma)
                                .certify(steps.get(i).polynomial, cancellation)));
        return requireNonNull(theorems.get(steps.size() - 1));
    }

    /** The last step, and all that it rests on. The operator gives the step that each index from the first on cites. */
    static BitSet needed(List<Step> steps, int first, IntUnaryOperator stepAt, Cancellation cancellation) {
        BitSet needed = new BitSet();
        needed.set(steps.size() - 1);
        for (int i = steps.size() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
            cancellation.poll();
            steps.get(i).certificate.indexes().tailSet(first).forEach(index -> needed.set(stepAt.applyAsInt(index)));
        }
        return needed;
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
