package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.driver.CofactorSearch;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.proof.BasisProver;
import org.ncideal.engine.proof.Representation;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.report.Obstacle;

class CofactorViewTest {
    private static final String BRAID =
            "variables x < y < z\ndegree 9\nideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }\n";

    private static Results results(String text) {
        return Fixture.of(text).snapshot().results().get(0);
    }

    private static Polynomial lastElement(Results results) {
        List<Polynomial> elements = results.basis().elements();
        return elements.get(elements.size() - 1);
    }

    private static String hoverOnLastEntry(String text) {
        String block = Command.run(text, "basis", "-").out();
        int end = block.stripTrailing().lastIndexOf('\n');
        return Fixture.of(text + block.substring(0, end - 2) + "$0" + block.substring(end - 2))
                .hover();
    }

    @Test
    void longCofactorsAreShownInSteps() {
        assertThat(hoverOnLastEntry(BRAID))
                .contains("Signature", "Cofactors, in steps", "are the elements of the signature basis")
                .containsPattern("g[0-9]+ = ")
                .doesNotContain("at most", "still being computed");
    }

    @Test
    void stepsAreNotNamedLikeGenerators() {
        assertThat(hoverOnLastEntry(BRAID.replace("{ yxy", "{ g1: yxy"))).containsPattern("gg[0-9]+ = ");
    }

    @Test
    void thePanelHasALineForEachStep() {
        Results results = results(BRAID);
        Tables.Cofactors shown = CofactorView.of(results, List.of(lastElement(results)), Cancellation.NEVER)
                .get(0)
                .typeset(200);
        assertThat(shown.tex()).startsWith("\\begin{array}").containsPattern("\\{g[0-9]+}] = ");
        assertThat(shown.note()).contains("are the elements of the signature basis");
    }

    @Test
    void aProofThatStandsInSaysSo() {
        Results results = results(BRAID);
        Polynomial element = lastElement(results);
        Ideal ideal = results.section().ideal();
        Representation proof = Representation.of(
                new BasisProver(ideal, Reordering.own(ideal.algebra()), 9, new Workers(1))
                        .prove(element, Cancellation.NEVER)
                        .orElseThrow(),
                results.section().order(),
                Cancellation.NEVER);
        assertThat(new CofactorView(results, element, new CofactorSearch.Progress(proof, null))
                        .typeset(200)
                        .note())
                .contains("lemma1", "steps of a checked proof", "may give a smaller signature");
        assertThat(new CofactorView(results, element, new CofactorSearch.Progress(proof, Obstacle.TIME))
                        .typeset(200)
                        .note())
                .contains("a smaller signature may exist", "look again to go on");
    }

    @Test
    void theWorkGoesOnAfterAnImpatientLook() {
        Results results = results(BRAID.replace("degree 9\n", ""));
        List<Polynomial> last = List.of(lastElement(results));
        Cancellation impatient = Cancellation.after(Duration.ofNanos(1));
        assertThat(results.cofactors().of(last, impatient).get(0).obstacle()).isNull();
        assertThat(results.cofactors()
                        .of(last, Cancellation.NEVER)
                        .get(0)
                        .found()
                        .source())
                .isEqualTo(Representation.Source.SIGNATURE_BASIS);
    }

    @Test
    void aPolynomialOutsideTheIdealHasNone() {
        Results results = results(BRAID);
        Polynomial x = Fixture.polynomial(Fixture.of(BRAID).worksheet(), "x*y");
        assertThat(CofactorView.of(results, List.of(x), Cancellation.NEVER)
                        .get(0)
                        .typeset(200))
                .isEqualTo(new Tables.Cofactors(null, "No signature: it does not lie in the ideal."));
    }
}
