package org.ncideal.formats;

/** A file that cannot be imported, or something that the other system cannot express. */
public final class Unconvertible extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    Unconvertible(String message) {
        this(0, message);
    }

    Unconvertible(int line, String message) {
        super(message);
        this.line = line;
    }

    /** The line of the imported file, from 1; 0 if the cause has no one place. */
    public int line() {
        return line;
    }
}
