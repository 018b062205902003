package org.ncideal.model;

import java.util.List;
import org.ncideal.grammar.Span;

/** What {@code using witness(...)} makes of a conclusion that something exists. */
public final class Fulfilment {
    private final Condition equations;
    private final List<Block> values;
    private final boolean root;
    private final Span place;

    Fulfilment(Condition equations, List<Block> values, boolean root, Span place) {
        this.equations = equations;
        this.values = values;
        this.root = root;
        this.place = place;
    }

    /** Those that the witnesses must satisfy. */
    public Condition equations() {
        return equations;
    }

    /** In a section that assumes the inverses in them. */
    public List<PolynomialMatrix> values(Section section) {
        return values.stream().map(section.alphabet()::of).toList();
    }

    /** Whether it is a z for {@code p = z'*z} that is not square. */
    public boolean needsSquareRoot() {
        return root;
    }

    /** In the file. */
    public Span place() {
        return place;
    }
}
