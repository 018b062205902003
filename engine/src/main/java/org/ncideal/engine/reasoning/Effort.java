package org.ncideal.engine.reasoning;

/**
 * How much one round of an attempt may do. Everything grows together, so cheap proofs are found cheaply. It counts polls
 * and not time, so a search takes the same course on every machine.
 *
 * @param steps the polls for each part of the round
 */
record Effort(long steps) {
    static final Effort FIRST = new Effort(2_000);

    Effort next() {
        return new Effort(steps + steps / 2);
    }

    /** From here on, only the completion gains from more. */
    boolean isFull() {
        return steps > 3_000_000;
    }

    /** For the relations that models suggest. The work is cubic. */
    int words() {
        return (int) Math.min(900, 1.5 * Math.sqrt((double) steps / 2));
    }

    int models() {
        return 8 + words() / 3;
    }

    /** For the linear system of a witness. */
    int witnessWords() {
        return (int) Math.min(30_000, steps / 20);
    }

    /** For a sum of squares of combinations, in which each pair has a product. */
    int roots() {
        return (int) Math.min(90, Math.cbrt((double) steps) * 0.7);
    }

    /** The multiples of rules whose traces are taken. */
    int traces() {
        return (int) Math.min(60_000, steps / 60);
    }
}
