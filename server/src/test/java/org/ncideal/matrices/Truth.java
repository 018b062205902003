package org.ncideal.matrices;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Evaluates the text of a claim at explicit matrices, by the usual meaning of its words. It shares no code with the product. */
final class Truth {
    private static final Pattern TOKEN = Pattern.compile("<=>|=>|<=|\\^\\+|\\^-1|\\^\\d|\\w+|\\S");

    private final Deque<String> tokens;
    private final Map<String, Dense> values;

    /** Writing an inverse assumes that it exists. */
    private boolean inversesExist = true;

    enum Outcome {
        HOLDS,
        FAILS,
        /** Something that it assumes is false. */
        VACUOUS
    }

    private Truth(String claim, Map<String, Dense> values) {
        this.tokens = TOKEN.matcher(claim + " ;")
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.values = values;
    }

    static Outcome of(String claim, Map<String, Dense> values) {
        Truth truth = new Truth(claim, values);
        boolean left = truth.statements();
        String arrow = truth.tokens.pop();
        boolean right = arrow.equals(";") ? left : truth.statements();
        if (!truth.inversesExist || (arrow.equals("=>") && !left) || (arrow.equals("<=>") && !left && !right)) {
            return Outcome.VACUOUS;
        }
        return left && right ? Outcome.HOLDS : Outcome.FAILS;
    }

    private boolean take(String token) {
        return tokens.element().equals(token) && tokens.remove(token);
    }

    private boolean statements() {
        boolean all = statement();
        while (take(",")) {
            all &= statement();
        }
        return all;
    }

    private boolean statement() {
        String word = tokens.element();
        if (word.equals("range") || word.equals("kernel")) {
            Dense small = subspace();
            boolean equal = tokens.pop().equals("=");
            Dense large = subspace();
            return equal ? small.equals(large) : large.times(small).equals(small);
        } else if (word.length() < 4) {
            Object left = sum();
            assertThat(take("=")).isTrue();
            Object difference = plus(left, times(Dense.Fraction.of("-1"), sum()));
            return difference instanceof Dense matrix ? matrix.isZero() : difference.equals(Dense.Fraction.ZERO);
        }
        tokens.pop();
        Dense p = (Dense) atom();
        return switch (word) {
            case "hermitian" -> p.equals(p.transposed());
            case "normal" -> p.times(p.transposed()).equals(p.transposed().times(p));
            case "idempotent" -> p.times(p).equals(p);
            case "projection" -> p.equals(p.ontoRange());
            case "unitary" -> isInvertible(p) && p.pseudoInverse().equals(p.transposed());
            case "positive" -> p.isPositive();
            case "injective" -> p.ontoKernel().isZero();
            case "surjective" -> p.transposed().ontoKernel().isZero();
            case "invertible" -> isInvertible(p);
            default -> throw new AssertionError(word);
        };
    }

    private static boolean isInvertible(Dense p) {
        return p.rows() == p.columns() && p.ontoKernel().isZero();
    }

    /** As the orthogonal projection onto it. */
    private Dense subspace() {
        boolean range = tokens.pop().equals("range");
        Dense map = (Dense) atom();
        return range ? map.ontoRange() : map.ontoKernel();
    }

    /** A value is a matrix or a scalar. */
    private Object sum() {
        Object sum = take("-") ? times(Dense.Fraction.of("-1"), product()) : product();
        while (tokens.element().matches("[+-]")) {
            sum = plus(sum, times(Dense.Fraction.of(tokens.pop() + "1"), product()));
        }
        return sum;
    }

    private Object product() {
        Object product = marked();
        while (take("*")) {
            product = times(product, marked());
        }
        return product;
    }

    private Object marked() {
        Object value = atom();
        while (tokens.element().matches("'|\\^.+")) {
            String mark = tokens.pop();
            Dense base = (Dense) value;
            inversesExist &= !mark.equals("^-1") || isInvertible(base);
            value = switch (mark) {
                case "'" -> base.transposed();
                case "^+", "^-1" -> base.pseudoInverse();
                default ->
                    Collections.nCopies(mark.charAt(1) - '0', base).stream()
                            .reduce(Dense::times)
                            .orElseThrow();
            };
        }
        return value;
    }

    private Object atom() {
        String token = tokens.pop();
        if (!token.equals("(")) {
            return token.matches("\\d+") ? Dense.Fraction.of(token) : requireNonNull(values.get(token), token);
        }
        Object inner = sum();
        assertThat(take(")")).isTrue();
        return inner;
    }

    private static Object plus(Object a, Object b) {
        if (a instanceof Dense matrix) {
            return matrix.plus(
                    b instanceof Dense other
                            ? other
                            : Dense.scalar((Dense.Fraction) b, matrix.rows(), matrix.columns()));
        }
        return b instanceof Dense ? plus(b, a) : ((Dense.Fraction) a).plus((Dense.Fraction) b);
    }

    private static Object times(Object a, Object b) {
        if (a instanceof Dense matrix) {
            return b instanceof Dense other ? matrix.times(other) : matrix.times((Dense.Fraction) b);
        }
        return b instanceof Dense ? times(b, a) : ((Dense.Fraction) a).times((Dense.Fraction) b);
    }
}
