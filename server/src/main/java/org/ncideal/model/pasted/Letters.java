package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ncideal.model.pasted.Declarations.Meaning;
import org.ncideal.model.pasted.Translator.Reading;
import org.ncideal.model.pasted.Translator.Seen;

/** Translates the letters and words of a formula, with their fonts and subscripts. */
final class Letters {
    private static final Map<String, String> SUBSPACES = Map.of(
            "range", "range", "ran", "range", "Ran", "range", "im", "range", "kernel", "kernel", "ker", "kernel", "Ker",
            "kernel", "null", "kernel");
    private static final Set<String> IDENTITIES = Set.of("I", "id", "Id");

    private final Translator formula;
    private final Declarations declarations;
    private final Names names;
    private final Reading reading;

    Letters(Translator formula, Declarations declarations, Names names, Reading reading) {
        this.formula = formula;
        this.declarations = declarations;
        this.names = names;
        this.reading = reading;
    }

    String subspace(String function) {
        formula.seen.add(Seen.SUBSPACE);
        return function + "("
                + (formula.cursor.take("(") ? formula.list(")", 1).get(0) : String.join("", formula.product())) + ")";
    }

    String inFont(String font) {
        List<String> content = formula.cursor.argument();
        String token = content.size() == 1 ? content.get(0) : "";
        if (Lexer.isNumber(token)) {
            return formula.number(token);
        } else if (!Names.spellings(token).isEmpty()) {
            return symbol(Names.spellings(token), font + token);
        } else if (font.equals("\\mathcal")
                && token.matches("[RN]")
                && formula.cursor.peek().equals("(")) {
            return subspace(token.equals("R") ? "range" : "kernel");
        }
        // Upright letters are one word, such as `tr`, and never a product.
        boolean upright = font.equals("\\operatorname") || font.equals("\\text") || font.endsWith("rm");
        boolean known = names.isDeclared(token) || SUBSPACES.containsKey(token) || IDENTITIES.contains(token);
        if (!Lexer.isWord(token) || (upright && !known && !isCall(token) && token.length() > 1)) {
            throw new Untranslatable("`"
                    + declarations
                            .excerpt(font + "{" + String.join(" ", content) + "}")
                            .replace('`', '\'') + "` has no translation here.");
        }
        return word(token, font);
    }

    private boolean isCall(String word) {
        return formula.cursor.peek().equals("(") && declarations.isFunction(word);
    }

    String word(String word, String font) {
        formula.cursor.subscriptFirst();
        boolean subscripted = formula.cursor.peek().equals("_");
        if (!subscripted && !names.isDeclared(word)) {
            if (SUBSPACES.containsKey(word) && (!font.isEmpty() || isCall(word))) {
                return subspace(SUBSPACES.getOrDefault(word, word));
            } else if (isCall(word) && !names.split(word).stream().allMatch(names::isDeclared)) {
                formula.cursor.expect("(");
                return word + "(" + String.join(", ", formula.list(")", Integer.MAX_VALUE)) + ")";
            } else if (reading == Reading.GROUP ? word.equals("e") : isIdentity(word, font)) {
                return "1";
            }
        }
        // In `ax_1` the subscript belongs to the last letter, unless the whole word has such members.
        List<String> parts = subscripted && isStem(word) ? List.of(word) : names.split(word);
        List<String> spelt = new ArrayList<>();
        for (String part : parts.subList(0, parts.size() - 1)) {
            spelt.add(use(names.choose(List.of(part)), font));
        }
        spelt.add(symbol(List.of(parts.get(parts.size() - 1)), font));
        return String.join("*", spelt);
    }

    private static boolean isIdentity(String word, String font) {
        return word.equals("I") || (!font.isEmpty() && IDENTITIES.contains(word));
    }

    private boolean isStem(String word) {
        return declarations.indices(word + "_") > 0 || names.isDeclared(word + "_" + formula.cursor.peek(1));
    }

    /** A letter that can be spelt in these ways, with its subscript if it has one. */
    String symbol(List<String> stems, String look) {
        formula.cursor.subscriptFirst();
        if (!formula.cursor.take("_")) {
            return use(names.choose(stems), look);
        }
        boolean whole = names.isDeclared(stems.get(0) + "_" + formula.cursor.peek());
        List<String> subscript = whole ? List.of(formula.cursor.next()) : formula.cursor.script();
        String written = String.join("", subscript);
        List<String> spellings = written.matches("[\\p{L}0-9,]++") ? Names.subscripted(stems, written) : List.of();
        boolean numeric = written.matches("[0-9]++(?:,[0-9]++){0,9}");
        if (names.declaredAmong(spellings).isPresent() && !names.locals.containsKey(written)) {
            return use(names.choose(spellings), look);
        }
        String stem = stems.stream()
                .filter(spelling -> declarations.indices(spelling + "_") > 0)
                .findFirst()
                .orElse("");
        if (stem.isEmpty() && stems.get(0).equals("δ") && !(numeric && written.length() == 1)) {
            return "delta(" + String.join(", ", indices(subscript, 2)) + ")";
        } else if (numeric) {
            return use(names.choose(spellings), look);
        } else if (stem.isEmpty()) {
            throw new Untranslatable("No family `" + declarations.excerpt(stems.get(0))
                    + "_` is declared, so its subscript must be a number.");
        }
        formula.operators++;
        formula.nonIntegers++;
        names.requireOneLook(stem + "_", look);
        String indices = String.join(",", indices(subscript, declarations.indices(stem + "_")));
        return stem + (indices.length() == 1 ? "_" + indices : "_{" + indices + "}");
    }

    /** So many indices, which a paper may write without commas. */
    private List<String> indices(List<String> subscript, int count) {
        List<List<String>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (String token : subscript) {
            if (token.equals(",")) {
                parts.add(new ArrayList<>());
            } else {
                parts.get(parts.size() - 1).add(token);
            }
        }
        String written = String.join("", subscript);
        if (count > 1
                && written.length() == count
                && Translator.SIMPLE.matcher(written).matches()) {
            parts = written.chars()
                    .mapToObj(c -> List.of(Character.toString(c)))
                    .toList();
        }
        // With one index, `ij` would be read as a product.
        if (parts.size() != count
                || (count == 1 && written.matches("\\p{L}[\\p{L}0-9]++") && !names.isDeclared(written))) {
            throw new Untranslatable(
                    "The subscript `" + declarations.excerpt(written).replace('`', '\'') + "` should have "
                            + (count == 1 ? "one index." : count + " indices."));
        }
        return parts.stream()
                .map(formula::integer)
                .map(index -> index.replace(" ", ""))
                .toList();
    }

    private String use(String name, String look) {
        Meaning meaning = names.meaning(name);
        boolean scalar = meaning == Meaning.INTEGER
                || meaning == Meaning.SCALAR
                || (meaning == Meaning.UNDECLARED && reading == Reading.ALGEBRA);
        if (scalar) {
            formula.seen.add(Seen.LINEAR);
        }
        formula.operators += scalar ? 0 : 1;
        formula.nonIntegers += meaning == Meaning.INTEGER ? 0 : 1;
        names.requireOneLook(name, look);
        return name;
    }
}
