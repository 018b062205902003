package org.ncideal.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.ncideal.grammar.Characters;

/** Converts between offsets and lines and columns. All count from 0, in UTF-16 units. A line ends at LF, CRLF or CR. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        IntArrayList found = IntArrayList.of(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                found.add(i + 1);
            }
        }
        this.starts = found.toIntArray();
    }

    public String text() {
        return text;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        return offset - starts[line(offset)];
    }

    /** A place past the end of a line, or of the text, means that end. */
    public int offset(int line, int column) {
        if (line >= starts.length) {
            return text.length();
        }
        int start = starts[Math.max(0, line)];
        return start + Math.max(0, Math.min(column, Characters.endOfLine(text, start) - start));
    }

    /** The line end that the text uses first. */
    public String lineEnd() {
        return starts.length < 2 ? "\n" : text.substring(Characters.endOfLine(text, 0), starts[1]);
    }

    /** New text with the line ends of this one. */
    public String adapt(String inserted) {
        return inserted.replace("\n", lineEnd());
    }
}
