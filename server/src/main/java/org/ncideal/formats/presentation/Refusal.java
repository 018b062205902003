package org.ncideal.formats.presentation;

/** Why a script cannot be imported, with the line, from 1, at which the cause stands. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    public Refusal(int line, String message) {
        super(message);
        this.line = line;
    }

    public int line() {
        return line;
    }
}
