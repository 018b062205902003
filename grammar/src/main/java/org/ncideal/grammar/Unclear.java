package org.ncideal.grammar;

/** The grammar allows it, but it means nothing, or a reader could take it in two ways. */
final class Unclear extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Mistake mistake;

    Unclear(Span span, String message) {
        super(message, null, false, false);
        this.mistake = Mistake.of(span, message);
    }
}
