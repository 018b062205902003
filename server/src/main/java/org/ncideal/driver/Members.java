package org.ncideal.driver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ncideal.engine.statements.Grid;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Code;
import org.ncideal.model.Invalid;
import org.ncideal.model.PolynomialMatrix;
import org.ncideal.model.Reading;
import org.ncideal.report.Parts;
import org.ncideal.report.Report;

/**
 * A question that asks for one value for each entry of a block matrix, and for each member of a family.
 *
 * <pre>
 * reduce [1, a; 0, 1]^k for k in 2..3    →    = [1, 2*a; 0, 1], [1, 3*a; 0, 1]
 * </pre>
 */
public record Members(Statement statement, List<Part> parts, List<PolynomialMatrix> shapes) implements Composite {
    /** Gathers the members, and makes the question that they come to. */
    public static final class Collector {
        private final List<Part> parts = new ArrayList<>(1);
        private final List<PolynomialMatrix> shapes = new ArrayList<>(1);

        /** The function makes the question about the entry with an index. */
        public void add(Reading.Posed member, String place, IntFunction<Decidable<?>> question) {
            PolynomialMatrix value = member.value();
            shapes.add(value);
            for (int i = 0; i < value.entries().size(); i++) {
                String entry = value.entries().size() == 1 ? "" : "entry " + PolynomialMatrix.place(i, value.columns());
                parts.add(new Part(member.section(), question.apply(i), caption(place, entry)));
            }
        }

        /** For one question about all entries of the member together. */
        public void addWhole(Reading.Posed member, String place, Decidable<?> question) {
            shapes.add(new PolynomialMatrix(1, member.value().entries().subList(0, 1), List.of()));
            parts.add(new Part(member.section(), question, caption(place, "")));
        }

        public int size() {
            return parts.size();
        }

        /** Just the one question, if it is all there is and needs no more than the written ideal. */
        public Decidable<?> question(Statement statement) {
            if (parts.isEmpty()) {
                throw emptyFamily(statement);
            }
            Part first = parts.get(0);
            return parts.size() == 1 && first.section() == first.section().root()
                    ? first.question()
                    : new Members(statement, parts, shapes);
        }
    }

    /** Such as "for i = 2, entry 1,2". Either may be empty. */
    public static String caption(String place, String what) {
        return place.isEmpty() ? what : "for " + place + (what.isEmpty() ? "" : ", " + what);
    }

    /** A question about nothing would be proved without grounds. */
    public static Invalid emptyFamily(Statement statement) {
        Piece head = statement.head();
        return new Invalid(
                Code.ARITHMETIC,
                head.locate(requireNonNull(head.syntax().family()).span()),
                "This family has no members, so nothing is asked.");
    }

    @Override
    public Report combine(List<Report> reports, Results results) {
        return reports.size() == 1
                ? reports.get(0)
                : new Parts(reports, parts.stream().map(Part::caption).toList(), this::layOut)
                        .sumUp()
                        .build();
    }

    private String layOut(List<String> values) {
        List<String> members = new ArrayList<>();
        int from = 0;
        for (PolynomialMatrix shape : shapes) {
            members.add(Grid.print(
                    shape.columns(), values.subList(from, from + shape.entries().size())));
            from += shape.entries().size();
        }
        return Parts.withCommas(members);
    }
}
