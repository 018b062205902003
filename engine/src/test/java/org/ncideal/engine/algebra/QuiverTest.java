package org.ncideal.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Quivers;
import org.ncideal.engine.Samples;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.Confluence;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.proof.BasisProver;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.signature.BatchedSigGB;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.engine.signature.TrivialSyzygies;

class QuiverTest {
    /** The textbook presentation: each vertex is a variable, and relations say what composes. */
    private record WithIdempotents(Ideal paths, Algebra free) {
        WithIdempotents(Ideal paths) {
            this(
                    paths,
                    Algebra.of(
                            paths.algebra().field(),
                            IntStream.range(
                                            0,
                                            paths.algebra().letters()
                                                    + paths.algebra().roots().size())
                                    .mapToObj(i -> "x" + i)
                                    .toList()));
        }

        Quiver quiver() {
            return paths.algebra().order().quiver();
        }

        Polynomial of(Polynomial polynomial) {
            return polynomial.map(
                    free,
                    word -> word.isVertex()
                            ? Word.of(word.vertex())
                            : word.map(letter -> letter + quiver().vertices().size()));
        }

        Ideal ideal() {
            int vertices = quiver().vertices().size();
            List<Polynomial> generators =
                    new ArrayList<>(paths.generators().stream().map(this::of).toList());
            generators.add(IntStream.range(0, vertices)
                    .mapToObj(v -> free.word(Word.of(v)))
                    .reduce(free.one().negate(), Polynomial::plus));
            for (int v = 0; v < vertices; v++) {
                for (int x = 0; x < free.letters(); x++) {
                    int source = x < vertices ? x : quiver().sources().get(x - vertices);
                    int target = x < vertices ? x : quiver().targets().get(x - vertices);
                    generators.add(free.word(Word.of(v, x)).minus(source == v ? free.word(Word.of(x)) : free.zero()));
                    generators.add(free.word(Word.of(x, v)).minus(target == v ? free.word(Word.of(x)) : free.zero()));
                }
            }
            return new Ideal(free, generators);
        }
    }

    @Test
    void agreesWithIdempotentsAsVariables() {
        int compared = 0;
        int lostVertices = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Quivers.ideal(random, seed % 4 == 0);
            WithIdempotents textbook = new WithIdempotents(ideal);
            Basis ours = Samples.basis(ideal, 7);
            Basis theirs = Samples.basis(textbook.ideal(), 7);
            if (!ours.extent().isComplete() || !theirs.extent().isComplete()) {
                continue;
            }
            compared++;
            lostVertices +=
                    ours.elements().stream().anyMatch(g -> g.leadingWord().isVertex()) ? 1 : 0;
            Quotient quotient = Quotient.of(ours, NEVER);
            assertThat(quotient.dimension())
                    .as("%s", ideal)
                    .isEqualTo(Quotient.of(theirs, NEVER).dimension());
            assertThat(quotient.gkDimension())
                    .isEqualTo(Quotient.of(theirs, NEVER).gkDimension());
            assertThat(quotient.paths().stream()
                            .flatMap(List::stream)
                            .reduce((a, b) -> a.flatMap(sum -> b.map(sum::add))))
                    .contains(Optional.ofNullable(quotient.dimension()));
            for (Word path : Quivers.paths(ideal.algebra(), 3)) {
                Polynomial p = ideal.algebra().word(path);
                Polynomial form = ours.normalForm(p, NEVER).polynomial();
                assertThat(theirs.normalForm(textbook.of(p.minus(form)), NEVER)
                                .polynomial()
                                .isZero())
                        .isTrue();
                assertThat(theirs.normalForm(textbook.of(p), NEVER).polynomial().isZero())
                        .isEqualTo(form.isZero());
            }
        }
        assertThat(compared).isGreaterThan(200);
        assertThat(lostVertices).isGreaterThan(20);
    }

    private static Ideal sample(int seed) {
        Random random = new Random(seed);
        Ideal ideal = Quivers.ideal(random, seed % 3 == 0);
        return seed % 4 != 0
                ? ideal
                : Quivers.module(
                        ideal,
                        List.of(Markers.Side.values()).get(seed / 4 % 2),
                        List.of(Quivers.uniform(ideal.algebra(), random, seed % 3 == 0)));
    }

    @Test
    void allAlgorithmsAgree() {
        for (int seed = 0; seed < 300; seed++) {
            Ideal ideal = sample(seed);
            Basis expected = Samples.basis(ideal, 5);
            assertThat(Confluence.firstFailure(ideal, expected.elements(), 0, 5, NEVER))
                    .isEmpty();
            for (Algorithm algorithm : Algorithm.values()) {
                Samples.assertSame(
                        algorithm
                                .start(ideal, List.of(ModuleOrder.Kind.values()).get(seed % 4), 5, new Workers(2))
                                .finish(NEVER),
                        expected,
                        algorithm);
            }
        }
    }

    @Test
    void signaturesHaveCofactorsThatAreRealPaths() {
        for (int seed = 0; seed < 300; seed++) {
            Ideal ideal = sample(seed);
            SignatureBasis basis = Samples.finish(new BatchedSigGB(
                    ideal, List.of(ModuleOrder.Kind.values()).get(seed / 2 % 4), 5, null, new Workers(2)));
            List<ModuleElement> syzygies = new ArrayList<>(basis.syzygies().stream()
                    .map(entry -> entry.cofactors(NEVER))
                    .toList());
            TrivialSyzygies.upTo(5, basis, syzygies::add, NEVER);
            basis.elements()
                    .forEach(entry -> assertThat(expandStrictly(ideal, entry.cofactors(NEVER)))
                            .isEqualTo(entry.polynomial()));
            syzygies.forEach(
                    syzygy -> assertThat(expandStrictly(ideal, syzygy).isZero()).isTrue());
        }
    }

    /** No term may vanish for not composing, or reach beyond a marker. */
    private static Polynomial expandStrictly(Ideal ideal, ModuleElement element) {
        assertThat(element.terms().keySet()).as("%s", ideal).allMatch(term -> {
            Polynomial cited = ideal.generators().get(term.index());
            return cited.isZero() || ideal.algebra().admits(term.left(), cited.leadingWord(), term.right());
        });
        return Samples.expand(ideal, element);
    }

    @Test
    void bothProversReachWhatTheBasisHolds() {
        for (int seed = 0; seed < 200; seed++) {
            Ideal ideal = sample(seed);
            List<Polynomial> goals = Samples.basis(ideal, 5).elements();
            assertThat(Prover.of(ideal).proving(goals, 8).finish(NEVER)).hasSameSizeAs(goals);
            BasisProver prover = new BasisProver(ideal, Reordering.own(ideal.algebra()), 5, new Workers(1));
            for (Polynomial goal : goals) {
                Proof proof = Proof.of(prover.prove(goal, NEVER).orElseThrow(), NEVER);
                proof.expanded(5_000, NEVER)
                        .ifPresent(
                                flat -> assertThat(expandStrictly(ideal, flat)).isEqualTo(goal));
            }
        }
    }

    @Test
    void theCheckerKnowsWhatComposes() {
        Quiver quiver = new Quiver(List.of("1", "2"), List.of(0, 1), List.of(1, 0));
        Algebra algebra = new Algebra(
                Field.QQ, List.of("a", "b"), new MonomialOrder(new int[] {1, 1}, new int[2], false, quiver), false);
        Ideal ideal = new Ideal(algebra, List.of(algebra.word(Word.at(0))));
        ModuleElement before = ModuleElement.of(Field.QQ.one(), ModuleTerm.of(Word.of(0), 0, Word.EMPTY));
        ModuleElement after = ModuleElement.of(Field.QQ.one(), ModuleTerm.of(Word.EMPTY, 0, Word.of(0)));
        assertThat(Theorem.check(ideal, algebra.word(Word.of(0)), after, List.of(), NEVER))
                .isPresent();
        assertThat(Theorem.check(ideal, algebra.word(Word.of(0)), before, List.of(), NEVER))
                .isEmpty();
        assertThat(Theorem.check(
                        ideal,
                        algebra.word(Word.at(1)),
                        ModuleElement.of(Field.QQ.one(), ModuleTerm.unit(0)),
                        List.of(),
                        NEVER))
                .isEmpty();
    }

    @Test
    void aRunResumesAfterAVertexIsLost() {
        int resumed = 0;
        for (int seed = 0; seed < 300; seed++) {
            Ideal ideal = sample(seed);
            DegreeLadder ladder = DegreeLadder.auto(ideal, 6, new Workers(2));
            resumed += ladder.resumeFrom(Samples.basis(ideal, 3)) && ideal.hasVertices() ? 1 : 0;
            Samples.interruptedly(token -> ladder.finish(token) != null);
            Samples.assertSame(ladder.result(NEVER), Samples.basis(ideal, 6), seed);
        }
        assertThat(resumed).isGreaterThan(20);
    }
}
