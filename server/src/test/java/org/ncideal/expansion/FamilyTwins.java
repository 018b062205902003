package org.ncideal.expansion;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.RandomText;

/** Files with a constant, subscripts and families, and the same with every member written out. */
final class FamilyTwins {
    /** The values of the constant n and of the indices. */
    private record Place(Map<String, Integer> values) {
        int of(String name) {
            return requireNonNull(values.get(name));
        }

        Place with(String name, int value) {
            Map<String, Integer> more = new HashMap<>(values);
            more.put(name, value);
            return new Place(more);
        }
    }

    /** Text, and what it comes to at each place. */
    private record Template<T>(String text, Function<Place, T> value) {
        T at(Place place) {
            return value.apply(place);
        }
    }

    private static final Map<String, BiPredicate<Integer, Integer>> COMPARISONS = Map.of(
            "=", Integer::equals,
            "!=", (a, b) -> !a.equals(b),
            "<", (a, b) -> a < b,
            "<=", (a, b) -> a <= b,
            ">", (a, b) -> a > b,
            ">=", (a, b) -> a >= b);

    private final Random random;
    private final int n;
    private final Place top;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder expanded = new StringBuilder();
    private boolean abbreviated;

    private FamilyTwins(Random random) {
        this.random = random;
        this.n = 2 + random.nextInt(2);
        this.top = new Place(Map.of("n", n));
    }

    /** If it is set, the file gives the constant another value than the one that counts. */
    static Twin of(Random random, boolean set) {
        return new FamilyTwins(random).twin(set);
    }

    private Twin twin(boolean set) {
        text.append("constant n = " + (set ? "5" : pick("" + n, "2^3 - " + (8 - n), (n + 7) + " mod 7")) + "\n");
        header();
        Template<List<Place>> first = family();
        Template<String> labelled = equation(first);
        Template<List<Place>> second = family();
        Template<String> other = equation(second);
        text.append("ideal {\n  b: " + labelled.text + first.text + pick("\n  ", ", ", ",\n  ") + other.text
                + second.text + "\n}\n");
        expanded.append(
                "ideal I {\n" + lines("", labelled, first) + lines("", other, second) + "}\nideal extends I { }\n");

        int cited = 1 + random.nextInt(first.at(top).size());
        String member = "claim " + labelled.at(first.at(top).get(cited - 1));
        text.append(member.replaceAll("u_(\\d)_(\\d)", "u_{$1,$2}") + " using b." + cited + "\n");
        List<List<String>> questions = new ArrayList<>(List.of(List.of(expanded + member + " using @" + cited)));
        // The equation of an entry holds for its own family, and only by chance for another.
        questions.add(question("claim ", other, random.nextBoolean() ? second : family(indices(second))));
        Template<List<Place>> third = family();
        questions.add(question("claim ", equation(third), third));
        questions.add(question("reduce ", polynomial(indices(third), 1), third));
        questions.add(withInverse(family(List.of("i"))));
        return new Twin(text.toString(), set ? Map.of("n", n) : Map.of(), expanded.toString(), questions);
    }

    private void header() {
        List<String> names = new ArrayList<>();
        IntStream.rangeClosed(1, n).forEach(i -> names.add("s_" + i));
        names.addAll(pairs());
        String maps = random.nextInt(3) == 0 ? "maps " + String.join(", ", names) + ": U -> U\n" : "";
        text.append("variables " + pick("s_1..s_n", "s_1..s_{n}", "s_i for i in 1..n", "s_{i+1} for i in 0..n-1")
                + pick(", u_{i,j} for i, j in 1..n if i < j", ", u_{i,j} for i in 1..n, j in i+1..n") + "\ndegree 4\n"
                + (maps.isEmpty() ? "" : "maps s_1..s_n: U -> U\nmaps u_{i,j}: U -> U for i, j in 1..n if i < j\n"));
        expanded.append("variables " + String.join(", ", names) + "\ndegree 4\n" + maps);
        Template<String> value = polynomial(List.of("i"), 0);
        text.append("let m_i = " + value.text + " for i in 1..n\n");
        IntStream.rangeClosed(1, n)
                .forEach(i -> expanded.append("let m_" + i + " = " + value.at(top.with("i", i)) + "\n"));
        abbreviated = true;
    }

    private List<String> pairs() {
        return n == 2 ? List.of("u_1_2") : List.of("u_1_2", "u_1_3", "u_2_3");
    }

    private List<String> question(String keyword, Template<String> body, Template<List<Place>> family) {
        text.append(keyword + body.text + family.text + "\n");
        return List.of(expanded + lines(keyword, body, family));
    }

    /** Each member assumes only its own inverse, so each has a file of its own. */
    private List<String> withInverse(Template<List<Place>> family) {
        Template<String> letter = letter(List.of("i"));
        Template<String> rest = polynomial(List.of("i"), 0);
        text.append("reduce " + letter.text + "^-1*" + rest.text + family.text + "\n");
        return family.at(top).stream()
                .map(place -> expanded.toString()
                                .replaceAll("(?m)^((variables|maps) .*" + letter.at(place) + ")", "$1, h")
                                .replace("I { }", "I { inverse(" + letter.at(place) + ", h) }")
                        + "reduce h*" + rest.at(place))
                .toList();
    }

    private String lines(String start, Template<String> body, Template<List<Place>> family) {
        return family.at(top).stream()
                .map(place -> start + body.at(place) + "\n")
                .collect(joining());
    }

    private List<String> indices(Template<List<Place>> family) {
        return family.at(top).get(0).values.containsKey("j") ? List.of("i", "j") : List.of("i");
    }

    private Template<List<Place>> family() {
        return family(random.nextBoolean() ? List.of("i") : List.of("i", "j"));
    }

    /** It has members. Each index lies in 1..n. */
    private Template<List<Place>> family(List<String> indices) {
        Template<List<Place>> family = over(indices, List.of());
        return family.at(top).isEmpty() ? family(indices) : family;
    }

    private Template<List<Place>> over(List<String> indices, List<String> outer) {
        Template<List<Place>> family = new Template<>("", List::of);
        List<String> known = new ArrayList<>(outer);
        for (String index : indices) {
            Template<List<Place>> before = family;
            Template<Integer> from = random.nextInt(3) == 0 ? subscript(known) : number(1);
            Template<Integer> to = random.nextInt(3) == 0 ? subscript(known) : name("n");
            family = new Template<>(
                    before.text + (before.text.isEmpty() ? " for " : ", ") + index + " in " + from.text + ".."
                            + to.text,
                    start -> before.at(start).stream()
                            .flatMap(place -> IntStream.rangeClosed(from.at(place), to.at(place))
                                    .mapToObj(value -> place.with(index, value)))
                            .toList());
            known.add(index);
        }
        for (int i = 0, conditions = random.nextInt(5) / 2; i < conditions; i++) {
            Template<List<Place>> before = family;
            Template<Integer> left = name(indices.get(indices.size() - 1));
            Template<Integer> right = integer(known);
            String sign = pick("=", "!=", "<", "<=", ">", ">=");
            BiPredicate<Integer, Integer> holds = requireNonNull(COMPARISONS.get(sign));
            family = new Template<>(
                    before.text + (i == 0 ? " if " : ", ") + left.text + " " + sign + " " + right.text,
                    start -> before.at(start).stream()
                            .filter(place -> holds.test(left.at(place), right.at(place)))
                            .toList());
        }
        return family;
    }

    private Template<String> equation(Template<List<Place>> family) {
        return join(
                join(letter(indices(family)), "*", factor(indices(family), 1)), " = ", polynomial(indices(family), 0));
    }

    private Template<String> polynomial(List<String> indices, int depth) {
        Template<String> term = join(factor(indices, depth), "*", letter(indices));
        return random.nextInt(3) == 0 ? join(term, pick(" + ", " - "), factor(indices, depth)) : term;
    }

    private Template<String> factor(List<String> indices, int depth) {
        Template<Integer> one = subscript(indices);
        Template<Integer> other = integer(indices);
        return switch (random.nextInt(depth > 0 ? 11 : 8)) {
            case 0 -> new Template<>("(" + other.text + ")", place -> "(" + other.at(place) + ")");
            case 1 ->
                new Template<>(
                        "delta(" + one.text + ", " + other.text + ")",
                        place -> one.at(place).equals(other.at(place)) ? "1" : "0");
            case 2 -> {
                Template<String> base = letter(indices);
                yield new Template<>(
                        base.text + "^{" + one.text + " - 1}", place -> base.at(place) + "^" + (one.at(place) - 1));
            }
            case 3 -> abbreviated ? subscripted("m", one) : letter(indices);
            case 4 -> new Template<>("u_{1, n}", place -> "u_1_" + n);
            case 8 ->
                new Template<>(
                        "sum(u_{k,l} for k, l in 1..n if k < l)", place -> "(" + String.join(" + ", pairs()) + ")");
            case 9, 10 -> comprehension(indices);
            default -> letter(indices);
        };
    }

    private Template<String> comprehension(List<String> outer) {
        Template<List<Place>> family = over(List.of("k"), outer);
        Template<String> body =
                letter(Stream.concat(outer.stream(), Stream.of("k", "k")).toList());
        boolean sum = random.nextBoolean();
        return new Template<>(
                (sum ? "sum(" : "prod(") + body.text + family.text + ")",
                place -> family.at(place).stream()
                        .map(member -> (sum ? " + " : "*") + body.at(member))
                        .collect(joining("", sum ? "(0" : "(1", ")")));
    }

    private Template<String> letter(List<String> indices) {
        return subscripted("s", subscript(indices));
    }

    private Template<String> subscripted(String stem, Template<Integer> index) {
        boolean bare = index.text.length() == 1 && random.nextInt(4) > 0;
        return new Template<>(
                stem + (bare ? "_" + index.text : "_{" + index.text + "}"), place -> stem + "_" + index.at(place));
    }

    /** It lies in 1..n. */
    private Template<Integer> subscript(List<String> indices) {
        Template<Integer> any = integer(indices);
        Template<Integer> plain = atom(indices);
        return switch (random.nextInt(5)) {
            case 0 -> new Template<>("(" + any.text + ") mod n + 1", place -> Math.floorMod(any.at(place), n) + 1);
            case 1 -> new Template<>("n + 1 - " + plain.text, place -> n + 1 - plain.at(place));
            default -> plain;
        };
    }

    private Template<Integer> integer(List<String> indices) {
        Template<Integer> a = atom(indices);
        Template<Integer> b = atom(indices);
        String sign = pick("", " + ", " - ", "*", "^", " mod ");
        IntBinaryOperator operation = switch (sign) {
            case " + " -> Integer::sum;
            case " - " -> (x, y) -> x - y;
            case "*" -> (x, y) -> x * y;
            case "^" -> (x, y) -> (int) Math.pow(x, y);
            default -> Math::floorMod;
        };
        return sign.isEmpty()
                ? a
                : new Template<>(a.text + sign + b.text, place -> operation.applyAsInt(a.at(place), b.at(place)));
    }

    private Template<Integer> atom(List<String> indices) {
        return !indices.isEmpty() && random.nextInt(4) > 0
                ? name(indices.get(random.nextInt(indices.size())))
                : random.nextBoolean() ? name("n") : number(1 + random.nextInt(2));
    }

    private static Template<Integer> name(String name) {
        return new Template<>(name, place -> place.of(name));
    }

    private static Template<Integer> number(int value) {
        return new Template<>("" + value, place -> value);
    }

    private static Template<String> join(Template<String> left, String sign, Template<String> right) {
        return new Template<>(left.text + sign + right.text, place -> left.at(place) + sign + right.at(place));
    }

    private String pick(String... choices) {
        return RandomText.pick(random, choices);
    }
}
