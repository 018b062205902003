package org.ncideal.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.RandomText;

/**
 * A claim about two matrices.
 *
 * @param typed whether A maps U to V and B maps V to U. Otherwise both are square, on the space n.
 */
record RandomStatement(boolean typed, String claim) {
    /** Each rule has one at least. */
    static final List<RandomStatement> THEOREMS = Stream.concat(
                    Stream.of(
                                    "A'*A*B = 0 => A*B = 0",
                                    "normal(A), A*B = B*A => A'*B = B*A'",
                                    "normal(A), A^3 = 0 => A = 0",
                                    "positive(A), positive(B), A + B = 0 => A = 0",
                                    "projection(A), projection(B), idempotent(A*B) => A*B = B*A",
                                    "A'*B = 0, A*B' = 0 => (A + B)^+ = A^+ + B^+",
                                    "positive(A'*A - A*A') => normal(A)",
                                    "A + B = A*B => A*B = B*A",
                                    "injective(A), surjective(B) => invertible(A*B)",
                                    "hermitian(A), hermitian(B) => positive(A^2 + B^2)",
                                    "range(A) <= range(A') => A*A^+ = A^+*A")
                            .map(claim -> new RandomStatement(false, claim)),
                    Stream.of(
                                    "injective(A), surjective(A), B*A = 1 => A*B = 1",
                                    "A*B = 1, A'*A = 0 => B = 0",
                                    "injective(A) => invertible(A'*A)",
                                    "kernel(A'*A) <= kernel(A)",
                                    "B = A', B*A = 1 => projection(A*B)",
                                    "invertible(1 - A*B) => invertible(1 - B*A)")
                            .map(claim -> new RandomStatement(true, claim)))
            .toList();

    String worksheet() {
        return "matrices A, B\n" + (typed ? "maps A: U -> V\nmaps B: V -> U\n" : "") + "claim " + claim + "\n";
    }

    /** The space of a matrix's rows. That of its columns is that of the other's rows. */
    String rowsOf(String matrix) {
        return !typed ? "n" : matrix.equals("A") ? "V" : "U";
    }

    /** Without one hypothesis, or without one prime. Some are no longer well typed. */
    List<RandomStatement> mutants() {
        List<String> claims = new ArrayList<>();
        String[] sides = claim.split(" => ", -1);
        List<String> hypotheses = sides.length == 1 ? List.of() : List.of(sides[0].split(", "));
        for (String dropped : hypotheses) {
            String rest =
                    hypotheses.stream().filter(other -> !other.equals(dropped)).collect(Collectors.joining(", "));
            claims.add((rest.isEmpty() ? "" : rest + " => ") + sides[1]);
        }
        for (int at = claim.indexOf('\''); at >= 0; at = claim.indexOf('\'', at + 1)) {
            claims.add(claim.substring(0, at) + claim.substring(at + 1));
        }
        return claims.stream().map(mutant -> new RandomStatement(typed, mutant)).toList();
    }

    static RandomStatement of(Random random) {
        Writer writer = new Writer(random, random.nextBoolean());
        String hypotheses =
                Stream.generate(writer::statement).limit(1L + random.nextInt(2)).collect(Collectors.joining(", "));
        return new RandomStatement(
                writer.typed, hypotheses + (random.nextInt(8) == 0 ? " <=> " : " => ") + writer.statement());
    }

    /** The spaces are true for V and false for U. Each letter goes from one to the other. */
    private record Writer(Random random, boolean typed) {
        String word(boolean rows, boolean columns) {
            int length = rows == columns ? 2 : random.nextInt(4) == 0 ? 3 : 1;
            StringJoiner word = new StringJoiner("*");
            for (int at = 0; at < (typed ? length : 1 + (length + random.nextInt(2)) % 2); at++) {
                boolean toV = typed ? rows == (at % 2 == 0) : random.nextBoolean();
                word.add(
                        toV
                                ? RandomText.pick(random, "A", "A", "A", "B'", "B^+")
                                : RandomText.pick(random, "B", "A'", "A'", "A^+"));
            }
            return word.toString();
        }

        String map(boolean rows, boolean columns) {
            String first = word(rows, columns);
            return switch (random.nextInt(6)) {
                case 0 -> first + RandomText.pick(random, " + ", " - ") + word(rows, columns);
                case 1 -> rows == columns || !typed ? RandomText.pick(random, "1 + ", "1 - ") + first : first;
                default -> first;
            };
        }

        String statement() {
            boolean rows = random.nextBoolean();
            boolean columns = random.nextBoolean();
            return switch (random.nextInt(8)) {
                case 0, 1 ->
                    RandomText.pick(random, "hermitian", "normal", "idempotent", "projection", "positive") + "("
                            + map(rows, rows) + ")";
                case 2 ->
                    RandomText.pick(random, "injective", "surjective", "invertible", "unitary") + "("
                            + map(rows, columns) + ")";
                case 3 ->
                    RandomText.pick(random, "range(", "kernel(") + word(rows, rows) + ") <= "
                            + RandomText.pick(random, "range(", "kernel(") + word(rows, rows) + ")";
                case 4 -> map(rows, rows) + RandomText.pick(random, " = 0", " = 1");
                default -> map(rows, columns) + " = " + map(rows, columns);
            };
        }
    }
}
