package org.ncideal.matrices;

import com.google.gson.JsonObject;
import java.util.List;
import org.ncideal.Command;

/** The answers of {@code ncideal run} to a small worksheet, in whose text {@code ~} is a line break. */
record Decided(Command run) {
    static final String TYPED = "matrices A, B~maps A: U -> V~maps B: V -> U~";

    static Decided of(String text) {
        return new Decided(Command.run(text.replace('~', '\n'), "run", "-", "--json", "--timeout", "60"));
    }

    /** A text that begins with its claim is about four square matrices, and one that begins with {@code :} is {@link #TYPED}. */
    static String expand(String text) {
        return text.startsWith("claim") ? "matrices A, B, C, D~" + text : text.replaceFirst("^:", TYPED);
    }

    List<JsonObject> questions() {
        return list("questions");
    }

    JsonObject last() {
        return questions().get(questions().size() - 1);
    }

    String get(String key) {
        return String.valueOf(last().get(key)).replace("\"", "");
    }

    /** Each as its code and its message. */
    List<String> diagnostics() {
        return list("diagnostics").stream()
                .map(found -> found.get("code").getAsString() + " "
                        + found.get("message").getAsString())
                .toList();
    }

    private List<JsonObject> list(String key) {
        return run.json().getAsJsonArray(key).asList().stream()
                .map(element -> element.getAsJsonObject())
                .toList();
    }
}
