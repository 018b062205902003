package org.ncideal.model;

import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;

/** What an expression evaluates to: the terms that cite no generator, and those that cite one. */
record Value(Polynomial polynomial, ModuleElement cited) {
    /** Most values cite nothing, and a large file keeps many. */
    Value {
        cited = cited.isZero() ? ModuleElement.ZERO : cited;
    }

    static Value of(Polynomial polynomial) {
        return new Value(polynomial, ModuleElement.ZERO);
    }
}
