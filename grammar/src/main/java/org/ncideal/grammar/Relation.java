package org.ncideal.grammar;

/** The sign between two sides. An arrow is {@link #EQUAL}, and an inclusion is {@link #AT_MOST} or {@link #AT_LEAST}. */
public enum Relation {
    EQUAL,
    DIFFERENT,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST
}
