package org.ncideal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.model.Condition;
import org.ncideal.model.Section;

/**
 * A conclusion that says that something exists.
 *
 * @param names those of its witnesses
 */
public record Existential(Section section, Condition conclusion, List<String> names) {
    /** As it stands in a claim, after any hypotheses. It has none of the file's abbreviations and indices. */
    public String text(Cancellation cancellation) {
        Goal goal = section.posing().goal(conclusion.variants(section.header()).get(0), cancellation);
        Definition definition = goal.definition();
        if (definition == null) {
            Printer printer = new Printer(withNames(goal.algebra()));
            return Blocks.hypotheses(section) + "exists " + String.join(", ", names) + ": "
                    + goal.equations().stream()
                            .map(equation -> printer.polynomial(equation.polynomial()) + " = 0")
                            .collect(Collectors.joining(", "));
        }
        String a = definition.first().print(entry -> entry.polynomial().toString());
        String b = definition.last().print(entry -> entry.polynomial().toString());
        return Blocks.hypotheses(section)
                + switch (definition.kind()) {
                    case INVERSE, PSEUDO_INVERSE -> "invertible(" + a + ")";
                    case LEFT_INVERSE -> "injective(" + a + ")";
                    case RIGHT_INVERSE -> "surjective(" + a + ")";
                    case FACTOR -> "positive(" + a + ")";
                    case LEFT_QUOTIENT -> "range(" + b + ") <= range(" + a + ")";
                    case RIGHT_QUOTIENT -> "kernel(" + b + ") <= kernel(" + a + ")";
                    case HOMOTOPY -> "kernel(" + b + ") <= range(" + a + ")";
                };
    }

    private Algebra withNames(Algebra algebra) {
        List<String> all = new ArrayList<>(algebra.names());
        names.forEach(name -> all.addAll(algebra.involution() ? List.of(name, name + "'") : List.of(name)));
        return algebra.renamed(all, algebra.compounds());
    }
}
