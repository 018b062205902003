package org.ncideal.formats;

import java.util.ArrayList;
import java.util.List;

/** One of the items of a list in a data format, without the space around it, and the line on which it starts. */
record Entry(int line, String text) {
    /** The list starts on the given line, and its lines end in LF. Empty items are left out. */
    static List<Entry> split(int line, String commaSeparated) {
        List<Entry> entries = new ArrayList<>();
        int next = line;
        for (String item : commaSeparated.split(",", -1)) {
            next += lineEnds(item);
            if (!item.isBlank()) {
                entries.add(new Entry(next - lineEnds(item.stripLeading()), item.strip()));
            }
        }
        return entries;
    }

    private static int lineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }
}
