package org.ncideal.engine.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * A proof arranged for a reader: lemmas that each make a short {@link Chain}. Trivial lemmas are written out, long
 * certificates are cut into lemmas, and none is proved twice, nor after its adjoint.
 *
 * <p>Certificates number the generators first. Then each lemma has two numbers: its own, and that of its adjoint.
 */
public final class Arrangement {
    /** A chain may have this many links. */
    public static final int LINKS = 14;

    /** Lemmas are merged into chains of up to this many. */
    static final int MERGED = 10;

    /** Nobody reads a proof with more terms, so no chain of it is cut, and with far more it keeps the steps that it has. */
    private static final int CUT_TERMS = 3_000;

    private static final int MERGED_TERMS = 20_000;

    private final Ideal ideal;
    private final boolean adjoints;
    private final Cancellation cancellation;
    private final List<Proof.Step> steps = new ArrayList<>();

    /** For each lemma and adjoint of one, and for its negative: how it is cited. */
    private final Map<Polynomial, ModuleElement> proved = new HashMap<>();

    private Arrangement(Ideal ideal, boolean adjoints, Cancellation cancellation) {
        this.ideal = ideal;
        this.adjoints = adjoints && ideal.algebra().involution();
        this.cancellation = cancellation;
    }

    /**
     * The sides are those of the theorem.
     *
     * @param adjoints whether the adjoint of a lemma may be cited
     */
    public static Arrangement of(Theorem theorem, TwoSides sides, boolean adjoints, Cancellation cancellation) {
        Proof whole = Proof.of(theorem, cancellation);
        Arrangement arrangement = new Arrangement(theorem.ideal(), adjoints, cancellation);
        if (whole.terms() > CUT_TERMS) {
            return unarranged(whole.terms() > MERGED_TERMS ? whole : whole.merged(MERGED, cancellation));
        }
        arrangement.arrange(whole.merged(MERGED, cancellation), sides);
        return arrangement;
    }

    /** The steps as they stand. This takes no arithmetic, so it serves when the time is over. */
    public static Arrangement unarranged(Proof proof) {
        Arrangement arrangement = new Arrangement(proof.ideal(), false, () -> {});
        int generators = proof.ideal().generators().size();
        proof.steps()
                .forEach(step -> arrangement.steps.add(new Proof.Step(
                        step.polynomial(),
                        step.certificate().renumbered(i -> i < generators ? i : 2 * i - generators))));
        return arrangement;
    }

    private void arrange(Proof proof, TwoSides sides) {
        List<ModuleElement> citations = new ArrayList<>();
        for (Proof.Step step : proof.steps()) {
            ModuleElement certificate = step.certificate()
                    .substitute(i -> i < generators() ? null : citations.get(i - generators()), cancellation);
            if (citations.size() < proof.steps().size() - 1) {
                citations.add(lemma(step.polynomial(), certificate));
            } else {
                add(step.polynomial(), cut(sides, certificate));
            }
        }
        dropUnused();
    }

    /** How to cite the polynomial, which becomes a lemma unless it is one already. */
    private ModuleElement lemma(Polynomial polynomial, ModuleElement certificate) {
        Scalar one = ideal.algebra().field().one();
        if (polynomial.isZero()) {
            return ModuleElement.ZERO;
        } else if (polynomial.leadingCoefficient().isNegative()) {
            return lemma(polynomial.negate(), certificate.times(one.negate())).times(one.negate());
        } else if (!proved.containsKey(polynomial)) {
            add(polynomial, cut(TwoSides.of(polynomial), certificate));
            int index = indexOf(steps.size() - 1);
            note(polynomial, index);
            if (adjoints) {
                note(polynomial.adjoint(), index + 1);
            }
        }
        return requireNonNull(proved.get(polynomial));
    }

    private void note(Polynomial polynomial, int index) {
        Scalar one = ideal.algebra().field().one();
        proved.putIfAbsent(polynomial, ModuleElement.of(one, ModuleTerm.unit(index)));
        proved.putIfAbsent(polynomial.negate(), ModuleElement.of(one.negate(), ModuleTerm.unit(index)));
    }

    private void add(Polynomial polynomial, ModuleElement certificate) {
        if (!Theorem.expand(ideal.algebra(), certificate, this::cited, cancellation)
                .equals(polynomial)) {
            throw new IllegalStateException("a rearranged step does not multiply out");
        }
        steps.add(new Proof.Step(polynomial, certificate));
    }

    /** The same with stretches of its chain as lemmas, until it is short. */
    private ModuleElement cut(TwoSides sides, ModuleElement certificate) {
        if (certificate.size() <= LINKS) {
            return certificate;
        }
        ModuleElement.Sum sum = new ModuleElement.Sum();
        for (Stretches.Stretch stretch :
                Stretches.of(Route.of(sides, certificate, this::cited, cancellation), LINKS, cancellation)) {
            Chain.Link first = stretch.links().get(0);
            if (stretch.links().size() == 1) {
                sum.add(first.term(), first.coefficient());
            } else {
                cite(stretch, sum);
            }
        }
        ModuleElement shorter = sum.element();
        return shorter.size() < certificate.size() ? cut(sides, shorter) : certificate;
    }

    /** The lemma leaves out the factors that all the links have in common. */
    private void cite(Stretches.Stretch stretch, ModuleElement.Sum sum) {
        Chain.Link first = stretch.links().get(0);
        int left = stretch.commonLeft();
        int right = stretch.commonRight();
        Scalar size = first.coefficient();
        Scalar factor = stretch.links().stream()
                        .allMatch(link -> link.coefficient().equals(size)
                                || link.coefficient().plus(size).isZero())
                ? size
                : ideal.algebra().field().one();
        ModuleElement.Sum inner = new ModuleElement.Sum();
        for (Chain.Link link : stretch.links()) {
            Word word = link.term().word();
            inner.add(
                    new ModuleTerm(
                            word.slice(left, word.length() - right),
                            link.term().split() - left,
                            link.term().index()),
                    link.coefficient().times(factor.inverse(cancellation)));
        }
        ModuleElement certificate = inner.element();
        Word around = first.term().word();
        sum.add(
                factor,
                around.prefix(left),
                lemma(Theorem.expand(ideal.algebra(), certificate, this::cited, cancellation), certificate),
                around.from(around.length() - right));
    }

    private void dropUnused() {
        int[] kept = Proof.needed(steps, generators(), this::lemmaAt, cancellation).stream()
                .toArray();
        IntUnaryOperator numbering =
                i -> i < generators() ? i : indexOf(Arrays.binarySearch(kept, lemmaAt(i))) + (isAdjoint(i) ? 1 : 0);
        List<Proof.Step> all = List.copyOf(steps);
        steps.clear();
        for (int i : kept) {
            steps.add(new Proof.Step(
                    all.get(i).polynomial(), all.get(i).certificate().renumbered(numbering)));
        }
    }

    /** The last one is the theorem. */
    public List<Proof.Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** In the certificates of all its steps together. */
    public long terms() {
        return Proof.terms(steps);
    }

    public Ideal ideal() {
        return ideal;
    }

    /** The order in which the terms of the steps are printed. An adjoint takes the place of its lemma. */
    public ModuleOrder order(ModuleOrder.Kind kind) {
        return new ModuleOrder(
                kind,
                ideal.algebra(),
                Stream.concat(
                                ideal.generators().stream(),
                                steps.stream().flatMap(step -> Stream.of(step.polynomial(), step.polynomial())))
                        .toList());
    }

    public int generators() {
        return ideal.generators().size();
    }

    private int indexOf(int lemma) {
        return generators() + 2 * lemma;
    }

    /** The step that an index past the generators stands for. */
    public int lemmaAt(int index) {
        return (index - generators()) / 2;
    }

    public boolean isAdjoint(int index) {
        return index >= generators() && (index - generators()) % 2 == 1;
    }

    public Polynomial cited(int index) {
        if (index < generators()) {
            return ideal.generators().get(index);
        }
        Polynomial lemma = steps.get(lemmaAt(index)).polynomial();
        return isAdjoint(index) ? lemma.adjoint() : lemma;
    }
}
