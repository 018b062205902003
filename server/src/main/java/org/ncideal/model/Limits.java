package org.ncideal.model;

import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/** The sizes past which input is refused. They lie far above real use, and keep one line from taking the editor down. */
public final class Limits {
    public static final int FILE_CHARACTERS = 32_000_000;
    static final int VARIABLES = 100_000;
    static final int WEIGHT = 1_000;
    public static final int DEGREE = 100_000_000;
    static final int EXPONENT = 100_000;
    static final int WORD_LETTERS = 100_000;
    static final int DIGITS = 50_000;
    /** A little more than {@link #DIGITS}. It also bounds a rational function, with all its terms. */
    static final int NUMBER_BITS = 170_000;

    /** What a rational function may have beyond that for each character of its text, so that a printed basis reads back. */
    static final long BITS_PER_CHARACTER = 64;

    static final int PRODUCT_TERMS = 250_000;

    /** Expansion is charged by the letter, and this many letters for each term. */
    static final int TERM_COST = 24;

    /** The most letters that one piece may expand to, and all pieces together. */
    static final long PIECE_COST = 20_000_000;

    static final long FILE_COST = 40_000_000;

    /** What a piece may spend without drawing on the file's share, so that plain text never runs out. */
    static final long COST_PER_CHARACTER = 420;

    /** The members of all families together. A {@code sum} or {@code prod} can have as many, and is charged like text. */
    static final int MEMBERS = 500_000;

    /** What each member of a family may spend without drawing on the file's share: about ten terms. */
    static final long COST_PER_MEMBER = 300;

    /** Operations on indices in the whole file, also for the values that a condition leaves out. */
    static final long INDEX_STEPS = 20_000_000;

    /** The equations, or polynomials to reduce, in all questions that have several. */
    static final int PARTS = 20_000;

    /** The generators, or entries of a block, that all families together stand for. */
    static final int FAMILY_ENTRIES = 1_000_000;

    /** What a factor costs that adds no letter, such as a number. */
    static final int FACTOR_COST = 12;

    static final int INDICES = 100;

    /** A longer name of an index needs braces to be a subscript. */
    static final int INDEX_NAME = 20;

    static final int BLOCK_ENTRIES = 10_000;
    static final int HIDDEN_LETTERS = 20_000;

    /** Of inverses within inverses, and of the characters that one prints as. */
    static final int HIDDEN_DEPTH = 30;

    static final int HIDDEN_NAME = 50_000;

    /** The ideals that questions make by assumptions of their own, and the terms of all their generators. */
    static final int LOCAL_IDEALS = 1_000;

    static final long LOCAL_TERMS = 3_000_000;

    private Limits() {}

    static Invalid exceeded(Span span, String what, long most, String ofWhat) {
        return new Invalid(Code.LIMIT, span, what + " can have at most " + count(most) + " " + ofWhat + ".");
    }

    /** Reads a whole number within the bounds. */
    public static int whole(Piece piece, Expr.Numeral numeral, int least, int most, String what) {
        String digits = numeral.text().replaceFirst("^0+(?=\\d)", "");
        if (digits.contains(".")
                || digits.length() > 10
                || Long.parseLong(digits) < least
                || Long.parseLong(digits) > most) {
            throw outside(piece.locate(numeral.span()), least, most, what);
        }
        return Integer.parseInt(digits);
    }

    static Invalid outside(Span span, int least, int most, String what) {
        return new Invalid(
                Code.HEADER, span, what + " must be a whole number from " + least + " to " + count(most) + ".");
    }

    public static String count(long number) {
        String digits = Long.toString(number);
        StringBuilder grouped = new StringBuilder(digits);
        for (int comma = digits.length() - 3; comma > 0; comma -= 3) {
            grouped.insert(comma, ',');
        }
        return grouped.toString();
    }
}
