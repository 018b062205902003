package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ncideal.model.pasted.Declarations.Meaning;

/** Spells the symbols of one formula as the file declares them, and notes those that it does not. */
final class Names {
    private static final List<String> GREEK = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");
    private static final Map<String, String> VARIANTS =
            Map.of("epsilon", "ϵ", "theta", "ϑ", "phi", "ϕ", "rho", "ϱ", "kappa", "ϰ", "pi", "ϖ", "sigma", "ς");
    private static final Map<String, List<String>> OTHER_LETTERS =
            Map.of("\\hbar", List.of("ħ", "ℏ", "hbar"), "\\ell", List.of("ℓ", "ell"));
    private static final Pattern LETTER = Pattern.compile("\\p{L}\\p{M}*+[0-9]*+");
    private static final int LONGEST_NAME = 32;

    final Set<String> undeclared = new LinkedHashSet<>();

    /** The indices and witnesses that are known at the moment. */
    final Map<String, Meaning> locals = new HashMap<>();

    private final Set<String> formerIndices = new HashSet<>();
    private final Map<String, String> looks = new HashMap<>();
    private final Function<String, Meaning> declared;

    Names(Function<String, Meaning> declared) {
        this.declared = declared;
    }

    Meaning meaning(String name) {
        Meaning local = locals.get(name);
        return local != null ? local : declared.apply(name);
    }

    boolean isDeclared(String name) {
        return meaning(name) != Meaning.UNDECLARED;
    }

    void bind(String index) {
        if (isDeclared(index)) {
            throw new Untranslatable("The index `" + index + "` has another meaning here.");
        }
        locals.put(index, Meaning.INTEGER);
    }

    void release(String index) {
        locals.remove(index);
        formerIndices.add(index);
    }

    /** The first of the spellings that is declared, or else the first of all, which is then noted. */
    String choose(List<String> spellings) {
        String name = declaredAmong(spellings).orElse(spellings.get(0));
        if (!isDeclared(name)) {
            if (formerIndices.contains(name)) {
                throw new Untranslatable("It is unclear how far the sum or product over `" + name + "` reaches.");
            }
            undeclared.add(name);
        }
        return name;
    }

    Optional<String> declaredAmong(List<String> spellings) {
        return spellings.stream().filter(this::isDeclared).findFirst();
    }

    /** To a paper, {@code \mathbf{x}} and {@code x} are two things, as are {@code \phi} and {@code \varphi}. */
    void requireOneLook(String name, String look) {
        if (!looks.computeIfAbsent(name, first -> look).equals(look)) {
            throw new Untranslatable("Two different symbols would both become `" + name + "`.");
        }
    }

    /** The ways to write a command such as {@code \alpha}; none if it is no letter. */
    static List<String> spellings(String command) {
        String word = command.substring(Math.min(1, command.length()));
        String plain = word.startsWith("var") ? word.substring("var".length()) : word;
        int place = plain.isEmpty() || !command.startsWith("\\") ? -1 : GREEK.indexOf(plain.toLowerCase(Locale.ROOT));
        if (place < 0) {
            return OTHER_LETTERS.getOrDefault(command, List.of());
        }
        String letter = Character.toString((Character.isUpperCase(plain.charAt(0)) ? 'Α' : 'α') + place);
        return List.of(letter, word, VARIANTS.getOrDefault(plain, letter), plain);
    }

    /** The ways to write a symbol with a subscript of digits or letters, such as {@code 12} or {@code 1,2}. */
    static List<String> subscripted(List<String> stems, String subscript) {
        String bare = subscript.replace(",", "");
        String listed = subscript.contains(",") ? subscript : String.join(",", subscript.split("", 0));
        // `x_{1,12}` and `x_{11,2}` must not both become `x_112`.
        boolean single = !subscript.contains(",") || subscript.length() == 2 * bare.length() - 1;
        List<String> forms = !single
                ? List.of("_{" + listed + "}")
                : subscript.contains(",")
                        ? List.of("_{" + listed + "}", "_" + bare, bare, "_" + listed.replace(',', '_'))
                        : List.of("_" + bare, "_{" + listed + "}", bare, "_" + listed.replace(',', '_'));
        return forms.stream()
                .flatMap(form -> stems.stream().map(stem -> stem + form))
                .toList();
    }

    /** The declared names that a word is a product of; failing that, its letters. */
    List<String> split(String word) {
        if (isDeclared(word)) {
            return List.of(word);
        }
        // ways[i] counts, up to 2, the splittings of the word from i on, and next[i] ends the first name of one.
        int[] ways = new int[word.length() + 1];
        int[] next = new int[word.length()];
        ways[word.length()] = 1;
        for (int i = word.length() - 1; i >= 0; i--) {
            for (int end = i + 1; end <= Math.min(word.length(), i + LONGEST_NAME); end++) {
                if (ways[end] > 0 && isDeclared(word.substring(i, end))) {
                    ways[i] = Math.min(2, ways[i] + ways[end]);
                    next[i] = end;
                }
            }
        }
        if (ways[0] == 0) {
            return letters(word).toList();
        } else if (ways[0] > 1) {
            throw new Untranslatable("One of its words is a product of the declared names in two ways.");
        }
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < word.length(); i = next[i]) {
            parts.add(word.substring(i, next[i]));
        }
        return parts;
    }

    /** Each with the digits after it. */
    static Stream<String> letters(String word) {
        return LETTER.matcher(word).results().map(MatchResult::group);
    }
}
