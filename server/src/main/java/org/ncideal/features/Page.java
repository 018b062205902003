package org.ncideal.features;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.ncideal.text.Wrapping;

/** The text of a hover. Anything that comes from the file stands in code spans or blocks, so it stays text. */
public final class Page {
    private final StringJoiner markdown = new StringJoiner("\n\n");
    private final StringJoiner plain = new StringJoiner("\n");

    /** Our own words; names and formulas in them are in backticks. */
    Page say(String sentence) {
        markdown.add(sentence);
        plain.add(sentence.replace("**", "").replace("`", ""));
        return this;
    }

    /** A caption with a printed formula, which never holds a backtick. */
    Page show(String caption, String formula) {
        return formula.length() <= 60 ? say(caption + ": `" + formula + "`") : list(caption, List.of(formula));
    }

    Page list(String caption, List<String> formulas) {
        String block = formulas.stream()
                .map(formula -> Wrapping.entry(formula, "", 70))
                .collect(Collectors.joining());
        markdown.add(caption + ":\n```ncideal\n" + block + "```");
        plain.add(caption.replace("**", "").replace("`", "") + ":\n"
                + block.indent(2).stripTrailing());
        return this;
    }

    Page rule() {
        if (markdown.length() > 0) {
            markdown.add("---");
            plain.add("");
        }
        return this;
    }

    boolean isEmpty() {
        return markdown.length() == 0;
    }

    public String markdown() {
        return markdown.toString();
    }

    public String plain() {
        return plain.toString();
    }
}
