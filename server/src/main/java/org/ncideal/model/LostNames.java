package org.ncideal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ncideal.grammar.Characters;

/**
 * The names that a line with an error may have been meant to define, as far as the file has been read. After
 * {@code lte p = y}, neither an older {@code p} nor a product that is spelt the same can be trusted.
 */
final class LostNames {
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{M}\\d_]+");
    private static final Pattern LET = Pattern.compile("let[^=]{0,80}=", Pattern.CASE_INSENSITIVE);

    /** A name, perhaps after another word for {@code let}. */
    private static final Pattern DEFINITION = Pattern.compile("[{\\h]*(?:\\p{L}+\\h+)?([\\p{L}\\p{M}\\d_]+)\\h*:?");

    private static final int LONGEST = 100;

    private final Set<String> lost = new HashSet<>();

    /** The stems of lost families, and the members that have been defined again since. */
    private final Map<String, Set<String>> families = new HashMap<>();

    private boolean declared;

    /** The name is that of a variable, a label or the like, which a {@code let} has tried to take. */
    void addDeclared(String name) {
        lost.add(name);
        declared = true;
    }

    /** Whether a name may be lost that is no abbreviation. */
    boolean includesDeclared() {
        return declared || !families.isEmpty();
    }

    /** Adds every member of the family that a name such as {@code m_k} or {@code m_} stands for. */
    void addFamily(String name) {
        families.put(name.substring(0, name.lastIndexOf('_') + 1), new HashSet<>());
    }

    /** A later {@code let} settles the matter. */
    void remove(String name) {
        lost.remove(name);
        families.getOrDefault(Symbol.stem(name), new HashSet<>()).add(name);
    }

    boolean isEmpty() {
        return lost.isEmpty() && families.isEmpty();
    }

    boolean contains(String name) {
        return lost.contains(name) || containsFamilyOf(name);
    }

    boolean containsFamilyOf(String name) {
        Set<String> settled =
                families.isEmpty() || Symbol.stem(name).isEmpty() ? null : families.get(Symbol.stem(name));
        return settled != null && !settled.contains(name);
    }

    /** Adds what each {@code let} in the middle of the text would define. */
    void contestWithin(String text, Scope scope) {
        LET.matcher(text).results().forEach(let -> contest(let.group(), scope));
    }

    /** Adds what the text would define, if it is a damaged {@code let}. */
    void contest(String text, Scope scope) {
        // The first sign of equality may itself be the slip.
        IntStream.range(0, Math.min(text.length(), LONGEST))
                .filter(at -> text.charAt(at) == '=')
                .limit(2)
                .forEach(at -> contestBeforeEquals(Characters.normalise(text.substring(0, at)), scope));
    }

    private void contestBeforeEquals(String front, Scope scope) {
        List<String> words =
                SEPARATOR.splitAsStream(front).filter(word -> !word.isEmpty()).toList();
        String letters = String.join("", words);
        boolean isLet = LET.matcher(letters + "=").find() || (!words.isEmpty() && Spelling.isNear(words.get(0), "let"));
        List<String> names = new ArrayList<>();
        Matcher definition = DEFINITION.matcher(front);
        if (letters.equalsIgnoreCase("let")) {
            // The name is missing, so it may be any.
            scope.symbols().globals(scope.piece().start()).forEach(symbol -> names.add(symbol.name()));
        } else if (isLet) {
            names.addAll(words);
            // The name may be split, as in `let a b`, and may have run into the keyword, as in `letab`.
            if (words.get(0).equalsIgnoreCase("let")) {
                names.add(letters.substring(words.get(0).length()));
            } else {
                IntStream.range(1, letters.length()).forEach(start -> names.add(letters.substring(start)));
            }
        } else if (definition.matches()) {
            names.add(definition.group(1));
        }
        for (String name : names) {
            Symbol symbol = scope.lookUp(name);
            if (symbol == null || symbol.kind() == Symbol.Kind.ABBREVIATION) {
                lost.add(name);
            }
            if (symbol == null && name.indexOf('_') > 0 && Symbol.stem(name).isEmpty() && isLet) {
                addFamily(name);
            }
        }
    }
}
