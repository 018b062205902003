package org.ncideal.engine.binomials;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ncideal.engine.algebra.Cancellation;

/** Rules with their automaton. Those whose left side contains another's are set aside, and never applied. */
final class RewritingSystem {
    /** A rule, and how far its overlaps with later words are resolved. */
    static final class Entry {
        Rule rule;
        final int serial;
        final int degree;
        /** Its overlaps up to this degree are resolved, with the rules whose serial is below {@link #resolvedBefore}. */
        int resolvedThrough;

        int resolvedBefore;

        Entry(Rule rule, int serial, int degree) {
            this.rule = rule;
            this.serial = serial;
            this.degree = degree;
        }
    }

    final Automaton automaton;
    /** Numbered as in the automaton. */
    final Entry[] entries;
    /** The numbers of the entries in force, ascending by length. */
    final int[] inForce;

    RewritingSystem(int letters, List<Entry> all, Cancellation cancellation) {
        this.entries = all.toArray(new Entry[0]);
        this.automaton =
                new Automaton(letters, entries.length, i -> all.get(i).rule.left(), cancellation);
        this.inForce = automaton.minimal();
    }

    List<Entry> entriesInForce() {
        List<Entry> list = new ArrayList<>(inForce.length);
        for (int index : inForce) {
            list.add(entries[index]);
        }
        return list;
    }

    List<Rule> setAside() {
        BitSet kept = new BitSet();
        for (int index : inForce) {
            kept.set(index);
        }
        List<Rule> rules = new ArrayList<>();
        for (int i = kept.nextClearBit(0); i < entries.length; i = kept.nextClearBit(i + 1)) {
            rules.add(entries[i].rule);
        }
        return rules;
    }
}
