package org.ncideal.engine.rewriting;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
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
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.run.Cancellation;

/** The automaton of normal words: they are the paths from state 0. Parallel edges are listed once each. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record WordGraph(int[][] targets, int[][] weights) {
    /** No word contains the empty one if that is a leading word, so there are then no states at all. */
    public static WordGraph avoiding(WordIndex leadingWords, MonomialOrder order, Cancellation cancellation) {
        IntArrayList states = new IntArrayList();
        Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
        List<int[]> targets = new ArrayList<>();
        List<int[]> weights = new ArrayList<>();
        if (!leadingWords.matches(WordIndex.ROOT)) {
            states.add(WordIndex.ROOT);
            numbers.put(WordIndex.ROOT, 0);
        }
        for (int i = 0; i < states.size(); i++) {
            cancellation.poll();
            IntArrayList to = new IntArrayList();
            IntArrayList by = new IntArrayList();
            for (int letter = 0; letter < order.letters(); letter++) {
                int next = leadingWords.step(states.getInt(i), letter);
                if (!leadingWords.matches(next)) {
                    if (!numbers.containsKey(next)) {
                        numbers.put(next, states.size());
                        states.add(next);
                    }
                    to.add(numbers.get(next));
                    by.add(order.weight(letter));
                }
            }
            targets.add(to.toIntArray());
            weights.add(by.toIntArray());
        }
        return new WordGraph(targets.toArray(new int[0][]), weights.toArray(new int[0][]));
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
        if (size() > 0) {
            paths.put(0, Map.of(0, BigInteger.ONE));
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
                        representatives
                                .intStream()
                                .mapToObj(s -> Arrays.stream(targets[s])
                                        .map(t -> refined[t])
                                        .toArray())
                                .toArray(int[][]::new),
                        representatives.intStream().mapToObj(s -> weights[s]).toArray(int[][]::new));
            }
            before = numbers.size();
            classes = refined;
        }
    }
}
