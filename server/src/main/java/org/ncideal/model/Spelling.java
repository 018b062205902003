package org.ncideal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Statement;

/** Finds what a misspelt name was meant to be. */
final class Spelling {
    private static final int LONGEST = 40;

    /** What other systems and papers call our statements. */
    private static final Map<String, Keyword> SYNONYMS = Map.ofEntries(
            Map.entry("prove", Keyword.CLAIM),
            Map.entry("show", Keyword.CLAIM),
            Map.entry("check", Keyword.CLAIM),
            Map.entry("verify", Keyword.CLAIM),
            Map.entry("assert", Keyword.CLAIM),
            Map.entry("theorem", Keyword.CLAIM),
            Map.entry("lemma", Keyword.CLAIM),
            Map.entry("simplify", Keyword.REDUCE),
            Map.entry("nf", Keyword.REDUCE),
            Map.entry("define", Keyword.LET));

    private Spelling() {}

    static Optional<Keyword> keywordNear(Statement statement) {
        String word = statement
                .head()
                .text()
                .substring(0, Characters.endOfName(statement.head().text(), 0));
        return nearest(word, Arrays.stream(Keyword.values()).map(Keyword::toString))
                .map(Keyword::of);
    }

    /** Also where it is another word for the keyword, and mathematics follows. "Theorem 1" alone is more likely a title. */
    static Optional<Keyword> keywordMeant(Statement statement) {
        String text = statement.head().text();
        int end = Characters.endOfName(text, 0);
        return keywordNear(statement)
                .or(() -> Optional.ofNullable(
                                SYNONYMS.get(text.substring(0, end).toLowerCase(Locale.ROOT)))
                        .filter(keyword -> text.substring(end).matches("(?s).*[=*^+(<].*")));
    }

    static boolean isNear(String typed, String name) {
        return nearest(typed, Stream.of(name)).isPresent();
    }

    /** A name that differs only in case, or by a slip or two if it is long enough for that to mean something. */
    static Optional<String> nearest(String typed, Stream<String> names) {
        String lower = typed.toLowerCase(Locale.ROOT);
        int allowed = typed.length() < 2 ? 0 : typed.length() < 6 ? 1 : 2;
        return names.filter(name -> typed.length() <= LONGEST && Math.abs(name.length() - typed.length()) <= allowed)
                .filter(name -> name.length() > 1 || name.equalsIgnoreCase(typed))
                .filter(name -> distance(lower, name.toLowerCase(Locale.ROOT)) <= allowed)
                .min(Comparator.comparingInt((String name) -> distance(lower, name.toLowerCase(Locale.ROOT)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                d[i][j] = Math.min(
                        Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                        d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
