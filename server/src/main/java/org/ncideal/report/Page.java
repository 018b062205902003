package org.ncideal.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.ncideal.text.Wrapping;

/** The text of a hover. Anything that comes from the file stands in code spans or blocks, so it stays text. */
public final class Page {
    private final StringJoiner markdown = new StringJoiner("\n\n");
    private final StringJoiner plain = new StringJoiner("\n");
    private final Set<String> said = new HashSet<>();

    /** Our own words, unless the page has them already; names and formulas in them are in backticks. */
    public Page say(String sentence) {
        if (!said.add(sentence)) {
            return this;
        }
        markdown.add(sentence);
        plain.add(sentence.replace("**", "").replace("`", "").replace("\\*", "*"));
        return this;
    }

    /** A caption with a printed formula, which never holds a backtick. */
    public Page show(String caption, String formula) {
        return formula.length() <= 60 ? say(caption + ": `" + formula + "`") : list(caption, List.of(formula));
    }

    public Page list(String caption, List<String> formulas) {
        String block = formulas.stream()
                .map(formula -> Wrapping.entry(formula, "", 70))
                .collect(Collectors.joining());
        markdown.add(caption + ":\n```ncideal\n" + block + "```");
        plain.add(caption.replace("**", "").replace("`", "") + ":\n"
                + block.indent(2).stripTrailing());
        return this;
    }

    /** Lines that must stay aligned. */
    public Page picture(List<String> lines) {
        if (!lines.isEmpty()) {
            String block = String.join("\n", lines) + "\n";
            markdown.add("```text\n" + block + "```");
            plain.add(block.indent(2).stripTrailing());
        }
        return this;
    }

    public Page rule() {
        if (markdown.length() > 0) {
            markdown.add("---");
            plain.add("");
        }
        return this;
    }

    public boolean isEmpty() {
        return markdown.length() == 0;
    }

    public String markdown() {
        return markdown.toString();
    }

    public String plain() {
        return plain.toString();
    }
}
