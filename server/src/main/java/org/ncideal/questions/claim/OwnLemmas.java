package org.ncideal.questions.claim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Section;

/**
 * The inserted lemmas that nothing but one claim's proof needs, and that go when that proof is replaced. A lemma that the
 * user has named, commented on or mentioned elsewhere is not among them.
 */
final class OwnLemmas {
    private static final Pattern LABEL = Pattern.compile("lemma_*[0-9]+");

    private final String text;

    /** Their whole lines, by where they start. */
    private final NavigableMap<Integer, Span> lines = new TreeMap<>();

    private final List<Claim> claims = new ArrayList<>();

    OwnLemmas(Statement claim, Section section, String text, Cancellation cancellation) {
        this.text = text;
        Map<String, List<Integer>> mentions = new HashMap<>();
        LABEL.matcher(text).results().forEach(found -> {
            cancellation.poll();
            mentions.computeIfAbsent(found.group(), first -> new ArrayList<>()).add(found.start());
        });
        // A lemma is only cited below itself, so going upwards settles each in turn.
        for (int i = section.claims().size() - 1; i >= 0; i--) {
            cancellation.poll();
            Claim lemma = (Claim) section.claims().get(i);
            Span own = lemma.statement().span();
            List<Integer> elsewhere = mentions.getOrDefault(String.valueOf(lemma.label()), List.of()).stream()
                    .filter(offset -> !own.touches(offset))
                    .toList();
            Span whole = new Span(Characters.startOfLine(text, own.start()), Characters.endOfLine(text, own.end()));
            if (!elsewhere.isEmpty()
                    && own.end() <= claim.span().start()
                    && lemma.hasOwnProof()
                    && elsewhere.stream().allMatch(offset -> claim.span().touches(offset) || contains(offset))
                    && isAlone(own, whole)) {
                int end = whole.end() + (text.startsWith("\r\n", whole.end()) ? 2 : 1);
                lines.put(whole.start(), new Span(whole.start(), end));
                claims.add(lemma);
            }
        }
    }

    private boolean isAlone(Span statement, Span whole) {
        String written = statement.in(text);
        return whole.in(text).strip().equals(written.strip()) && !written.contains("#") && !written.contains("//");
    }

    boolean contains(int offset) {
        Map.Entry<Integer, Span> above = lines.floorEntry(offset);
        return above != null && offset < above.getValue().end();
    }

    /** In their certificates. */
    long terms() {
        return claims.stream().mapToLong(Claim::writtenTerms).sum();
    }

    List<Edit> removals() {
        return lines.values().stream().map(span -> new Edit(span, "")).toList();
    }
}
