package org.ncideal.model.pasted;

/** Says in a sentence why no translation is offered. */
final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Untranslatable(String reason) {
        super(reason, null, false, false);
    }
}
