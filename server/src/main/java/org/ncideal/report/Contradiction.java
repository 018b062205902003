package org.ncideal.report;

import java.util.List;

/**
 * That the assumptions cannot be met, or may not.
 *
 * @param typed whether the file has {@code maps}; then this only shows that some space is zero
 * @param zeroSpaces those that are known to be
 */
public record Contradiction(Kind kind, boolean typed, List<String> zeroSpaces) {
    public enum Kind {
        /** The ideal contains 1. */
        IN_EVERY_RING,
        /** The rules about matrices give 1 = 0. */
        FOR_MATRICES,
        /** A search for matrices that satisfy the assumptions has failed. */
        SUSPECTED
    }

    public boolean isProved() {
        return kind != Kind.SUSPECTED;
    }

    String sentence(Conditions.Style style, boolean generic) {
        if (!isProved()) {
            return "No matrices were found that satisfy the assumptions" + (typed ? " with all spaces nonzero" : "")
                    + ", so those may be contradictory.";
        }
        String start = (generic ? "For generic values of the parameters, the" : "The")
                + " assumptions are contradictory" + (kind == Kind.FOR_MATRICES ? " for matrices" : "");
        if (!typed) {
            return start + ": they imply " + style.quote().apply("1 = 0") + ", and so every equation.";
        }
        String names = style.list(zeroSpaces, style.printer()::name);
        return start + " unless "
                + switch (zeroSpaces.size()) {
                    case 0 -> "one of the spaces is zero.";
                    case 1 -> "the space " + names + " is zero.";
                    default -> "the spaces " + names + " are zero.";
                };
    }

    String brief() {
        if (!isProved()) {
            return "the assumptions may be contradictory";
        } else if (!typed) {
            return "the assumptions are contradictory";
        }
        return zeroSpaces.isEmpty() ? "a space is zero" : Phrases.clip(String.join(" = ", zeroSpaces), 40) + " = 0";
    }
}
