package org.ncideal.engine.rewriting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.ncideal.engine.run.Cancellation;

/**
 * The automaton of the {@link NormalWords}: they are the paths from the starts. Parallel edges are listed once each.
 *
 * @param vertices for each state, the vertex of the quiver that its words have reached; lost by {@link #lumped}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record WordGraph(int[] starts, int[][] targets, int[][] weights, int[] vertices) {
    /** All states that the starts lead to. The consumer hands over each edge of a state, as its target and its weight. */
    public static <S> WordGraph explore(
            List<S> starts,
            BiConsumer<S, ObjIntConsumer<S>> edges,
            ToIntFunction<S> vertex,
            Cancellation cancellation) {
        List<S> states = new ArrayList<>();
        Map<S, Integer> numbers = new HashMap<>();
        ToIntFunction<S> number = state -> numbers.computeIfAbsent(state, unseen -> {
            states.add(unseen);
            return states.size() - 1;
        });
        int[] first = starts.stream().mapToInt(number).toArray();
        List<int[]> targets = new ArrayList<>();
        List<int[]> weights = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            cancellation.poll();
            IntArrayList to = new IntArrayList();
            IntArrayList by = new IntArrayList();
            edges.accept(states.get(i), (target, weight) -> {
                to.add(number.applyAsInt(target));
                by.add(weight);
            });
            targets.add(to.toIntArray());
            weights.add(by.toIntArray());
        }
        return new WordGraph(
                first,
                targets.toArray(new int[0][]),
                weights.toArray(new int[0][]),
                states.stream().mapToInt(vertex).toArray());
    }

    public int size() {
        return targets.length;
    }

    public int heaviestEdge() {
        return Arrays.stream(weights).flatMapToInt(Arrays::stream).max().orElse(1);
    }

    /** The number of paths of each weight below the limit. It may end early where no path is left. */
    public List<BigInteger> count(int limit, Cancellation cancellation) {
        TreeMap<Integer, Map<Integer, BigInteger>> paths = new TreeMap<>();
        for (int start : starts) {
            paths.computeIfAbsent(0, first -> new HashMap<>()).merge(start, BigInteger.ONE, BigInteger::add);
        }
        List<BigInteger> counts = new ArrayList<>();
        while (!paths.isEmpty() && counts.size() < limit) {
            cancellation.poll();
            int degree = counts.size();
            Map<Integer, BigInteger> ending = Objects.requireNonNullElse(paths.remove(degree), Map.of());
            ending.forEach((state, count) -> {
                cancellation.poll();
                for (int edge = 0; edge < targets[state].length; edge++) {
                    paths.computeIfAbsent(degree + weights[state][edge], later -> new HashMap<>())
                            .merge(targets[state][edge], count, BigInteger::add);
                }
            });
            counts.add(ending.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
        }
        return counts;
    }

    /** A smaller graph with the same counts: states whose edges lead to the same classes are merged. */
    public WordGraph lumped(Cancellation cancellation) {
        int[] classes = new int[size()];
        for (int before = 0; ; ) {
            Map<LongArrayList, Integer> numbers = new HashMap<>();
            IntArrayList representatives = new IntArrayList();
            int[] refined = new int[size()];
            for (int state = 0; state < size(); state++) {
                cancellation.poll();
                LongArrayList edges = new LongArrayList();
                for (int edge = 0; edge < targets[state].length; edge++) {
                    edges.add((long) weights[state][edge] << 32 | classes[targets[state][edge]]);
                }
                edges.sort(null);
                refined[state] = numbers.computeIfAbsent(edges, unseen -> representatives.size());
                if (refined[state] == representatives.size()) {
                    representatives.add(state);
                }
            }
            if (numbers.size() == before) {
                return new WordGraph(
                        Arrays.stream(starts).map(start -> refined[start]).toArray(),
                        representatives
                                .intStream()
                                .mapToObj(s -> Arrays.stream(targets[s])
                                        .map(t -> refined[t])
                                        .toArray())
                                .toArray(int[][]::new),
                        representatives.intStream().mapToObj(s -> weights[s]).toArray(int[][]::new),
                        new int[0]);
            }
            before = numbers.size();
            classes = refined;
        }
    }
}
