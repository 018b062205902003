package org.ncideal.engine.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * The certificate checker, and the only way to a verdict of "proved". A theorem says that a polynomial lies in an ideal.
 * It can only be made by {@link #check}, which multiplies a certificate out with the plain arithmetic of {@code
 * algebra} and knows nothing of how it was found.
 */
public final class Theorem {
    private final Ideal ideal;
    private final Polynomial polynomial;
    private final ModuleElement certificate;
    private final List<Theorem> lemmas;

    /** The polynomial once more, for checking the certificates that cite it. */
    private final Tally.@Nullable Numerators numerators;

    private Theorem(
            Ideal ideal,
            Polynomial polynomial,
            ModuleElement certificate,
            List<Theorem> lemmas,
            Cancellation cancellation) {
        this.numerators = Tally.Numerators.of(polynomial, cancellation);
        this.ideal = ideal;
        this.polynomial = polynomial;
        this.certificate = certificate;
        this.lemmas = lemmas;
    }

    /** Empty unless the certificate expands to the polynomial. It numbers the lemmas after the generators. */
    public static Optional<Theorem> check(
            Ideal ideal,
            Polynomial polynomial,
            ModuleElement certificate,
            List<Theorem> lemmas,
            Cancellation cancellation) {
        if (!lemmas.stream().allMatch(lemma -> lemma.ideal.equals(ideal))) {
            throw new IllegalArgumentException("a lemma is about another ideal");
        }
        Theorem candidate = new Theorem(ideal, polynomial, certificate, List.copyOf(lemmas), cancellation);
        return candidate.holds(cancellation) ? Optional.of(candidate) : Optional.empty();
    }

    private boolean holds(Cancellation cancellation) {
        int generators = ideal.generators().size();
        Map<Integer, Tally.@Nullable Numerators> ofGenerators = new HashMap<>();
        Tally tally = new Tally(ideal.algebra().field().characteristic());
        // The tally does not ask whether paths compose.
        boolean suited = ideal.algebra().order().quiver() == null
                && tally.add(ideal.algebra().field().one().negate(), Word.EMPTY, numerators, Word.EMPTY, cancellation);
        for (var terms = certificate.terms().entrySet().iterator(); suited && terms.hasNext(); ) {
            cancellation.poll();
            Map.Entry<ModuleTerm, Scalar> next = terms.next();
            ModuleTerm term = next.getKey();
            Tally.Numerators cited = term.index() < generators
                    ? ofGenerators.computeIfAbsent(
                            term.index(),
                            i -> Tally.Numerators.of(ideal.generators().get(i), cancellation))
                    : lemmas.get(term.index() - generators).numerators;
            suited = tally.add(next.getValue(), term.left(), cited, term.right(), cancellation);
        }
        if (suited) {
            return tally.isZero(cancellation);
        }
        IntFunction<Polynomial> cited =
                i -> i < generators ? ideal.generators().get(i) : lemmas.get(i - generators).polynomial;
        return expand(ideal.algebra(), certificate, cited, cancellation).equals(polynomial);
    }

    /** As {@link #check}, for a certificate that our own search produced: if that is wrong, the search has a bug. */
    public static Theorem certify(
            Ideal ideal,
            Polynomial polynomial,
            ModuleElement certificate,
            List<Theorem> lemmas,
            Cancellation cancellation) {
        return check(ideal, polynomial, certificate, lemmas, cancellation)
                .orElseThrow(() -> new IllegalStateException("the checker rejected a certificate"));
    }

    /** Multiplies out, with the function's polynomial in place of each {@code @i}. */
    public static Polynomial expand(
            Algebra algebra, ModuleElement element, IntFunction<Polynomial> cited, Cancellation cancellation) {
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        element.terms().forEach((term, coefficient) -> {
            cancellation.poll();
            sum.add(coefficient, term.left(), cited.apply(term.index()), term.right(), cancellation);
        });
        return sum.polynomial(cancellation);
    }

    public Ideal ideal() {
        return ideal;
    }

    public Polynomial polynomial() {
        return polynomial;
    }

    public ModuleElement certificate() {
        return certificate;
    }

    public List<Theorem> lemmas() {
        return lemmas;
    }
}
