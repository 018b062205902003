package org.ncideal.model;

/** The user's text, cut to fit in a message. */
public final class Excerpt {
    private static final int LENGTH = 60;

    private Excerpt() {}

    public static String of(String text) {
        int end = Math.min(text.length(), LENGTH);
        end -= end > 0 && Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
        return onOneLine(text.substring(0, end)) + (end < text.length() ? "..." : "");
    }

    /** All of the text, without its comments. */
    public static String onOneLine(String text) {
        return text.replaceAll("(#|//).*", "").replaceAll("\\s+", " ");
    }
}
