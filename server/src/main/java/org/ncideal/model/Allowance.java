package org.ncideal.model;

/** What is left of the {@link Limits} that all the lines of a file share. */
final class Allowance {
    /** The part of it that working out one piece can use. */
    record Share(long cost, long steps, long members, long entries) {
        static final Share NOTHING = new Share(0, 0, 0, 0);
    }

    long cost = Limits.FILE_COST;
    long steps = Limits.INDEX_STEPS;
    long members = Limits.MEMBERS;
    long entries = Limits.FAMILY_ENTRIES;
    long parts = Limits.PARTS;
    long localIdeals = Limits.LOCAL_IDEALS;
    long localTerms = Limits.LOCAL_TERMS;

    Share left() {
        return new Share(cost, steps, members, entries);
    }

    Share usedSince(Share before) {
        return before.equals(left())
                ? Share.NOTHING
                : new Share(
                        before.cost - cost, before.steps - steps, before.members - members, before.entries - entries);
    }

    /** Takes nothing, and returns false, unless all of it is left. */
    boolean take(Share share) {
        if (share.cost > cost || share.steps > steps || share.members > members || share.entries > entries) {
            return false;
        }
        cost -= share.cost;
        steps -= share.steps;
        members -= share.members;
        entries -= share.entries;
        return true;
    }

    /**
     * A family that is refused leaves its members to the other lines, and half of its steps: so those still work, and
     * many such families cannot take long.
     */
    void refund(Share before) {
        members = before.members;
        entries = before.entries;
        steps = Math.max(steps, before.steps / 2);
    }
}
