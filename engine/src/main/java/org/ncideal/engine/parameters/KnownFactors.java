package org.ncideal.engine.parameters;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.ncideal.engine.run.Cancellation;

/**
 * The irreducible polynomials that one computation has met, numbered. What it divides by is mostly a product of what it
 * divided by before, so trying these first leaves little to factor. Several threads may use it.
 */
public final class KnownFactors {
    /** It has more than one term, and is primitive. Its image in one of its variables is kept for quick tests. */
    record Factor(Multivariate polynomial, int variable, Image image) {}

    private static final int MOST_REMEMBERED_TERMS = 1 << 19;

    private final List<Factor> factors = new CopyOnWriteArrayList<>();
    private final Map<Multivariate, Factoring.Parts> splittings = new ConcurrentHashMap<>();

    private final Map<IntArrayList, Multivariate> products = new ConcurrentHashMap<>();
    private final AtomicInteger rememberedTerms = new AtomicInteger();

    int size() {
        return factors.size();
    }

    Factor get(int number) {
        return factors.get(number);
    }

    public Factored one(Ring ring) {
        return new Factored(this, new int[0], ring.one());
    }

    /** The same few products are asked for again and again. */
    Multivariate product(Ring ring, int[] exponents, Cancellation cancellation) {
        Multivariate product = products.get(IntArrayList.wrap(exponents));
        if (product == null) {
            product = ring.one();
            for (int number = 0; number < exponents.length; number++) {
                for (int times = 0; times < exponents[number]; times++) {
                    cancellation.poll();
                    product = product.times(factors.get(number).polynomial, cancellation);
                }
            }
            if (rememberedTerms.addAndGet(product.size() + exponents.length) > MOST_REMEMBERED_TERMS) {
                products.clear();
                rememberedTerms.set(0);
            }
            products.put(new IntArrayList(exponents), product);
        }
        return product;
    }

    /** The polynomial is not 0. */
    public Factored factor(Multivariate polynomial, Cancellation cancellation) {
        Factored known = withKnown(polynomial, cancellation);
        return split(known.rest(), cancellation).irreducible().isEmpty()
                ? known
                : known.withRest(polynomial.ring.one()).times(withKnown(known.rest(), cancellation), cancellation);
    }

    /** Primitive polynomials that together vanish just where this one does: irreducible, unless too large to factor. */
    public List<Multivariate> vanishingWith(Multivariate polynomial, Cancellation cancellation) {
        Factored product = factor(polynomial, cancellation);
        List<Multivariate> parts = new ArrayList<>(product.irreducible());
        parts.addAll(split(product.rest(), cancellation).unsplit());
        for (int v : polynomial.usedVariables()) {
            if (polynomial.lowest(v) > 0) {
                parts.add(polynomial.ring.variable(v));
            }
        }
        return parts;
    }

    private Factored withKnown(Multivariate polynomial, Cancellation cancellation) {
        Multivariate[] rest = {polynomial};
        return divideOut(rest, cancellation).withRest(rest[0]);
    }

    /** Divides some polynomials, none of which is 0, by the known factors that they share, and returns those. */
    Factored divideOut(Multivariate[] polynomials, Cancellation cancellation) {
        int[] unlimited = new int[size()];
        Arrays.fill(unlimited, Integer.MAX_VALUE);
        return new Factored(
                this,
                new TrialDivision(this, cancellation).divideOut(polynomials, unlimited),
                polynomials[0].ring.one());
    }

    /** Factors all but the common term, and notes what is irreducible. */
    private Factoring.Parts split(Multivariate polynomial, Cancellation cancellation) {
        if (polynomial.size() == 1) {
            return new Factoring.Parts();
        }
        Multivariate primitive = polynomial.core();
        Factoring.Parts parts = splittings.get(primitive);
        if (parts == null) {
            parts = Factoring.of(primitive, cancellation);
            parts.irreducible().forEach(this::note);
            splittings.put(primitive, parts);
        }
        return parts;
    }

    private synchronized void note(Multivariate irreducible) {
        if (factors.stream().noneMatch(factor -> factor.polynomial.equals(irreducible))) {
            int variable = irreducible.usedVariables()[0];
            factors.add(new Factor(irreducible, variable, Image.of(irreducible, variable)));
        }
    }
}
