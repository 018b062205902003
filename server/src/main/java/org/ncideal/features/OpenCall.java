package org.ncideal.features;

import java.util.List;
import java.util.Optional;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Piece;
import org.ncideal.model.Builtin;
import org.ncideal.model.Worksheet;

/** The function or property whose arguments the cursor is in, for signature help. It goes by the text, since the line is usually unfinished. */
public record OpenCall(Builtin builtin, int argument) {
    /** How far before a bracket its word is looked for. */
    private static final int NEAR = 500;

    public static Optional<OpenCall> at(Worksheet worksheet, int offset) {
        String text = worksheet.text();
        int from = worksheet.pieceAt(offset).map(Piece::start).orElse(Characters.startOfLine(text, offset));
        int argument = 0;
        for (int at = offset - 1, depth = 0; at >= from; at--) {
            char c = text.charAt(at);
            depth += ")]}".indexOf(c) >= 0 ? 1 : "([{".indexOf(c) >= 0 ? -1 : 0;
            argument += c == ',' && depth == 0 ? 1 : 0;
            if (depth < 0) {
                String before = text.substring(Math.max(from, at - NEAR), at).strip();
                int word = before.length();
                while (word > 0 && Character.isLetter(before.charAt(word - 1))) {
                    word--;
                }
                List<Builtin> meant = c == '(' ? Builtin.named(before.substring(word)) : List.of();
                if (!meant.isEmpty()) {
                    // Where a statement may begin, `pinv(` is more likely the shorthand.
                    boolean whole = argument > 0 || before.substring(0, word).matches("(?s)(.*[{,;:])?\\s*");
                    return Optional.of(new OpenCall(meant.get(whole ? meant.size() - 1 : 0), argument));
                }
                depth = 0;
                argument = 0;
            }
        }
        return Optional.empty();
    }
}
