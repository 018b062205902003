package org.ncideal.driver;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.NormalForm;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Conditions;
import org.ncideal.report.Contradiction;
import org.ncideal.report.Obstacle;
import org.ncideal.report.Report;

/**
 * What is known about one ideal at one moment. It never changes.
 *
 * @param basisFinished whether the basis is complete, or done through the degree bound
 * @param cofactors where a view asks for those of an element, which are only computed then
 * @param contradiction present if the ideal is known to contain 1
 * @param redundant the relation for each generator that is known to follow from the others
 * @param standings those of the plan's questions, in its order
 * @param locals the same for the larger ideals that questions have made by assumptions of their own
 * @param checksBlocks false in the editor between an edit and the next save
 * @param stopped why work ended early, if it did
 */
public record Results(
        Worksheet worksheet,
        Section section,
        @Nullable Basis basis,
        boolean basisFinished,
        @Nullable SignatureBasis signatures,
        boolean signaturesFinished,
        CofactorSearch cofactors,
        @Nullable Census census,
        @Nullable Contradiction contradiction,
        Map<Integer, ModuleElement> redundant,
        List<Standing<?>> standings,
        Map<Section, Results> locals,
        boolean checksBlocks,
        boolean running,
        @Nullable Obstacle stopped) {

    /** For this ideal, or one of its local ones. */
    public Results about(Section other) {
        return other == section ? this : requireNonNull(locals.get(other));
    }

    public List<Report> reports() {
        return standings.stream().map(standing -> standing.report(this)).toList();
    }

    /** Empty if the statement is no question. */
    public Optional<Report> reportOn(Statement statement) {
        return standings.stream()
                .filter(standing -> standing.question().statement().head().start()
                        == statement.head().start())
                .findFirst()
                .map(standing -> standing.report(this));
    }

    /** Why a question that is not settled is open; empty while the work on it goes on. */
    public Optional<Obstacle> obstacle() {
        if (running && !section.header().doubtful()) {
            return Optional.empty();
        }
        return Optional.of(section.isDoubtful() ? Obstacle.ERROR : stopped == null ? Obstacle.DEGREE : stopped);
    }

    /** What the basis rests on, and with it whatever is read off it. */
    public Conditions basisConditions() {
        return Conditions.assuming(section, basis == null ? List.of() : basis.assumedNonzero());
    }

    /** With an error in the ideal, only a remainder of 0 is sure. With one in the header, nothing is. */
    public static NormalForm normalForm(
            Section section, Basis basis, Polynomial polynomial, Cancellation cancellation) {
        NormalForm form = basis.normalForm(polynomial, cancellation);
        return section.isDoubtful()
                ? new NormalForm(
                        form.polynomial(),
                        form.polynomial().isZero() && !section.header().doubtful())
                : form;
    }
}
