package org.ncideal.questions.express;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Members;
import org.ncideal.driver.Results;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Elimination;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.NormalForm;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Arrow;
import org.ncideal.model.Code;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Reading;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Derivation;
import org.ncideal.report.Listing;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/**
 * Asks for a polynomial as a linear combination of others.
 *
 * <pre>
 * ideal { d*x - x*d = 1 }
 * express d*x in 1, x*d    →    coordinates 1, 1
 * </pre>
 *
 * @param arrow their type, in a file with maps
 */
public record Combination(
        Statement statement,
        Polynomial polynomial,
        List<Polynomial> elements,
        @Nullable Arrow arrow) implements Decidable<Combination.Answer> {
    /** Gives the report its verdict. */
    public interface Answer {
        void describe(Combination question, Results results, ReportBuilder report);
    }

    /** If the elements are dependent, each that depends on earlier ones has the coordinate 0. */
    private record Coordinates(List<Scalar> values, boolean dependent, Expressibility proved) implements Answer {
        @Override
        public void describe(Combination question, Results results, ReportBuilder report) {
            proved.describe(question.asExpress(), results, report);
            if (report.verdict() == Verdict.EXPRESSED) {
                List<String> printed = values.stream()
                        .map(new Printer(question.polynomial.algebra())::scalar)
                        .toList();
                String brief = Phrases.clip(String.join(", ", printed), 60);
                report.key("coordinates", printed)
                        .listing(new Listing(
                                "coordinates " + brief,
                                "Coordinates",
                                values.stream()
                                        .map(question.polynomial.algebra()::constant)
                                        .toList(),
                                List.of()))
                        .adding(dependent ? "The elements are dependent, so there are other coordinates too." : "");
            }
        }
    }

    /** The normal forms are exact, and the polynomial's is independent of the others. */
    private record Outside(List<Scalar> assumedNonzero) implements Answer {
        @Override
        public void describe(Combination question, Results results, ReportBuilder report) {
            report.says(
                            Verdict.IMPOSSIBLE,
                            "No linear combination of these is equal to it: its normal form is independent of theirs.",
                            Conditions.of(
                                    results.section(),
                                    Conditions.Subject.NOT_IN_IDEAL,
                                    new Provisos(assumedNonzero, List.of())))
                    .flagged(Code.NOT_EXPRESSIBLE);
        }
    }

    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        Supplier<Decidable<?>> read = () -> {
            Reading reading = reader.reading(statement.head());
            Members.Collector members = new Members.Collector();
            reading.forEachMember(statement.head().syntax().family(), place -> {
                Reading.Posed row = reading.row(statement.head().syntax().expressions(), ideal);
                List<Polynomial> all = row.value().entries();
                Arrow arrow = row.value().arrows().stream()
                        .filter(Arrow::isDefinite)
                        .findFirst()
                        .orElse(row.value().arrow(0));
                members.addWhole(row, place, new Combination(statement, all.get(0), all.subList(1, all.size()), arrow));
                reading.countParts(members.size());
            });
            return members.question(statement);
        };
        return Unreadable.unless(statement, reader, read, "polynomial", "value", "coordinates");
    }

    private Express asExpress() {
        return new Express(statement, polynomial, Set.of(), arrow);
    }

    @Override
    public List<Decider<Answer>> deciders() {
        return List.of(
                inquiry -> inquiry.recall(polynomial, elements, arrow),
                inquiry -> inquiry.searchGradedBases((basis, token) -> !decide(basis, inquiry, token)));
    }

    /** Returns whether it did. A combination that is found holds even if the normal forms are not exact. */
    private boolean decide(Basis basis, Inquiry<Answer> inquiry, Cancellation cancellation) {
        Algebra graded = basis.ideal().algebra();
        Divisors divisors = new Ideal(
                        graded,
                        Stream.concat(elements.stream(), Stream.of(polynomial)).toList())
                .divisors();
        divisors.addAll(basis.assumedNonzero());
        Elimination<Integer> span = new Elimination<>(divisors);
        List<NormalForm> forms = elements.stream()
                .map(element -> basis.normalForm(element.in(graded), cancellation))
                .toList();
        long dependences = IntStream.range(0, forms.size())
                .filter(i ->
                        span.add(i, forms.get(i).polynomial(), cancellation).isPresent())
                .count();
        NormalForm form = basis.normalForm(polynomial.in(graded), cancellation);
        boolean exact = form.exact() && forms.stream().allMatch(NormalForm::exact);
        Map<Integer, Scalar> zero = span.add(elements.size(), form.polynomial().negate(), cancellation)
                .orElse(null);
        if (zero != null) {
            List<Scalar> values = IntStream.range(0, elements.size())
                    .mapToObj(i -> zero.getOrDefault(i, graded.field().zero()))
                    .toList();

            Optional<Expressibility> proved = prove(values, inquiry, cancellation);
            // More of the basis can make the elements dependent, and the coordinates simpler. So these are kept only
            // once it has had a fair try.
            int fair = Math.min(
                    inquiry.section().header().bound(),
                    2 * Math.max(polynomial.degree(), basis.ideal().degree()));
            boolean kept = exact || basis.extent().degree() >= fair;
            proved.map(proof -> new Coordinates(values, dependences > 0, proof))
                    .ifPresent(kept ? inquiry::settle : inquiry::note);
            return kept && proved.isPresent();
        } else if (exact) {
            inquiry.settle(new Outside(divisors.factors(cancellation)));
        }
        return exact;
    }

    private Optional<Expressibility> prove(List<Scalar> values, Inquiry<Answer> inquiry, Cancellation cancellation) {
        Polynomial.Sum sum = new Polynomial.Sum(polynomial.algebra());
        IntStream.range(0, values.size())
                .forEach(i -> sum.add(values.get(i), Word.EMPTY, elements.get(i), Word.EMPTY, cancellation));
        Polynomial value = sum.polynomial(cancellation);
        Provisos defined = Provisos.ofDenominators(value.algebra().field(), values.stream(), cancellation);
        return inquiry.prove(polynomial.minus(value), cancellation)
                .map(theorem -> Expressibility.by(
                        value,
                        Derivation.of(theorem, inquiry.section(), arrow, cancellation)
                                .map(proof -> proof.needing(defined))));
    }

    @Override
    public Report report(@Nullable Answer answer, Results results) {
        ReportBuilder report = Report.on(statement, results.section(), Report.Display.EXPRESSION)
                .key("polynomial", polynomial)
                .key("value", null)
                .key("coordinates", null);
        if (answer == null) {
            results.obstacle().ifPresent(obstacle -> report.undecided(obstacle, ""));
        } else {
            answer.describe(this, results, report);
        }
        return report.build();
    }

    @Override
    public boolean canFail() {
        return true;
    }
}
