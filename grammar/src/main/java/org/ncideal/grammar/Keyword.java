package org.ncideal.grammar;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that begin a statement. */
public enum Keyword {
    FIELD(
            "field QQ",
            "The coefficients: QQ, GF(p), perhaps with parameters as in QQ(q, t), or with numbers as in QQ(i) where i^2 = -1."),
    VARIABLES("variables x < y < z", "The variables, and the order that decides leading words."),
    MATRICES(
            "matrices A, B",
            "Complex matrices of every size, in place of variables. A claim is proved for all, or refuted by some."),
    GROUP("group a, b", "The generators of a group, in place of variables. An entry that is one word is a relator."),
    QUIVER(
            "quiver a: 1 -> 2, b, c: 2 -> 3",
            "The arrows of a path algebra, in place of variables. `a*b` is a and then b, and vertex 2 has the idempotent e_2."),
    CONSTANT("constant n = 4", "An integer, for subscripts, exponents, coefficients and the bounds of a family."),
    WEIGHTS("weights x = 2, y = 1", "The degree of each variable; the default is 1."),
    TIES("ties right", "Words of equal degree are compared from their last letter. The default is `ties left`."),
    DEGREE("degree 10", "Skip ambiguities of higher degree."),
    SIGNATURES("signatures top", "The module order: top, dtop, dpot or end."),
    INVOLUTION("involution", "Give each variable an adjoint, and close each ideal under adjoints."),
    MAPS("maps a, b: U -> V", "Domains and codomains, against which products and sums are checked."),
    IDEAL(
            "ideal I { x*y - y*x }",
            "An ideal, given by its generators. A `left ideal` or `right ideal` lies in the quotient by the ideal above."),
    LET("let p = x*y", "An abbreviation."),
    REDUCE("reduce x*y", "The normal form modulo the ideal above."),
    CLAIM("claim x*y = y*x", "Is proved, refuted or left undecided."),
    EXPRESS(
            "express y using a, b",
            "An equal polynomial in just those variables. With `in p, q` in place of `using`, a linear combination of those."),
    CENTRE("centre 6", "A basis of the central elements up to this degree."),
    RELATIONS("relations u = x^2, v = x*y", "The reduced basis of the relations among these elements."),
    BETTI("betti 8", "The Betti numbers of a graded algebra or module, up to this degree."),
    BASIS("basis degree 10 { ... }", "Asserts that this is the reduced Gröbner basis."),
    SYZYGIES("syzygies { ... }", "Asserts that each entry expands to 0.");

    /** The scanner looks up the first word of every line, and {@code values()} copies its array each time. */
    private static final Keyword[] ALL = values();

    private static final Set<Keyword> LATER =
            EnumSet.of(MATRICES, GROUP, QUIVER, CONSTANT, TIES, CENTRE, RELATIONS, BETTI);

    private final String example;
    private final String meaning;

    Keyword(String example, String meaning) {
        this.example = example;
        this.meaning = meaning;
    }

    public static @Nullable Keyword of(String word) {
        for (Keyword keyword : ALL) {
            if (keyword.name().equalsIgnoreCase(word)) {
                return keyword;
            }
        }
        return word.equalsIgnoreCase("center") ? CENTRE : null;
    }

    /** That of the statement which starts at the offset. It may follow {@code left} or {@code right}. */
    static @Nullable Keyword at(String text, int start) {
        int word = afterSide(text, start);
        return of(Characters.normalise(text.substring(word, Characters.endOfName(text, word))));
    }

    /** Where the {@code ideal} of {@code left ideal} or {@code right ideal} starts; else just the offset. */
    static int afterSide(String text, int start) {
        if (!Characters.isWord(text, start, "left") && !Characters.isWord(text, start, "right")) {
            return start;
        }
        int next = Characters.skipBlanks(text, Characters.endOfName(text, start));
        return Characters.isWord(text, next, "ideal") ? next : start;
    }

    public String example() {
        return example;
    }

    public String meaning() {
        return meaning;
    }

    /** Whether it is one of the ways to declare the variables. A file takes one of them. */
    public boolean opensFile() {
        return this == VARIABLES || this == MATRICES || this == GROUP || this == QUIVER;
    }

    public boolean isHeader() {
        return compareTo(IDEAL) < 0;
    }

    /** Whether polynomials follow it on its own line. */
    boolean hasPolynomials() {
        return !isHeader() && !hasBlock();
    }

    /**
     * Whether a line that begins with it cannot go on with the line above. That does not hold for the keywords that the
     * first release lacked, since {@code group x} could always be a product of declared letters.
     */
    boolean interrupts() {
        return !LATER.contains(this);
    }

    /** Whether it is a word of ordinary prose too, which in a title or a remark need not be a slip in a statement. */
    public boolean isCommonWord() {
        return this != CONSTANT && LATER.contains(this);
    }

    public boolean hasBlock() {
        return this == IDEAL || this == BASIS || this == SYZYGIES;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
