package org.ncideal.features;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.driver.Standing;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Span;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Action;

/** All that the editor offers for a span of the text. */
public final class Actions {
    private Actions() {}

    public static List<Action> at(Snapshot snapshot, Span span, Cancellation cancellation) {
        Worksheet worksheet = snapshot.worksheet();
        List<Action> actions = new ArrayList<>(QuickFixes.repairs(
                worksheet,
                Diagnostics.of(snapshot).stream()
                        .filter(p -> p.span().touches(span))
                        .toList()));
        // The whole first line of a statement counts, with its indentation and its comment.
        String text = worksheet.text();
        int offset = worksheet.statementAt(span.start()).isPresent()
                ? span.start()
                : Characters.skipBlanks(text, Characters.startOfLine(text, span.start()));
        worksheet
                .statementAt(offset)
                .ifPresent(statement -> snapshot.resultsAt(offset).ifPresent(results -> {
                    if (statement.keyword() == Keyword.IDEAL
                            && offset
                                    <= Characters.endOfLine(
                                            text, statement.head().span().end())) {
                        actions.addAll(onIdeal(results));
                    }
                    results.reportOn(statement).ifPresent(report -> {
                        actions.addAll(report.actions());
                        QuickFixes.entryAsGenerator(results, report.members(), offset)
                                .ifPresent(actions::add);
                    });
                    QuickFixes.normalForm(worksheet, results, offset, cancellation)
                            .ifPresent(actions::add);
                }));
        QuickFixes.explicitProducts(worksheet, offset).ifPresent(actions::add);
        return actions;
    }

    private static List<Action> onIdeal(Results results) {
        List<Action> actions = new ArrayList<>(new Insertions(results).forIdeal());
        Set<@Nullable Keyword> kinds = new HashSet<>();
        for (Standing<?> standing : results.standings()) {
            if (!(standing.question() instanceof Unreadable)
                    && kinds.add(standing.question().statement().keyword())) {
                actions.addAll(standing.question().actionsOnIdeal(results));
            }
        }
        actions.addAll(QuickFixes.newGenerators(results.worksheet().text(), results));
        return actions;
    }
}
