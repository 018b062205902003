package org.ncideal.questions.relations;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Members;
import org.ncideal.driver.Results;
import org.ncideal.driver.SharedRun;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Substitution;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.Kernel;
import org.ncideal.engine.basis.KernelByElimination;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Code;
import org.ncideal.model.Invalid;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Reading;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Listing;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;

/**
 * Asks for the reduced basis of the relations among some elements. Linear algebra finds them degree by degree, and
 * elimination can tell that there are no more. Each relation that is shown has been checked.
 *
 * <pre>
 * ideal { y*x = x*y }
 * relations u = x^2, v = x^3    →    2 relations: v*u - u*v, u^3 - v^2
 * </pre>
 */
public record Relations(Statement statement, Substitution substitution) implements Decidable<Relations.Found> {
    /** Linear algebra stops at this size, since a subalgebra of exponential growth would fill the memory. */
    private static final long MOST_TERMS = 300_000;

    public record Found(List<Polynomial> relations, Extent extent, List<Scalar> assumedNonzero) {}

    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        Supplier<Decidable<?>> read = () -> {
            ideal.requireAlgebra(statement);
            Field field = ideal.header().algebra().field();
            Set<String> names = new LinkedHashSet<>();
            Reading.Posed elements = reader.reading(statement.head())
                    .named(
                            (Syntax.RelationsLine) statement.head().syntax(),
                            (name, span) -> {
                                if (!names.add(name)
                                        || field.parameters().contains(name)
                                        || field.numbers().contains(name)) {
                                    throw new Invalid(
                                            Code.DUPLICATE_NAME, span, "`" + name + "` is in use here already.");
                                }
                            },
                            ideal);
            if (names.isEmpty()) {
                throw Members.emptyFamily(statement);
            }
            Algebra target = elements.section().header().algebra().graded();
            Members.Collector members = new Members.Collector();
            members.addWhole(
                    elements,
                    "",
                    new Relations(
                            statement,
                            new Substitution(
                                    Algebra.of(field, List.copyOf(names)),
                                    target,
                                    elements.value().entries().stream()
                                            .map(image -> image.in(target))
                                            .toList())));
            return members.question(statement);
        };
        return Unreadable.unless(statement, reader, read, "basis", "status");
    }

    @Override
    public List<Decider<Found>> deciders() {
        CheckedRelations pool = new CheckedRelations(substitution);
        return List.of(
                inquiry -> inquiry.recall(substitution),
                inquiry -> byLinearAlgebra(inquiry, pool),
                inquiry -> byElimination(inquiry, pool));
    }

    private void byLinearAlgebra(Inquiry<Found> inquiry, CheckedRelations pool) {
        Kernel kernel = new Kernel(substitution);
        int bound = inquiry.section().header().degree();

        inquiry.searchGradedBases((basis, token) -> {
            for (Extent before = kernel.extent();
                    kernel.size() < MOST_TERMS && !kernel.extent().covers(bound) && kernel.step(basis, token); ) {
                if (!kernel.extent().equals(before)) {
                    before = kernel.extent();
                    pool.add(kernel.result(token), basis.rules(token), inquiry, token);
                }
            }
            return kernel.size() < MOST_TERMS && !kernel.extent().covers(bound);
        });
    }

    /** The new letters would have to be arrows, so this is not for quivers. */
    private void byElimination(Inquiry<Found> inquiry, CheckedRelations pool) {
        Section section = inquiry.section();
        if (section.isDoubtful() || section.header().isQuiver()) {
            return;
        }
        SharedRun<Basis> ambient = inquiry.gradedBasisRun();

        inquiry.search(token -> {
            Run<Basis> run = new KernelByElimination(
                    substitution, section.ideal(), section.header().degree(), inquiry.workers());
            while (!run.isFinished()) {
                run.advance(token);
                pool.add(run.result(token), ambient.after(null, token).result().rules(token), inquiry, token);
            }
        });
    }

    @Override
    public Report report(@Nullable Found found, Results results) {
        ReportBuilder report = Report.on(statement, results.section(), Report.Display.EXPRESSION)
                .key("basis", found == null ? null : found.relations)
                .key("status", (found == null ? Extent.NONE : found.extent).status())
                .key("degree", found == null ? 0 : found.extent.degree());
        if (found == null) {
            return report.unknown("The relations are", results.obstacle()).build();
        }
        String extent = switch (found.extent.status()) {
            case COMPLETE ->
                found.relations.isEmpty()
                        ? "These elements generate a free algebra."
                        : "This is the reduced basis of all relations.";
            case EXACT_TO_DEGREE ->
                "Up to degree " + found.extent.degree()
                        + ", this is the reduced basis of all relations. There may be more above that.";
            case PARTIAL -> "There may be more relations, in any degree.";
        };
        return report.listing(Listing.of("relation", "Relations", found.relations))
                .found(
                        found.extent.isComplete(),
                        extent + (found.relations.isEmpty() ? "" : " Each has a checked proof."),
                        results.obstacle(),
                        Conditions.assuming(results.section(), found.assumedNonzero)
                                .under(results.contradiction()))
                .ignoringMaps()
                .build();
    }

    @Override
    public boolean canFail() {
        return false;
    }
}
