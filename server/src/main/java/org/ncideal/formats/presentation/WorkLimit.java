package org.ncideal.formats.presentation;

import org.ncideal.engine.run.Cancellation;

/**
 * Keeps the work on a script linear in its length, though a few lines can loop for ever or double an ideal again and
 * again. A step is an expression evaluated, a generator copied or a character written.
 */
public final class WorkLimit {
    private static final int DEPTH = 300;

    private final String system;
    private final Cancellation cancellation;
    private long steps;
    private int turns = 10_000;
    private int depth;

    public WorkLimit(String system, int characters, Cancellation cancellation) {
        this.system = system;
        this.cancellation = cancellation;
        this.steps = 5_000_000 + 10L * characters;
    }

    /** What to do with a script that the importer cannot follow. It is put after a sentence. */
    public static String advice(String system) {
        return " Print the ideal in " + system + ", and paste it into an `ideal` block.";
    }

    public void spend(int line, long cost) {
        cancellation.poll();
        steps -= cost;
        if (steps < 0) {
            throw new Refusal(line, "The script does too much work here to be imported." + advice(system));
        }
    }

    /** Refuses a polynomial that could never be written out. */
    public void admit(int line, Written polynomial) {
        if (polynomial.length() > steps) {
            spend(line, polynomial.length());
        }
    }

    public Presentation.Polynomial write(int line, Written polynomial) {
        spend(line, polynomial.length());
        return new Presentation.Polynomial(line, polynomial.toString());
    }

    /** Whether one more turn of a loop is run. The turns of all loops count together. */
    public boolean allowsTurn() {
        turns = Math.max(-1, turns - 1);
        return turns >= 0;
    }

    /** Blocks, calls and expressions nest on Java's stack, so their depth is limited too. */
    public void enter(int line) {
        spend(line, 1);
        if (++depth > DEPTH) {
            throw new Refusal(line, "Blocks and calls are nested too deeply here.");
        }
    }

    public void leave() {
        depth--;
    }
}
