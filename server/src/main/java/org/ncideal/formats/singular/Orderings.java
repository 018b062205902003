package org.ncideal.formats.singular;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.formats.presentation.Ordering;
import org.ncideal.formats.presentation.Ordering.First;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.model.Excerpt;

/** Finds the monomial order of ours that equals one of Singular's. */
final class Orderings {
    /** One part of Singular's {@code (a(1, 0), Wp(1, 2), C)}. A number that is not known is -1. */
    record Part(String kind, List<Integer> numbers) {
        @Override
        public String toString() {
            return numbers.isEmpty()
                    ? kind
                    : numbers.stream()
                            .map(n -> n < 0 ? "?" : n.toString())
                            .collect(Collectors.joining(",", kind + "(", ")"));
        }

        private boolean is(String wanted, int variables) {
            return kind.equals(wanted) && (numbers.isEmpty() || numbers.equals(List.of(variables)));
        }
    }

    private Orderings() {}

    /** The order of {@code freeAlgebra} over a ring that is ordered by these parts. */
    static Ordering onWords(int line, List<Part> parts, List<String> variables) {
        Part last = parts.isEmpty() ? new Part("", List.of()) : parts.get(parts.size() - 1);
        List<Integer> singletons = IntStream.range(0, variables.size()).boxed().toList();
        if (parts.size() == 1 && last.is("lp", variables.size())) {
            return Ordering.byLength(variables, First.LARGEST).withBlocks(singletons);
        } else if (parts.size() == 1 && last.is("rp", variables.size())) {
            return Ordering.byLength(variables, First.SMALLEST)
                    .withBlocks(singletons)
                    .withTiesRight();
        }
        List<List<Integer>> vectors = parts.stream()
                .limit(Math.max(0, parts.size() - 1))
                .map(part -> part.kind.equals("a") ? part.numbers : List.<Integer>of())
                .toList();
        return graded(last, variables)
                .flatMap(order -> order.after(vectors))
                .orElseThrow(() -> refusal(
                        line,
                        parts,
                        last.kind.equals("wp") && vectors.isEmpty()
                                ? "Of two words with the same weight, it takes the shorter as larger. `Wp` does not."
                                : "Dp, dp, Wp, lp, rp, and a(...) blocks before Dp, dp or Wp can be imported."));
    }

    private static Optional<Ordering> graded(Part part, List<String> variables) {
        Ordering byLength = Ordering.byLength(variables, First.LARGEST);
        List<Integer> weights = part.numbers;
        boolean areWeights =
                weights.size() == variables.size() && weights.stream().allMatch(weight -> weight > 0);
        if (part.is("Dp", variables.size())) {
            return Optional.of(byLength);
        } else if (part.is("dp", variables.size())) {
            return Optional.of(byLength.withTiesRight());
        } else if (part.kind.equals("Wp") && areWeights) {
            return Optional.of(byLength.withWeights(weights));
        }
        return part.kind.equals("wp")
                        && areWeights
                        && weights.stream().distinct().count() == 1
                ? Optional.of(byLength.withWeights(weights).withTiesRight())
                : Optional.empty();
    }

    /**
     * The order of the old Letterplace rings, which compare lengths and then one place after another. At one place
     * there is one letter, so {@code dp} and {@code Dp} are alike.
     */
    static Ordering placeByPlace(int line, List<Part> parts, List<String> variables) {
        if (parts.size() != 1
                || !(parts.get(0).is("dp", variables.size()) || parts.get(0).is("Dp", variables.size()))) {
            throw refusal(line, parts, "An old Letterplace ring can be imported only with dp or Dp.");
        }
        return Ordering.byLength(variables, First.LARGEST);
    }

    private static Refusal refusal(int line, List<Part> parts, String explanation) {
        String written = parts.stream().map(Part::toString).collect(Collectors.joining(", "));
        return new Refusal(line, "The ordering `" + Excerpt.of(written) + "` has no equal here. " + explanation);
    }
}
