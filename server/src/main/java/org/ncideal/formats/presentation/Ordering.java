package org.ncideal.formats.presentation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A monomial order of ours. All lists go by the variables, as the other system lists them.
 *
 * @param blocks neighbours with the same number lie in one elimination block
 */
public record Ordering(
        List<String> variables, First first, List<Integer> blocks, List<Integer> weights, boolean tiesRight) {
    /** What the first variable is. */
    public enum First {
        SMALLEST,
        LARGEST
    }

    /** By length, and then from the left. */
    public static Ordering byLength(List<String> variables, First first) {
        int count = variables.size();
        return new Ordering(variables, first, Collections.nCopies(count, 0), Collections.nCopies(count, 1), false);
    }

    public Ordering withBlocks(List<Integer> others) {
        return new Ordering(variables, first, others, weights, tiesRight);
    }

    public Ordering withWeights(List<Integer> others) {
        return new Ordering(variables, first, blocks, others, tiesRight);
    }

    public Ordering withTiesRight() {
        return new Ordering(variables, first, blocks, weights, true);
    }

    public boolean hasUnitWeights() {
        return weights.stream().allMatch(weight -> weight == 1);
    }

    /**
     * The order that compares by these weight vectors first, and then by this one, whose first variable is the largest.
     * A vector is an elimination block if it has the weights of the next variables, and 0 elsewhere. Empty if one is not.
     */
    public Optional<Ordering> after(List<List<Integer>> vectors) {
        List<Integer> found = new ArrayList<>();
        for (int block = 0; block < vectors.size(); block++) {
            List<Integer> vector = vectors.get(block);
            int from = found.size();
            while (found.size() < Math.min(vector.size(), variables.size())
                    && vector.get(found.size()).equals(weights.get(found.size()))) {
                found.add(block);
            }
            if (found.size() == from
                    || vector.stream().filter(weight -> weight != 0).count() != found.size() - from) {
                return Optional.empty();
            }
        }
        found.addAll(Collections.nCopies(variables.size() - found.size(), vectors.size()));
        return Optional.of(withBlocks(found));
    }
}
