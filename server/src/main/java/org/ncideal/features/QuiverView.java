package org.ncideal.features;

import java.util.List;
import java.util.Optional;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Quiver;

/** A quiver, for the panel to draw. The names are plain text, and an arrow's ends count the vertices from 0. */
public record QuiverView(List<String> vertices, List<Edge> arrows) {
    /** A larger drawing cannot be read, and takes long to lay out. */
    private static final int MOST_ARROWS = 150;

    public record Edge(String name, int source, int target) {}

    static Optional<QuiverView> of(Algebra algebra) {
        Quiver quiver = algebra.order().quiver();
        if (quiver == null || algebra.variables().size() > MOST_ARROWS) {
            return Optional.empty();
        }
        return Optional.of(new QuiverView(
                quiver.vertices(),
                algebra.variables().stream()
                        .map(letter -> new Edge(
                                algebra.names().get(letter),
                                quiver.sources().get(letter),
                                quiver.targets().get(letter)))
                        .toList()));
    }
}
