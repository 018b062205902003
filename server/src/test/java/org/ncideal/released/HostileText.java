package org.ncideal.released;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ncideal.RandomText;

/**
 * Seeded files in the released language that look like the syntax added since. The body is written first, with any words.
 * The header then gives each word an old meaning: a variable, a parameter, an abbreviation, or a product of letters.
 * Not all files are legal; the released jar says which are.
 */
public final class HostileText {
    private static final String[] FUNCTIONS =
            ("inv inv pinv pinv inverse block sum prod delta range kernel normal hermitian"
                            + " unitary positive idempotent projection invertible injective surjective commute linv rinv factor ldiv"
                            + " rdiv lift colift sqrt witness squares trace onesided")
                    .split(" ", -1);
    private static final String[] WORDS =
            "for in if mod where exists group constant matrices quiver left right ties centre center betti relations T H _ x_ x_i s_1 i n e_1"
                    .split(" ", -1);

    /** Each $ stands for a factor. */
    private static final String[] PHRASES = {
        "$ for i in $",
        "for i in $",
        "$ for i in 1.5 if $",
        "sum($ for i in $)",
        "prod(x_i for i in n)",
        "5 mod 2",
        "$ mod $",
        "($ mod 2)",
        "if $",
        "where $",
        "exists $",
        "group $",
        "ties right",
        "centre $",
        "betti 2",
        "relations $",
        "quiver $",
        "left $",
        "$ in $",
        "constant n",
        "constant $",
        "inv($).5",
        "pinv($).3",
        "($)_",
        "[$, $]_ $",
        "x_ ($)",
        "$**T",
        "$ H",
        "x_i^{2}",
        "s_1^(2)"
    };

    /** These have a comma or a relation, so they are not factors. */
    private static final String[] ENTRIES = {
        "range($) = kernel($)",
        "range($) = range($)",
        "kernel($) -> kernel($)",
        "$ for i, j in $",
        "$ for i in $, j in $ if i = j",
        "constant n = 4",
        "group $, $",
        "where i^2 = -1",
        "exists x, y: $"
    };

    private static final String[] COMMENTS = {
        " # 1..n", " // for i in 1..3", " # {", " # }", " # a; b", "#..", " # [x; y]", " # x_{1}, (", " # =>"
    };
    private static final String[] INSERTED =
            "{ } { } ( ) [ ] , ; : .. . _ ^ * ** + - = -> ' .5 1 0 @1 # \n \n for in if using group x T".split(" ", -1);
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}_][\\p{L}_0-9]*|\\d+|(?s:.)");
    private static final Pattern PLACE = Pattern.compile("\\$|[a-zA-Z][\\w]*|_");

    private final Random random;
    private final boolean involution;
    private final Set<String> words = new LinkedHashSet<>(List.of("x"));
    private final Set<String> variables = new LinkedHashSet<>(List.of("x"));
    private final Set<String> parameters = new LinkedHashSet<>();
    private final List<String> labels = new ArrayList<>();
    private final List<String> ideals = new ArrayList<>();

    private HostileText(Random random) {
        this.random = random;
        this.involution = oneIn(3);
    }

    public static String of(long seed) {
        // Neighbouring seeds give nearly the same first number.
        return new HostileText(new Random(new Random(seed).nextLong() * 31 + seed)).file();
    }

    private String file() {
        String body = some(2, this::section, () -> "\n");
        String text = header() + body + pick("", "\n");
        for (int mutations = oneIn(2) ? 0 : 1 + random.nextInt(2); mutations > 0; mutations--) {
            text = mutate(text);
        }
        return text.replace("\n", pick("\n", "\n", "\n", "\n", "\r\n", "\r"));
    }

    private String mutate(String text) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        int at = random.nextInt(tokens.size());
        switch (random.nextInt(5)) {
            case 0 -> tokens.remove(at);
            case 1 -> tokens.add(at, tokens.get(random.nextInt(tokens.size())));
            case 2 -> tokens.add(at, pick("\n", " ", "\u200B", "\u00A0", pick(COMMENTS) + "\n"));
            default -> tokens.add(at, pick(INSERTED) + pick("", " "));
        }
        return String.join("", tokens);
    }

    private String header() {
        StringBuilder lets = new StringBuilder();
        for (String word : words) {
            switch (variables.contains(word) || parameters.contains(word) ? -1 : random.nextInt(7)) {
                case -1 -> {}
                case 0 -> parameters.add(word);
                case 1 -> lets.append("let " + word + " = " + pick("x", "2", "x + 1") + end());
                case 2, 3 -> variables.addAll(word.matches("[a-zA-Z]+") ? List.of(word.split("")) : List.of(word));
                default -> variables.add(word);
            }
        }
        variables.removeAll(parameters);
        List<String> listed = new ArrayList<>(variables);
        Collections.shuffle(listed, random);
        List<String> lines = new ArrayList<>();
        String[] signs = oneIn(4) ? new String[] {" > ", ">", " >> "} : new String[] {", ", ",", " < ", ",\n", " << "};
        lines.add("variables "
                + listed.stream().reduce((a, b) -> a + pick(signs) + b).orElse("x"));
        if (!parameters.isEmpty() || oneIn(5)) {
            lines.add("field " + pick("QQ", "Q", "GF(7)")
                    + (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")"));
        }
        if (involution) {
            lines.add("involution");
        }
        if (oneIn(6)) {
            String space = name();
            lines.add("maps " + String.join(pick(", ", ",\n"), listed) + ": " + space + " -> "
                    + (oneIn(6) ? name() : space));
        }
        if (oneIn(6) && !listed.isEmpty()) {
            lines.add("weights " + listed.get(0) + pick(" = 2", "=3"));
        }
        if (oneIn(6)) {
            lines.add(pick("degree 4", "degree 0", "signatures dpot", "DEGREE 07"));
        }
        Collections.shuffle(lines, random);
        return lines.stream().map(line -> line + end()).collect(joining()) + lets;
    }

    private String section() {
        String head = "ideal";
        labels.clear();
        if (oneIn(2)) {
            String name = oneIn(3) ? pick("I_", "J_", "_") : name();
            head += " " + name + (ideals.isEmpty() ? "" : " extends " + ideals.get(0));
            ideals.add(name);
        }
        String block = block(this::generator);
        return head + block + (oneIn(4) ? "" : pick("\n", "\n", "; ", " ") + some(2, this::question, this::end));
    }

    private String block(Supplier<String> entry) {
        return pick(" {", "{", " { ", " {\n", "\n{") + entries(entry) + pick("}", " }", "\n}", ",\n}");
    }

    private String entries(Supplier<String> entry) {
        return some(
                3,
                () -> oneIn(8) ? list(entry) : entry.get(),
                () -> pick(", ", ",", "\n", "\n", ",\n", "; ", pick(COMMENTS) + "\n"));
    }

    /** With text after it, it looks like an anticommutator. */
    private String list(Supplier<String> entry) {
        String list = "{" + entries(entry) + "}";
        return oneIn(2) ? list : list + pick("", " ", " - ", "+", "\n") + (oneIn(5) ? list(entry) : entry.get());
    }

    private String generator() {
        String label = oneIn(4) ? name() : "";
        boolean shorthand = oneIn(8);
        if (!label.isEmpty()) {
            labels.add(label + (shorthand ? ".1" : ""));
        }
        return (label.isEmpty() ? "" : label + ": ")
                + (shorthand
                        ? anyCase(pick("inverse", "commute", involution ? "pinv" : "inverse")) + "(" + sum(1) + ", "
                                + factor(1) + ")"
                        : oneIn(4) ? fill(pick(ENTRIES), 0) : oneIn(20) ? "_[1]=" + sum(1) : equation());
    }

    private String question() {
        return switch (random.nextInt(9)) {
            case 0 -> "reduce " + sum(1);
            case 1 -> "let " + pick("p", name()) + " = " + sum(1);
            case 2 -> "express " + sum(1) + pick(" using ", "\nusing ") + some(2, this::letters, () -> ", ");
            case 3 -> "basis" + pick("", " degree 3") + block(this::equation);
            case 4 -> "syzygies" + block(this::certificate);
            default -> claim();
        };
    }

    private String claim() {
        String label = oneIn(4) ? name() : "";
        String claim = "claim " + (label.isEmpty() ? "" : label + ": ")
                + (oneIn(6) ? fill(pick(ENTRIES), 0) : oneIn(6) ? sum(1) + pick(" != ", "≠") + sum(0) : equation())
                + (oneIn(2) ? pick(" using ", "\n  using ", " using\n") + certificate() : "");
        if (!label.isEmpty()) {
            labels.add(label);
        }
        return claim;
    }

    /** Ranges put the two dots of a family on the line. */
    private String letters() {
        String letters = oneIn(2) ? pick("s_1..s_3", "y1..y2") : oneIn(2) ? "x" : name();
        variables.add(letters);
        return letters + (involution && oneIn(3) ? "'" : "");
    }

    private String certificate() {
        return some(2, this::citation, () -> pick(" + ", " - "));
    }

    private String citation() {
        String cited = labels.isEmpty() || oneIn(4) ? "@1" : labels.get(random.nextInt(labels.size()));
        return (oneIn(2) ? factor(1) + pick("*", " ") : "")
                + cited
                + (involution && oneIn(4) ? "'" : "")
                + (oneIn(2) ? "" : fill(pick("($)", "($).1", "($).2", " $", "*$", " i in $"), 0));
    }

    private String equation() {
        return sum(1) + (oneIn(3) ? pick(" = ", "=", " -> ", " == ", " =\n", "=-") + sum(0) : "");
    }

    private String sum(int depth) {
        return pick("", "", "", "", "", "-")
                + some(depth + 1, () -> product(depth), () -> pick(" + ", "-", " − ", " +\n"));
    }

    private String product(int depth) {
        return oneIn(3) ? factor(depth) + pick("*", " ", " ", " ** ", " *\n", "·") + factor(depth) : factor(depth);
    }

    private String factor(int depth) {
        String atom = switch (random.nextInt(depth > 0 ? 11 : 5)) {
            case 0, 1 -> "x";
            case 2, 3 -> use(name());
            case 4 -> oneIn(4) ? "(" + scalar() + ")" : pick("2", "(1/2)", "(0.5)", "(2^-1)", "(3⁻¹)", "(2^{-2})");
            case 5, 6, 7 -> use(anyCase(pick(FUNCTIONS))) + pick("(", "(", " (") + sum(depth - 1) + ")";
            case 8 -> fill(pick("[$, $]", "($ + $)", "[$,\n$]"), depth - 1);
            default -> fill(pick(PHRASES), depth - 1);
        };
        return atom
                + (oneIn(6)
                        ? pick("^2", "^{2}", "**2", "²", "^(2)", "^0", "^ {1}")
                        : involution && oneIn(6) ? "'" : "");
    }

    /** Only a scalar had a negative power. */
    private String scalar() {
        String parameter = name();
        parameters.add(parameter);
        return parameter + pick("^-1", "⁻¹", "^{-1}", "**-2", "^(-1)");
    }

    private String fill(String template, int depth) {
        return PLACE.matcher(template)
                .replaceAll(place -> place.group().equals("$") ? factor(depth) : use(anyCase(place.group())));
    }

    private String use(String word) {
        words.add(word);
        return word;
    }

    private String name() {
        return anyCase(pick(oneIn(3) ? FUNCTIONS : WORDS));
    }

    private String anyCase(String word) {
        int capitals = oneIn(10) ? (oneIn(2) ? 1 : word.length()) : 0;
        return word.substring(0, capitals).toUpperCase(Locale.ROOT) + word.substring(capitals);
    }

    private String end() {
        return pick("\n", "\n", "\n", "\n", "; ", pick(COMMENTS) + "\n");
    }

    private String some(int most, Supplier<String> item, Supplier<String> separator) {
        return Stream.generate(item)
                .limit(oneIn(2) ? 1 : 1L + random.nextInt(most))
                .reduce((a, b) -> a + separator.get() + b)
                .orElseThrow();
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    private String pick(String... choices) {
        return RandomText.pick(random, choices);
    }
}
