package org.ncideal.report;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ncideal.text.Wrapping;

/** The text of a hover. Anything that comes from the file stands in code spans or blocks, so it stays text. */
public final class Page {
    private static final String RULE = "---";

    /** A way to the panel, which is to unfold this section of itself; empty for none. Both are our own words. */
    public record Link(String title, String section) {}

    private final Set<Link> links = new LinkedHashSet<>();
    private final StringJoiner markdown = new StringJoiner("\n\n");
    private final StringJoiner plain = new StringJoiner("\n");
    private final Set<String> said = new HashSet<>();

    /** Whether a rule is to come before anything else. */
    private boolean ruled;

    /** Our own words, unless the page has them already; names and formulas in them are in backticks. */
    public Page say(String sentence) {
        if (!said.add(sentence)) {
            return this;
        }
        return add(sentence, sentence.replace("**", "").replace("`", "").replace("\\*", "*"));
    }

    /** A caption with a printed formula, which never holds a backtick. */
    public Page show(String caption, String formula) {
        return formula.length() <= 60 ? say(caption + ": `" + formula + "`") : list(caption, List.of(formula));
    }

    public Page list(String caption, List<String> formulas) {
        String block = formulas.stream()
                .map(formula -> Wrapping.entry(formula, "", 70))
                .collect(Collectors.joining());
        return add(
                caption + ":\n```ncideal\n" + block + "```",
                caption.replace("**", "").replace("`", "") + ":\n"
                        + block.indent(2).stripTrailing());
    }

    private Page add(String marked, String text) {
        if (ruled) {
            markdown.add(RULE);
            plain.add("");
        }
        ruled = false;
        markdown.add(marked);
        plain.add(text);
        return this;
    }

    /** All links stand in one line, before the first rule, or else at the end. */
    public Page link(String title, String section) {
        links.add(new Link(title, section));
        return this;
    }

    /** Lines that must stay aligned. */
    public Page picture(List<String> lines) {
        if (!lines.isEmpty()) {
            String block = String.join("\n", lines) + "\n";
            add("```text\n" + block + "```", block.indent(2).stripTrailing());
        }
        return this;
    }

    public Page rule() {
        ruled = markdown.length() > 0;
        return this;
    }

    public boolean isEmpty() {
        return markdown.length() == 0 && links.isEmpty();
    }

    /** The function writes a link. */
    public String markdown(Function<Link, String> link) {
        String text = markdown.toString();
        if (links.isEmpty()) {
            return text;
        }
        int rule = text.indexOf("\n\n" + RULE + "\n\n");
        int end = rule < 0 ? text.length() : rule;
        String line = links.stream().map(link).collect(Collectors.joining(" · "));
        return (text.substring(0, end) + "\n\n" + line + text.substring(end)).strip();
    }

    public String plain() {
        return plain.toString();
    }
}
