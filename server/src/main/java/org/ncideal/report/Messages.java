package org.ncideal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Span;
import org.ncideal.model.Code;
import org.ncideal.model.Problem;

/** Turns a verdict into sentences and diagnostics, none of which goes without the conditions. */
record Messages(Verdict verdict, String grounds, Conditions conditions) {
    List<String> sentences() {
        return Stream.concat(Stream.of((verdict.heading() + ". " + grounds).strip()), conditions.sentences().stream())
                .toList();
    }

    private String message(String because) {
        return String.join(" ", new Messages(verdict, because, conditions).sentences());
    }

    /**
     * @param findings those about parts of the question
     * @param flag the one that the verdict is to be, without its message
     */
    List<Problem> problems(List<Problem> findings, @Nullable Problem flag, Span span, @Nullable Refutation found) {
        List<Problem> problems = new ArrayList<>();
        for (Problem finding : findings) {
            String message = Stream.concat(Stream.of(finding.message()), conditions.sentences().stream())
                    .collect(Collectors.joining(" "));
            problems.add(new Problem(finding.code(), finding.span(), message, finding.repairs()));
        }
        if (flag != null) {
            String brief = message(grounds);
            String whole = found == null ? brief : message(grounds + " `" + Phrases.clip(found.inline(), 400) + "`.");
            problems.add(new Problem(flag.code(), flag.span(), whole, flag.repairs(), brief));
        } else if (conditions.subject() == Conditions.Subject.CERTIFICATE && conditions.contradiction() != null) {
            problems.add(new Problem(Code.WHOLE_ALGEBRA, span, message("")));
        }
        return problems;
    }
}
