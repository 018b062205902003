package org.ncideal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.model.Excerpt;

/**
 * A Singular ordering as one of ours.
 *
 * @param blocks for each variable from the largest, a number that grows by one at each lower block
 */
record SingularOrdering(List<Integer> blocks, List<Integer> weights) {
    private static final Pattern PART = Pattern.compile("(\\w+) ?(?:\\(([0-9, ]*)\\))?");

    /** Under {@code dp}, only Singular's old Letterplace rings broke ties from the left. */
    static SingularOrdering read(int line, String ordering, int variables, boolean dpIsLeft) {
        List<String> parts = SingularScript.items(ordering).stream()
                .filter(part -> !part.equalsIgnoreCase("c"))
                .toList();
        Matcher last = PART.matcher(parts.isEmpty() ? "" : parts.get(parts.size() - 1));
        String kind = last.matches() ? last.group(1) : "";
        Unconvertible refusal = new Unconvertible(
                line,
                "The ordering `" + Excerpt.of(ordering) + "` has no equal here."
                        + (kind.equals("dp") ? " It breaks ties from the right; `Dp` breaks them from the left." : "")
                        + " Dp, Wp, lp, and a(...) blocks before Dp or Wp can be imported.");
        List<Integer> ones = Collections.nCopies(variables, 1);
        boolean whole = !kind.isEmpty()
                && (last.group(2) == null || numbers(last.group(2)).equals(List.of(variables)));
        if (kind.equals("lp") && whole && parts.size() == 1) {
            return new SingularOrdering(IntStream.range(0, variables).boxed().toList(), ones);
        }
        List<Integer> weights = kind.equals("Wp") ? numbers(last.group(2)) : ones;
        if (!((whole && (kind.equals("Dp") || (kind.equals("dp") && dpIsLeft))) || kind.equals("Wp"))
                || weights.size() != variables) {
            throw refusal;
        }
        List<Integer> blocks = new ArrayList<>();
        for (int block = 0; block < parts.size() - 1; block++) {
            Matcher part = PART.matcher(parts.get(block));
            List<Integer> vector = part.matches() && part.group(1).equals("a") ? numbers(part.group(2)) : List.of();
            // The vector must be our weights on the variables that come next, and 0 elsewhere.
            int from = blocks.size();
            while (blocks.size() < Math.min(vector.size(), variables)
                    && vector.get(blocks.size()).equals(weights.get(blocks.size()))) {
                blocks.add(block);
            }
            if (blocks.size() == from
                    || vector.stream().filter(weight -> weight != 0).count() != blocks.size() - from) {
                throw refusal;
            }
        }
        blocks.addAll(Collections.nCopies(variables - blocks.size(), parts.size() - 1));
        return new SingularOrdering(blocks, weights);
    }

    private static List<Integer> numbers(@Nullable String list) {
        return Arrays.stream(Objects.toString(list, "").split(",", -1))
                .map(n -> n.strip().matches("[0-9]{1,9}") ? Integer.parseInt(n.strip()) : -1)
                .toList();
    }
}
