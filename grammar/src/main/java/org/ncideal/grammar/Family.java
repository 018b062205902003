package org.ncideal.grammar;

import java.util.List;
import java.util.stream.Stream;

/** {@code for i, j in 1..n if i < j}. */
public record Family(List<Index> indices, List<Condition> conditions, Span span) {
    public record Index(Expr.Name name, Expr from, Expr to) {}

    /** A chain such as {@code i < j <= n}. */
    public record Condition(List<Expr> sides, List<Relation> relations) {}

    /** Its bounds and the sides of its conditions. */
    public List<Expr> expressions() {
        return Stream.concat(
                        indices.stream()
                                .flatMap(index -> Stream.of(index.from, index.to))
                                .distinct(),
                        conditions.stream().flatMap(condition -> condition.sides.stream()))
                .toList();
    }
}
