package org.ncideal.formats.singular;

/**
 * Tells without multiplying out that a polynomial is not zero, as {@code size(I)} needs: its largest word, by length
 * and then by letters, is written only once, and so cannot cancel.
 *
 * @param word one character for each letter
 * @param witness an integer that the characteristic divides if the word's coefficient is zero; 0 if none is known
 */
record TopTerm(String word, long witness) {
    /** Longer words are not followed. */
    private static final int LONGEST = 200;

    private static final TopTerm LOST = new TopTerm("\uffff".repeat(LONGEST + 1), 0);

    static TopTerm ofNumber(String text) {
        boolean isInteger = text.matches("-?[0-9]+");
        return new TopTerm("", !isInteger ? 1 : text.length() < 19 ? Long.parseLong(text) : 0);
    }

    static TopTerm ofLetter(int number) {
        return number < Character.MAX_VALUE ? new TopTerm(String.valueOf((char) number), 1) : LOST;
    }

    boolean isSurelyNonzero(int characteristic) {
        return (characteristic == 0 ? witness : witness % characteristic) != 0;
    }

    TopTerm plus(TopTerm other) {
        int comparison =
                word.length() == other.word.length() ? word.compareTo(other.word) : word.length() - other.word.length();
        return comparison > 0 ? this : comparison < 0 ? other : new TopTerm(word, 0);
    }

    TopTerm times(TopTerm other) {
        boolean fits = Math.abs((double) witness * (double) other.witness) < 1e18;
        return word.length() + other.word.length() > LONGEST
                ? LOST
                : new TopTerm(word + other.word, fits ? witness * other.witness : 0);
    }

    TopTerm power(int exponent) {
        long times = Math.abs((long) exponent);
        return word.length() * times > LONGEST
                ? LOST
                : new TopTerm(word.isEmpty() ? "" : word.repeat((int) times), witness);
    }
}
