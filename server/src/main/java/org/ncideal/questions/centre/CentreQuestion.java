package org.ncideal.questions.centre;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Results;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.structure.Centre;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Header;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Listing;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;

/**
 * Asks for the central elements up to a degree. Each commutator of one that is shown has a checked certificate.
 *
 * <pre>
 * ideal { x*y + y*x }
 * centre 2    →    3 elements: 1, x^2, y^2
 * </pre>
 */
public record CentreQuestion(Statement statement, int degree) implements Decidable<Centre> {
    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        Supplier<Decidable<?>> read = () -> {
            ideal.requireAlgebra(statement);
            return new CentreQuestion(
                    statement,
                    reader.reading(statement.head())
                            .degree(((Syntax.DegreeLine) statement.head().syntax()).degree()));
        };
        return Unreadable.unless(statement, reader, read, "elements", "exact");
    }

    @Override
    public List<Decider<Centre>> deciders() {
        return List.of(this::byCommutators);
    }

    private void byCommutators(Inquiry<Centre> inquiry) {
        if (inquiry.recall(degree)) {
            return;
        }
        Header header = inquiry.section().header();
        int reach = Centre.reach(header.algebra(), degree);
        // Until the basis is complete, only a change in its low degrees calls for another look.
        Set<List<Polynomial>> tried = new HashSet<>();
        inquiry.searchGradedBases((basis, token) -> {
            boolean farEnough = basis.extent().degree() >= Math.min(reach, header.degree());
            List<Polynomial> low =
                    basis.elements().stream().filter(g -> g.degree() <= reach).toList();
            if (basis.extent().covers(reach) || (farEnough && tried.add(low))) {
                Centre centre = checked(Centre.of(basis, degree, token), inquiry, token);
                if (centre.exact()) {
                    inquiry.settle(centre);
                } else {
                    inquiry.note(centre);
                }
            }
            return !basis.extent().covers(reach);
        });
    }

    private static Centre checked(Centre found, Inquiry<Centre> inquiry, Cancellation cancellation) {
        List<Polynomial> central = found.elements().stream()
                .filter(element -> Centre.commutators(element, cancellation)
                        .allMatch(zero -> zero.isZero()
                                || inquiry.prove(zero, cancellation).isPresent()))
                .toList();
        return new Centre(
                central, found.exact() && central.size() == found.elements().size(), found.assumedNonzero());
    }

    @Override
    public Report report(@Nullable Centre centre, Results results) {
        ReportBuilder report = Report.on(statement, results.section(), Report.Display.EXPRESSION)
                .key("elements", centre == null ? null : centre.elements())
                .key("exact", centre != null && centre.exact());
        if (centre == null) {
            return report.unknown("The centre is", results.obstacle()).build();
        }
        String extent = centre.exact()
                ? "The central elements of degree at most " + degree
                        + " have this basis. A certificate for each commutator has been multiplied out."
                : "Each of these is proved to be central. More of the basis may show further ones, or that these are dependent.";
        return report.listing(Listing.of("element", "Central elements", centre.elements()))
                .found(
                        centre.exact(),
                        extent,
                        results.obstacle(),
                        Conditions.assuming(results.section(), centre.assumedNonzero())
                                .under(results.contradiction()))
                .ignoringMaps()
                .build();
    }

    @Override
    public boolean canFail() {
        return false;
    }
}
