package org.ncideal.questions.claim;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.ncideal.Command;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.basis.PromisingOrders;
import org.ncideal.engine.proof.Arrangement;
import org.ncideal.engine.proof.BasisProver;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.model.Section;
import org.ncideal.questions.Worksheets;
import org.ncideal.report.Blocks;
import org.ncideal.report.Derivation;
import org.ncideal.report.ProofWriter;
import org.ncideal.text.Labels;

/** Claims that only a basis settles. */
class LongProofsTest {
    private static final String BRAID =
            "variables x < y < z\ndegree 10\nideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }\n";

    private static Section section(String text) {
        return Worksheets.of(text).sections().get(0);
    }

    private static Polynomial lastElement(Section section) {
        List<Polynomial> elements = DegreeLadder.auto(
                        section.ideal(), section.header().degree(), new Workers(1))
                .finish(Cancellation.NEVER)
                .elements();
        return elements.get(elements.size() - 1);
    }

    private static void assertAllProved(String text) {
        Command check = Command.run(text, "check", "-");
        assertThat(check.status()).as(check.err()).isZero();
        assertThat(check.err()).matches("(?s).*0 errors, [0-9,]+ claims? proved\\R");
    }

    private static String randomIdeal(Random random) {
        StringJoiner generators = new StringJoiner(", ", "ideal { ", " }\n");
        int terms = 2 + random.nextInt(2);
        boolean homogeneous = random.nextBoolean();
        for (int i = 0; i < 2; i++) {
            StringJoiner sum = new StringJoiner(" - ");
            for (int term = 0; term < terms; term++) {
                StringBuilder product = new StringBuilder().append(1 + random.nextInt(3));
                random.ints(homogeneous || term == 0 ? 3 : random.nextInt(4), 0, 2)
                        .forEach(letter -> product.append('*').append("xy".charAt(letter)));
                sum.add(product);
            }
            generators.add(sum.toString());
        }
        return List.of("", "", "field GF(7)\n", "field QQ(i) where i^2 = -1\n").get(random.nextInt(4))
                + "variables x < y\ndegree 6\n" + generators;
    }

    @Test
    void everyCertificateMultipliesOutWhenItIsPrintedAndReadBack() {
        int inSteps = 0;
        for (int seed = 0; seed < 60; seed++) {
            String text = randomIdeal(new Random(seed));
            Section section = section(text);
            List<Reordering> orders = new ArrayList<>(PromisingOrders.of(section.ideal(), Cancellation.NEVER));
            Reordering order = seed % 3 == 0
                    ? orders.get(0)
                    : Reordering.own(section.header().algebra());
            List<Polynomial> elements = DegreeLadder.auto(order.apply(section.ideal()), 6, new Workers(1))
                    .finish(Cancellation.NEVER)
                    .elements();
            Polynomial goal = order.undo(elements.get(elements.size() - 1));
            Theorem theorem = new BasisProver(section.ideal(), order, 6, new Workers(2))
                    .prove(goal, Cancellation.NEVER)
                    .orElseThrow();
            String equation = goal + " = 0";
            Blocks.Written steps = ProofWriter.plain(section, Labels.fresh("lemma", text))
                    .write(Arrangement.unarranged(Proof.of(theorem, Cancellation.NEVER)), Cancellation.NEVER);
            assertAllProved(text + steps.claim(equation));
            assertAllProved(text
                    + ProofWriter.plain(section, Labels.fresh("lemma", text))
                            .write(theorem, TwoSides.of(goal), Cancellation.NEVER)
                            .claim(equation));
            inSteps += steps.lemmas().isEmpty() ? 0 : 1;
        }
        assertThat(inSteps).isGreaterThan(40);
    }

    @Test
    void theLastElementOfALargeBasisIsProvedInSteps() {
        String claim = BRAID + "claim " + lastElement(section(BRAID));
        Command prove = Command.run(claim, "prove", "-");
        assertThat(prove.status()).isZero();
        assertThat(prove.out()).contains("claim lemma20:");
        assertAllProved(BRAID + prove.out());
    }

    @Test
    void aBasisInTheDegreeOrderRefutes() {
        JsonObject answer = Command.run(
                        "variables a << b\nideal { b*a*b - a^5*b }\nclaim a*b^2 = b^2*a", "run", "-", "--json")
                .json()
                .getAsJsonArray("questions")
                .get(0)
                .getAsJsonObject();
        assertThat(answer.get("verdict").getAsString()).isEqualTo("refuted");
        assertThat(answer.get("order").getAsString()).isEqualTo("a < b");
        assertThat(answer.getAsJsonObject("weights").keySet()).containsExactly("a", "b");
    }

    @Test
    void weightsThatMakeTheIdealHomogeneousRefuteAndAreNamed() {
        Command run =
                Command.run("variables x < y < z\nideal { yxy - xyx, z - xy + 2yx }\nclaim x*y = y*x", "run", "-");
        assertThat(run.out()).contains("Refuted.").contains("This was found in the order");
    }

    @Test
    void aQuickAnswerIsInTheFilesOrder() {
        assertThat(Command.run("variables x << y\nideal { y - x^2 }\nclaim y = x", "run", "-")
                        .out())
                .contains("normal form `x^2 - x`, not 0.\n");
    }

    @Test
    void aProofTooLongToWriteOutStillCarriesOverToMaps() {
        StringBuilder text = new StringBuilder(
                "variables a, x, y\nmaps a: U -> V; maps x: V -> U; maps y: U -> U\nideal { x*a = 1, y = x*a }\n");
        text.append("claim p0: 0 = 0 using (y - x*a)*@1 - @2*(x*a - 1)\n");
        // Each step doubles the terms of the certificate in the generators.
        for (int i = 1; i <= 24; i++) {
            text.append("claim p%d: 0 = 0 using (y + x*a)*p%d\n".formatted(i, i - 1));
        }
        assertAllProved(text + "claim y = 1 using @1 + @2 + p24");
    }

    @Test
    void whenTheTimeIsOverOnlyAShortProofIsStillPrinted() {
        for (int degree : List.of(6, 13)) {
            Section section = section(BRAID.replace("degree 10", "degree " + degree));
            Theorem theorem = new BasisProver(
                            section.ideal(), Reordering.own(section.header().algebra()), degree, new Workers(2))
                    .prove(lastElement(section), Cancellation.NEVER)
                    .orElseThrow();
            Derivation derivation =
                    Derivation.of(theorem, section, null, Cancellation.NEVER).orElseThrow();
            assertThat(derivation.lastResort((proof, token) -> proof.steps().size()))
                    .isEqualTo(degree == 6 ? Optional.of(derivation.steps()) : Optional.empty());
        }
    }
}
