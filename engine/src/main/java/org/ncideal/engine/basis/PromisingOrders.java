package org.ncideal.engine.basis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.run.Cancellation;

/**
 * Orders and weights to try when the basis is slow in the given order. This is guesswork: a basis in any order decides
 * membership, and nothing foretells in which one it is small.
 */
public final class PromisingOrders {
    private static final int MOST = 12;
    private static final int HEAVY = 3;

    private final Algebra algebra;

    /** The letters of each variable, ascending. Its adjoint and its inverse stay beside it. */
    private final List<List<Integer>> variables = new ArrayList<>();

    private PromisingOrders(Algebra algebra) {
        this.algebra = algebra;
        for (int letter = 0; letter < algebra.letters(); letter++) {
            boolean belongsToLast = letter > 0
                    && (algebra.compounds().containsKey(algebra.names().get(letter))
                            || (algebra.involution() && algebra.adjoint(letter) == letter - 1));
            if (!belongsToLast) {
                variables.add(new ArrayList<>());
            }
            variables.get(variables.size() - 1).add(letter);
        }
    }

    /** A few, the likeliest first, and the same every time. The ideal's own order is not among them. */
    public static List<Reordering> of(Ideal ideal, Cancellation cancellation) {
        Algebra algebra = ideal.algebra();
        boolean homogeneous = ideal.isHomogeneous();
        Set<Reordering> orders = new LinkedHashSet<>(List.of(Reordering.graded(algebra)));
        if (!homogeneous && algebra.letters() > 0) {
            // With these, each degree is exact, so a claim is decided even if the basis is infinite.
            Gradings.of(ideal, cancellation)
                    .ifPresent(weights -> orders.add(new Reordering(
                            algebra,
                            IntStream.range(0, weights.length).toArray(),
                            letter -> weights[letter],
                            letter -> 0)));
        }
        new PromisingOrders(algebra).addRearrangements(orders, homogeneous, cancellation);
        return orders.stream()
                .filter(order -> !order.changesNothing())
                .limit(MOST)
                .toList();
    }

    private void addRearrangements(Set<Reordering> orders, boolean homogeneous, Cancellation cancellation) {
        List<List<Integer>> reversed = new ArrayList<>(variables);
        Collections.reverse(reversed);
        orders.add(arranged(reversed, variable -> 1, variable -> 0));
        // A block for each variable suits groups and algebras that are built as a tower of extensions.
        orders.add(arranged(reversed, variable -> 1, variable -> variable));
        orders.add(arranged(variables, variable -> 1, variable -> variable));
        Random random = new Random(0);
        int top = variables.size() - 1;
        for (int turn = 0; turn < MOST && top > 0; turn++) {
            cancellation.poll();
            List<List<Integer>> shuffled = new ArrayList<>(variables);
            Collections.shuffle(shuffled, random);
            // Other weights would cost a homogeneous ideal its exact degrees.
            int weight = homogeneous || turn % 3 != 0 ? 1 : HEAVY;
            int block = turn % 3 == 2 ? 1 : 0;
            orders.add(arranged(
                    shuffled, variable -> variable == top ? weight : 1, variable -> variable == top ? block : 0));
        }
    }

    /** The functions take a place in the list, and give a factor for that variable's weight, and its block. */
    private Reordering arranged(List<List<Integer>> ascending, IntUnaryOperator factor, IntUnaryOperator block) {
        int[] places = new int[algebra.letters()];
        for (int place = 0; place < ascending.size(); place++) {
            for (int letter : ascending.get(place)) {
                places[letter] = place;
            }
        }
        return new Reordering(
                algebra,
                ascending.stream()
                        .flatMap(List::stream)
                        .mapToInt(letter -> letter)
                        .toArray(),
                letter -> algebra.order().weight(letter) * factor.applyAsInt(places[letter]),
                letter -> block.applyAsInt(places[letter]));
    }
}
