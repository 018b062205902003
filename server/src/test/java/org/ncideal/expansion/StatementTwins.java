package org.ncideal.expansion;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ncideal.RandomText;
import org.ncideal.expansion.Facts.Fact;
import org.ncideal.expansion.Formulas.Formula;
import org.ncideal.expansion.Helpers.Helper;

/**
 * Files with inverses, block matrices and statements. Each question expands to a file of its own, which declares only
 * what that question and the ideal assume. So an assumption that leaks from another question or a {@code let} shows.
 */
final class StatementTwins {
    private static final Fact NOTHING = Fact.all(List.of());

    private final Random random;
    private final Formulas formulas;
    private final Facts facts;
    private final String separator;
    private final String settings;
    private final StringBuilder text = new StringBuilder();
    private Fact entries = NOTHING;

    private StatementTwins(Random random, int depth) {
        this.random = random;
        this.formulas = new Formulas(random);
        this.facts = new Facts(random, formulas, depth);
        this.separator = RandomText.pick(random, " < ", " < ", " < ", " << ");
        this.settings = RandomText.pick(random, "", "", "field GF(32003)\n", "weights a = 2\n")
                + "degree 4\n"
                + (formulas.involution ? "involution\n" : "")
                + (formulas.typed ? Formulas.MAPS : "");
    }

    /** The depth is that of the formulas. Beyond 1, some files take too long to answer. */
    static Twin of(Random random, int depth) {
        return new StatementTwins(random, depth).twin(depth);
    }

    private Twin twin(int depth) {
        text.append(header(List.of()));
        if (random.nextInt(3) == 0) {
            text.append(formulas.abbreviate("m", depth));
        }
        List<Fact> written =
                Stream.generate(facts::assumption).limit(random.nextInt(3)).toList();
        entries = Fact.all(written);
        if (!written.isEmpty()) {
            String between = RandomText.pick(random, ", ", "\n  ");
            text.append(written.stream().map(Fact::text).collect(joining(between, "ideal { ", " }\n")));
        }
        List<List<String>> questions = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            questions.add(question());
        }
        return new Twin(text.toString(), Map.of(), expansion(NOTHING, List.of(), "", List.of()), questions);
    }

    private List<String> question() {
        switch (random.nextInt(7)) {
            case 0, 1 -> {
                Formula value = facts.any();
                text.append("reduce " + value.text() + "\n");
                return List.of(expansion(
                        NOTHING, value.uses(), "reduce %s", value.grid().cells()));
            }
            case 2 -> {
                Fact left = facts.conclusion();
                Fact right = facts.conclusion();
                text.append("claim " + left.text() + RandomText.pick(random, " <=> ", " ⇔ ") + right.text() + "\n");
                List<Helper> uses = Formulas.joined(left.uses(), right.uses());
                return List.of(
                        expansion(left, uses, "claim %s", right.zeros()),
                        expansion(right, uses, "claim %s", left.zeros()));
            }
            default -> {
                Fact given = Fact.all(Stream.generate(facts::assumption)
                        .limit(random.nextInt(5) / 2)
                        .toList());
                boolean differs = random.nextInt(5) == 0;
                Fact wanted = differs
                        ? facts.inequality()
                        : Fact.all(Stream.generate(facts::conclusion)
                                .limit(random.nextInt(4) == 0 ? 2 : 1)
                                .toList());
                String implies = given.text().isEmpty() ? "" : RandomText.pick(random, " => ", " ⇒ ");
                text.append("claim " + given.text() + implies + wanted.text() + "\n");
                return List.of(expansion(
                        given,
                        Formulas.joined(given.uses(), wanted.uses()),
                        differs ? "claim %s != 0" : "claim %s",
                        wanted.zeros()));
            }
        }
    }

    private String expansion(Fact hypotheses, List<Helper> own, String question, List<String> polynomials) {
        List<Helper> used = Formulas.joined(entries.uses(), own);
        return header(used)
                + "ideal I { " + String.join(", ", entries.zeros()) + " }\n"
                + "ideal J extends I { " + String.join(", ", hypotheses.zeros()) + " }\n"
                + used.stream()
                        .flatMap(helper -> helper.relations().stream())
                        .collect(joining(", ", "ideal K extends J { ", " }\n"))
                + polynomials.stream()
                        .map(polynomial -> question.replace("%s", polynomial) + "\n")
                        .collect(joining());
    }

    private String header(List<Helper> used) {
        return "variables "
                + (formulas.typed ? Stream.of("a", "b", "c", "d") : Stream.of("a", "b"))
                        .map(variable -> variable + Helpers.above(variable, used))
                        .collect(joining(separator))
                + Helpers.above("", used) + "\n" + settings + (formulas.typed ? Helpers.maps(used) : "");
    }
}
