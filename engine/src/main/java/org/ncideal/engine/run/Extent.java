package org.ncideal.engine.run;

import java.util.Locale;

/**
 * How far a result holds.
 *
 * @param degree every ambiguity up to this degree has been dealt with
 */
public record Extent(Status status, int degree) {
    /** Before any work. Even degree 0 is open then, as a generator may be a constant. */
    public static final Extent NONE = new Extent(Status.PARTIAL, 0);

    public enum Status {
        /** Nothing is missing, in any degree. */
        COMPLETE,
        /** The result is right through the degree. For a two-sided ideal, that takes it to be homogeneous. */
        EXACT_TO_DEGREE,
        /** What was found is right, but more may follow, in low degrees too. */
        PARTIAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static Extent truncated(boolean homogeneous, int degree) {
        return new Extent(homogeneous ? Status.EXACT_TO_DEGREE : Status.PARTIAL, degree);
    }

    /** The same where every degree counts this much less. */
    public Extent lowered(int by) {
        return degree >= by || isComplete() ? new Extent(status, Math.max(0, degree - by)) : NONE;
    }

    public boolean isComplete() {
        return status == Status.COMPLETE;
    }

    /** Whether all of the ideal up to this degree is accounted for. */
    public boolean covers(int wanted) {
        return isComplete() || (status == Status.EXACT_TO_DEGREE && wanted <= degree);
    }
}
