package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Worksheet;
import org.ncideal.text.Lines;

/** The structure of a file: its outline and what can be folded. */
public final class Outline {
    private static final Pattern COMMENT_LINES = Pattern.compile("(?m)^\\h*(?:#|//).*");

    /** The keyword is null for a generator. */
    public record Node(String name, @Nullable Keyword keyword, Span span, Span selection, List<Node> children) {}

    public record Fold(int firstLine, int lastLine, boolean comment) {}

    private Outline() {}

    /** An ideal holds its labelled generators and its questions. */
    public static List<Node> of(Worksheet worksheet) {
        List<Node> top = new ArrayList<>();
        for (Statement statement : worksheet.tree().statements()) {
            Keyword keyword = statement.keyword();
            if (keyword == null) {
                continue;
            }
            List<Node> children = new ArrayList<>();
            statement.entries().stream()
                    .filter(entry -> entry.defines() != null)
                    .forEach(entry -> children.add(
                            new Node(Excerpt.of(entry.text()), null, entry.span(), entry.span(), List.of())));
            Node node = new Node(
                    Excerpt.of(statement.head().text()),
                    keyword,
                    statement.span(),
                    statement.head().span(),
                    children);
            Node last = top.isEmpty() ? null : top.get(top.size() - 1);
            if (last != null && last.keyword == Keyword.IDEAL && keyword != Keyword.IDEAL) {
                last.children.add(node);
                top.set(
                        top.size() - 1,
                        new Node(last.name, last.keyword, last.span.to(node.span), last.selection, last.children));
            } else {
                top.add(node);
            }
        }
        return top;
    }

    public static List<Fold> folds(Worksheet worksheet, Lines lines) {
        List<Fold> folds = new ArrayList<>();
        for (Statement statement : worksheet.tree().statements()) {
            // A closing brace stays visible.
            folds.add(new Fold(
                    lines.line(statement.span().start()),
                    lines.line(statement.span().end()) - (statement.closed() ? 1 : 0),
                    false));
        }
        int comments = folds.size();
        COMMENT_LINES
                .matcher(worksheet.text())
                .results()
                .map(match -> lines.line(match.start()))
                .forEach(line -> {
                    boolean adjacent = folds.size() > comments && folds.get(folds.size() - 1).lastLine == line - 1;
                    folds.add(new Fold(adjacent ? folds.remove(folds.size() - 1).firstLine : line, line, true));
                });
        return folds.stream().filter(fold -> fold.lastLine > fold.firstLine).toList();
    }
}
