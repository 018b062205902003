package org.ncideal.formats.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.formats.presentation.Coefficients;
import org.ncideal.formats.presentation.FiniteField;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.presentation.Written;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.grammar.Characters;
import org.ncideal.model.Excerpt;

/**
 * The least field that is known to hold a value's coefficients.
 *
 * @param characteristic -1 for rational numbers, which count in every field
 * @param adjoined in the order in which they were met
 */
public record Scalars(int characteristic, List<Adjoined> adjoined) {
    public static final Scalars ANY = new Scalars(-1, List.of());
    public static final Scalars RATIONALS = new Scalars(0, List.of());

    /** The greatest n for which GAP's {@code E(n)} is imported. */
    private static final int LARGEST_ORDER = 1000;

    /** Something with a name that is adjoined to the prime field. */
    public sealed interface Adjoined {
        String name();
    }

    public record Parameter(String name) implements Adjoined {}

    public record Root(String name, String minimalPolynomial) implements Adjoined {}

    /**
     * One of a family in which each is a power of those whose index is a multiple of its own: GAP's {@code Z(p^index)}
     * in characteristic p, and {@code E(index)} in characteristic 0.
     */
    private record RootOfUnity(String name, int index) implements Adjoined {}

    public static Scalars modulo(int prime) {
        return new Scalars(prime, List.of());
    }

    /** From the arguments {@code (9)} or {@code (3, 2)}. */
    public static FiniteField finiteField(Call call) {
        int base = call.integer(call.taking(1, 2).get(0));
        long size = call.count() == 1 ? base : (long) Math.pow(base, call.integer(call.get(1)));
        call.spend((long) Math.sqrt(Math.max(0, base)) / 100);
        return FiniteField.ofSize(size)
                .orElseThrow(() -> call.unclear("The size of a field must be a power of a prime, below 2^31."));
    }

    /** GAP's {@code Z(q)}. */
    public static Element generator(Call call, FiniteField field) {
        Scalars prime = modulo(field.prime());
        return field.degree() == 1
                ? call.scalar(Integer.toString(field.primitiveRoot()), prime)
                : prime.adjoin(call, prime.rootOfUnity(field.degree()));
    }

    /** GAP's {@code E(n)}. */
    public static Element cyclotomic(Call call, int order) {
        call.require(order >= 1);
        return order <= 2
                ? call.scalar(order == 1 ? "1" : "-1", RATIONALS)
                : RATIONALS.adjoin(call, RATIONALS.rootOfUnity(order));
    }

    private RootOfUnity rootOfUnity(int index) {
        return new RootOfUnity(
                characteristic > 0 ? "Z_" + new FiniteField(characteristic, index).size() : "E_" + index, index);
    }

    /** The new scalar, which lies in the larger field. */
    public Element adjoin(Call call, Adjoined added) {
        if (!Characters.isName(added.name())) {
            throw call.unclear("`" + Excerpt.of(added.name())
                    + "` cannot be a name: a name is a letter, then letters, digits and `_`.");
        }
        return call.scalar(added.name(), join(call, new Scalars(characteristic, List.of(added))));
    }

    public Scalars join(Call call, Scalars other) {
        if (characteristic >= 0 && other.characteristic >= 0 && characteristic != other.characteristic) {
            throw call.unclear(
                    "This mixes the characteristics " + characteristic + " and " + other.characteristic + ".");
        }
        call.spend(adjoined.size() + other.adjoined.size());
        return equals(other)
                ? this
                : new Scalars(
                        Math.max(characteristic, other.characteristic),
                        Stream.concat(adjoined.stream(), other.adjoined.stream())
                                .distinct()
                                .toList());
    }

    public List<String> names() {
        return adjoined.stream().map(Adjoined::name).toList();
    }

    /** Of several roots of unity, the field has one of which all are powers. */
    Coefficients coefficients(int line) {
        List<Adjoined> all = new ArrayList<>(adjoined);
        all.removeIf(RootOfUnity.class::isInstance);
        if (all.size() < adjoined.size()) {
            RootOfUnity common = commonRoot(line);
            all.add(
                    0,
                    new Root(
                            common.name,
                            characteristic > 0
                                    ? new FiniteField(characteristic, common.index).conwayPolynomial(line, common.name)
                                    : cyclotomicPolynomial(common.index, common.name)));
        }
        return new Coefficients(
                line,
                Integer.toString(Math.max(0, characteristic)),
                all.stream().map(Adjoined::name).toList(),
                all.stream()
                        .flatMap(one -> one instanceof Root root ? Stream.of(root.minimalPolynomial) : Stream.empty())
                        .toList());
    }

    /** The other roots of unity, as powers of the field's. */
    List<Presentation.Definition> definitions(int line) {
        RootOfUnity common = commonRoot(line);
        return rootsOfUnity()
                .filter(root -> !root.equals(common))
                .map(root -> new Presentation.Definition(
                        root.name, new Presentation.Polynomial(line, common.name + "^" + order(common) / order(root))))
                .toList();
    }

    private long order(RootOfUnity root) {
        return characteristic > 0 ? new FiniteField(characteristic, root.index).size() - 1 : root.index;
    }

    private Stream<RootOfUnity> rootsOfUnity() {
        return adjoined.stream().filter(RootOfUnity.class::isInstance).map(RootOfUnity.class::cast);
    }

    private RootOfUnity commonRoot(int line) {
        List<RootOfUnity> roots = rootsOfUnity().toList();
        return rootOfUnity(IntStream.rangeClosed(1, LARGEST_ORDER)
                .filter(multiple -> roots.stream().allMatch(root -> multiple % root.index == 0))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        line, "These coefficients need a root of unity of an order above " + LARGEST_ORDER + ".")));
    }

    /** As the product of {@code (1 - x^(n/d))^mu(d)} over the squarefree divisors d, in power series. */
    private static String cyclotomicPolynomial(int order, String name) {
        List<Integer> primes = FiniteField.primeFactors(order);
        long[] series = new long[order + 1];
        series[0] = 1;
        for (int subset = 0; subset < 1 << primes.size(); subset++) {
            int step = order;
            for (int i = 0; i < primes.size(); i++) {
                step /= (subset >> i) % 2 == 1 ? primes.get(i) : 1;
            }
            for (int i = step; i <= order; i++) {
                if (Integer.bitCount(subset) % 2 == 1) {
                    series[i] += series[i - step];
                } else {
                    series[order + step - i] -= series[order - i];
                }
            }
        }
        return Written.univariate(series, name);
    }
}
