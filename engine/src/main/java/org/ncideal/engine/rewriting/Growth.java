package org.ncideal.engine.rewriting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.ncideal.engine.run.Cancellation;

/**
 * Ufnarovskij's criterion. The normal words grow exponentially if two cycles of their graph share a state. Otherwise the
 * Gelfand-Kirillov dimension is the largest number of cycles that one path meets.
 */
public final class Growth {
    public static final int EXPONENTIAL = Integer.MAX_VALUE;

    private Growth() {}

    /** Tarjan's search for strong components, without recursion. It finishes a component after all that it reaches. */
    public static int of(WordGraph graph, Cancellation cancellation) {
        int[] number = new int[graph.size()];
        int[] lowest = new int[graph.size()];
        int[] nextEdge = new int[graph.size()];
        int[] cycles = new int[graph.size()];
        Arrays.fill(cycles, -1);
        IntArrayList open = new IntArrayList();
        IntArrayList path = new IntArrayList();
        int visited = 0;
        for (int next = 0; next < graph.starts().length || !path.isEmpty(); ) {
            cancellation.poll();
            if (path.isEmpty()) {
                int start = graph.starts()[next++];
                if (number[start] != 0) {
                    continue;
                }
                path.push(start);
            }
            int state = path.topInt();
            if (number[state] == 0) {
                number[state] = lowest[state] = ++visited;
                open.push(state);
            }
            if (nextEdge[state] < graph.targets()[state].length) {
                int target = graph.targets()[state][nextEdge[state]];
                if (number[target] == 0) {
                    path.push(target);
                } else {
                    lowest[state] = cycles[target] < 0 ? Math.min(lowest[state], lowest[target]) : lowest[state];
                    nextEdge[state]++;
                }
                continue;
            }
            path.popInt();
            if (lowest[state] == number[state] && !finish(graph, open, state, cycles)) {
                return EXPONENTIAL;
            }
        }
        return Arrays.stream(cycles).max().orElse(0);
    }

    /** Takes a component off the stack and counts the cycles from it on; false if it has more than one itself. */
    private static boolean finish(WordGraph graph, IntArrayList open, int root, int[] cycles) {
        int from = open.lastIndexOf(root);
        int[] component = open.subList(from, open.size()).toIntArray();
        open.size(from);
        int inner = 0;
        int beyond = 0;
        for (int state : component) {
            for (int target : graph.targets()[state]) {
                inner += cycles[target] < 0 ? 1 : 0;
                beyond = Math.max(beyond, cycles[target]);
            }
        }
        for (int state : component) {
            cycles[state] = beyond + Math.min(inner, 1);
        }
        return inner <= component.length;
    }
}
