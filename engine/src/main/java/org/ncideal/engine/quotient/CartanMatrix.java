package org.ncideal.engine.quotient;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ncideal.engine.rewriting.WordGraph;
import org.ncideal.engine.run.Cancellation;

/** Counts the normal paths between each two vertices of a quiver. */
public final class CartanMatrix {
    /** A table with more rows than this is of no use to anyone, and would fill the memory. */
    public static final int MOST_VERTICES = 2_000;

    private CartanMatrix() {}

    /** Row i, column j has the paths from i to j, or is empty if they are infinitely many. */
    static List<List<Optional<BigInteger>>> of(WordGraph graph, int vertices, Cancellation cancellation) {
        List<List<Optional<BigInteger>>> rows = new ArrayList<>(
                Collections.nCopies(vertices, Collections.nCopies(vertices, Optional.of(BigInteger.ZERO))));
        for (int start : graph.starts()) {
            List<Optional<BigInteger>> row = new ArrayList<>(rows.get(graph.vertices()[start]));
            paths(graph, start, cancellation).forEach((state, count) -> {
                int vertex = graph.vertices()[state];
                row.set(vertex, row.get(vertex).flatMap(sum -> count.map(sum::add)));
            });
            rows.set(graph.vertices()[start], row);
        }
        return rows;
    }

    /** A state is counted once all edges into it are. Those on a cycle, or behind one, never are. */
    private static Map<Integer, Optional<BigInteger>> paths(WordGraph graph, int start, Cancellation cancellation) {
        Map<Integer, Integer> waitingFor = new HashMap<>(Map.of(start, 0));
        for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            cancellation.poll();
            for (int target : graph.targets()[open.remove()]) {
                if (!waitingFor.containsKey(target)) {
                    open.add(target);
                }
                waitingFor.merge(target, 1, Integer::sum);
            }
        }
        Map<Integer, BigInteger> counts = new HashMap<>(Map.of(start, BigInteger.ONE));
        Deque<Integer> ready =
                new ArrayDeque<>(requireNonNull(waitingFor.get(start)) == 0 ? List.of(start) : List.of());
        while (!ready.isEmpty()) {
            cancellation.poll();
            int state = ready.remove();
            for (int target : graph.targets()[state]) {
                counts.merge(target, requireNonNull(counts.get(state)), BigInteger::add);
                if (waitingFor.merge(target, -1, Integer::sum) == 0) {
                    ready.add(target);
                }
            }
        }
        Map<Integer, Optional<BigInteger>> paths = new HashMap<>();
        waitingFor.forEach(
                (state, edges) -> paths.put(state, Optional.ofNullable(edges == 0 ? counts.get(state) : null)));
        return paths;
    }
}
