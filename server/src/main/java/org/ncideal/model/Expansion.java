package org.ncideal.model;

import java.util.List;

/** An expression multiplied out, with the inverses that are written in it. {@link Scope#print} makes it readable. */
public final class Expansion {
    final Block block;
    final List<Assumption> assumptions;

    Expansion(Block block, List<Assumption> assumptions) {
        this.block = block;
        this.assumptions = assumptions;
    }

    boolean isScalar() {
        return block.isScalar();
    }
}
