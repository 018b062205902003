package org.ncideal.engine.algebra;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** What a computation over parameters divided by. Its result holds wherever none of these vanish. */
public final class Divisors {
    private final Map<String, RationalFunction> seen = new ConcurrentHashMap<>();

    public void add(Scalar divisor) {
        if (divisor instanceof RationalFunction function) {
            seen.putIfAbsent(function.toString(), function);
        }
    }

    public void addAll(Collection<Scalar> divisors) {
        divisors.forEach(this::add);
    }

    public void addDenominator(Scalar scalar) {
        if (scalar instanceof RationalFunction function) {
            add(function.denominator());
        }
    }

    public void addDenominators(Polynomial polynomial) {
        for (int i = 0; i < polynomial.size(); i++) {
            addDenominator(polynomial.coefficient(i));
        }
    }

    /** The distinct irreducible factors, shortest first. */
    public List<Scalar> factors() {
        Map<String, Scalar> factors =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        for (RationalFunction divisor : seen.values()) {
            divisor.zeros().forEach(factor -> factors.put(factor.toString(), factor));
        }
        // Factoring is slow, so the next call starts from the factors.
        seen.clear();
        addAll(factors.values());
        return List.copyOf(factors.values());
    }
}
