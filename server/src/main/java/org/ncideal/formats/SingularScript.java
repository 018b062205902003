package org.ncideal.formats;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.grammar.Characters;
import org.ncideal.text.Lines;

/** Cuts a Singular script into its top-level statements, without comments, strings and the bodies of procedures. */
final class SingularScript {
    /** White space in the text is single spaces. A statement that had braces ends with {@code {}}. */
    record Command(String text, int line, String body) {}

    private SingularScript() {}

    static List<Command> commands(String script) {
        Lines lines = new Lines(script);
        List<Command> commands = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        StringBuilder body = new StringBuilder();
        int start = 0;
        int depth = 0;
        for (int at = 0; at < script.length(); at++) {
            char c = script.charAt(at);
            if (script.startsWith("//", at)) {
                at = Characters.endOfLine(script, at) - 1;
            } else if (script.startsWith("/*", at)) {
                at = closing(script, at + 2, "*/", lines.line(at)) + 1;
            } else if (c == '"') {
                at = closing(script, at + 1, "\"", lines.line(at));
            } else if (depth > 0 || c == '{') {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                body.append(c);
            } else if (c != ';' && !(text.isEmpty() && Character.isWhitespace(c))) {
                start = text.isEmpty() ? at : start;
                text.append(c);
            }
            if (depth == 0 && (c == ';' || c == '}' || at == script.length() - 1)) {
                commands.add(new Command(
                        text.toString().replaceAll("\\s+", " ").strip(), lines.line(start) + 1, body.toString()));
                text.setLength(0);
                body.setLength(0);
            }
        }
        return commands;
    }

    private static int closing(String script, int from, String mark, int line) {
        for (int at = from; at < script.length(); at += script.charAt(at) == '\\' ? 2 : 1) {
            if (script.startsWith(mark, at)) {
                return at;
            }
        }
        throw new Unconvertible(line + 1, "A string or comment is never closed.");
    }

    /** Splits at the commas outside brackets, after taking off brackets around the whole. */
    static List<String> items(String list) {
        List<String> items = split(list.strip());
        String only = items.get(0);
        return items.size() == 1 && only.startsWith("(") && endOfBracket(only) == only.length() - 1
                ? split(only.substring(1, only.length() - 1))
                : items;
    }

    static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int at = 0, depth = 0; at <= list.length(); at++) {
            char c = at < list.length() ? list.charAt(at) : ',';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && (depth == 0 || at == list.length())) {
                items.add(list.substring(start, at).strip());
                start = at + 1;
            }
        }
        return items;
    }

    private static int endOfBracket(String text) {
        for (int at = 0, depth = 0; at < text.length(); at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }
}
