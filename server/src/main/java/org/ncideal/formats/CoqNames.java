package org.ncideal.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The identifiers of one Coq file. Nothing from a worksheet can become a keyword, or end a comment. */
final class CoqNames {
    /** Coq's keywords, and the names that the file itself uses. */
    private static final String RESERVED = """
            _ as at by cofix else end exists exists2 fix for forall fun if IF in is let match mod of return struct then using
            where with Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type Variable Eval
            Inline R Ro H Z N Ring ring0 ring1 add mul sub opp ring_eq nil cons use scale multiply_out Steps r""";

    private final Set<String> taken = new HashSet<>();
    private final List<CoqNames> sections = new ArrayList<>();
    private final @Nullable CoqNames file;

    CoqNames() {
        this.file = null;
        taken.addAll(List.of(RESERVED.split("\\s+", -1)));
    }

    private CoqNames(CoqNames file) {
        this.file = file;
    }

    /** The names inside a section. Two sections may have the same, but none has one of the file's. */
    CoqNames inner() {
        sections.add(new CoqNames(this));
        return sections.get(sections.size() - 1);
    }

    private boolean isTaken(String name) {
        return taken.contains(name)
                || (file != null && file.taken.contains(name))
                || sections.stream().anyMatch(section -> section.taken.contains(name));
    }

    /** An identifier that is not taken, as near to the name as can be. The stem stands in for a name without letters. */
    String fresh(String name, String stem) {
        String plain = name.replaceAll("\\^-1", "_inv")
                .replaceAll("\\^\\+", "_pinv")
                .replaceAll("[^A-Za-z0-9']+", "_")
                .replaceAll("^_+|_+$", "");
        String wanted = plain.matches("[A-Za-z].*") && plain.length() <= 40
                ? plain
                : stem + (plain.matches("[0-9]+'?") ? plain : "");
        String free = wanted;
        for (int count = 2; isTaken(free); count++) {
            free = wanted + "_" + count;
        }
        taken.add(free);
        return free;
    }

    /** Comments nest, and hold strings. */
    static String comment(String text) {
        return "(* "
                + text.replaceAll("[^ -~]", "?")
                        .replace("\"", "''")
                        .replace("(*", "( *")
                        .replace("*)", "* )") + " *)";
    }
}
