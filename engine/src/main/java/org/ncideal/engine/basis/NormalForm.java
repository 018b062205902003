package org.ncideal.engine.basis;

import org.ncideal.engine.algebra.Polynomial;

/** A remainder modulo a basis. If it is not exact, more of the basis may reduce it further. */
public record NormalForm(Polynomial polynomial, boolean exact) {
    public boolean showsNonMembership() {
        return exact && !polynomial.isZero();
    }
}
