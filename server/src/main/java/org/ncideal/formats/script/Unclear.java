package org.ncideal.formats.script;

import org.ncideal.formats.script.Value.Unknown;

/** Leaves an operation that has met a value that it cannot use. The interpreter makes the result unknown. */
final class Unclear extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Unknown cause;

    Unclear(Unknown cause) {
        super(cause.reason(), null, false, false);
        this.cause = cause;
    }
}
