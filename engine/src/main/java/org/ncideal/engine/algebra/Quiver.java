package org.ncideal.engine.algebra;

import java.util.Arrays;
import java.util.List;

/**
 * The vertices of a path algebra, and the ends of each letter, which is an arrow. {@code a*b} is a and then b. A product
 * that does not compose is 0.
 *
 * <p>A polynomial is <em>uniform</em> if all its paths have the same start and the same end. The generators of an ideal
 * must be. Then every overlap of leading paths is a path, and so is every word that a reduction makes, so the algorithms
 * for the free algebra never see a product that is 0.
 */
public record Quiver(List<String> vertices, List<Integer> sources, List<Integer> targets) {
    /** The name of a vertex's idempotent. */
    public static String idempotent(String vertex) {
        return "e_" + vertex;
    }

    /** The vertex that a path has reached after so many arrows; {@link Word#ANYWHERE} for the word 1. */
    public int vertexAt(Word path, int position) {
        return path.isEmpty()
                ? path.vertex()
                : position == 0 ? sources.get(path.letter(0)) : targets.get(path.letter(position - 1));
    }

    public int source(Word path) {
        return vertexAt(path, 0);
    }

    public int target(Word path) {
        return vertexAt(path, path.length());
    }

    /** Whether the product of the words is a path, and not 0. */
    public boolean composes(Word... factors) {
        int reached = Word.ANYWHERE;
        for (Word factor : factors) {
            if (factor.equals(Word.EMPTY)) {
                continue;
            } else if (reached != Word.ANYWHERE && reached != source(factor)) {
                return false;
            }
            for (int i = 1; i < factor.length(); i++) {
                if (vertexAt(factor, i) != sources.get(factor.letter(i))) {
                    return false;
                }
            }
            reached = target(factor);
        }
        return true;
    }

    /** The same vertices, with these of the arrows in this order. */
    Quiver with(int[] arrows) {
        return new Quiver(
                vertices,
                Arrays.stream(arrows).mapToObj(sources::get).toList(),
                Arrays.stream(arrows).mapToObj(targets::get).toList());
    }
}
