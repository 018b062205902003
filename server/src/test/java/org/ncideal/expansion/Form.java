package org.ncideal.expansion;

import java.util.Random;
import java.util.stream.Stream;

/** The kinds of random files that have a {@link Twin}. */
enum Form {
    STATEMENTS,
    FAMILIES,
    GROUPS,
    PLACED_ADJOINTS;

    /** Each is small enough to be answered at once. */
    Stream<Twin> twins(int count) {
        Random random = new Random(0);
        return Stream.generate(() -> twin(random)).limit(count);
    }

    private Twin twin(Random random) {
        return switch (this) {
            case STATEMENTS -> StatementTwins.of(random, 1);
            case FAMILIES -> FamilyTwins.of(random, false);
            case GROUPS -> GroupTwins.of(random);
            case PLACED_ADJOINTS -> AdjointTwins.of(random);
        };
    }
}
