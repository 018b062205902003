package org.ncideal.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The domain and codomain of an operator. Both are null for a scalar, which is the identity wherever it fits. */
public record Arrow(@Nullable String domain, @Nullable String codomain) {
    static final Arrow SCALAR = new Arrow(null, null);
    /** Zero fits even between different spaces. */
    static final Arrow ZERO = new Arrow("", "");

    public boolean isDefinite() {
        return domain != null && !domain.isEmpty();
    }

    Arrow adjoint() {
        return new Arrow(codomain, domain);
    }

    /** This after the other; empty if they do not compose. */
    Optional<Arrow> after(Arrow first) {
        if (!isDefinite() || !first.isDefinite()) {
            return Optional.of(equals(ZERO) || first.equals(SCALAR) ? this : first);
        }
        return Objects.equals(first.codomain, domain)
                ? Optional.of(new Arrow(first.domain, codomain))
                : Optional.empty();
    }

    /** Empty if the two cannot be added. */
    Optional<Arrow> plus(Arrow other) {
        if (equals(other) || other.equals(ZERO) || (other.equals(SCALAR) && isDefinite() && equals(adjoint()))) {
            return Optional.of(this);
        }
        return isDefinite()
                ? Optional.empty()
                : other.isDefinite() || equals(ZERO) ? other.plus(this) : Optional.empty();
    }

    @Override
    public String toString() {
        return isDefinite() ? domain + " -> " + codomain : "a scalar";
    }
}
