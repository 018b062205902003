package org.ncideal.features;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.driver.CofactorSearch;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.proof.Representation;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Section;
import org.ncideal.report.Obstacle;
import org.ncideal.report.Phrases;

/**
 * The signature and cofactors of a basis element, for the hover and the panel. Long ones are shown in steps.
 *
 * <pre>
 * Signature: x*y*@4*z
 * Cofactors, in steps:   this = g812 - 2*x*g640 + …
 *                        g812 = x*g433 - g97*y*z + …
 * </pre>
 */
record CofactorView(Results results, Polynomial element, CofactorSearch.Progress progress) {
    private static final int STEP_TERMS = 6;

    /** Starts the work, and waits for it until the token stops. Elements that are known to lie outside get none. */
    static List<CofactorView> of(Results results, List<Polynomial> elements, Cancellation patience) {
        List<Polynomial> members = elements.stream()
                .filter(element -> !isOutside(element, results, patience))
                .toList();
        List<CofactorSearch.Progress> found = results.cofactors().of(members, patience);
        return elements.stream()
                .map(element -> new CofactorView(
                        results,
                        element,
                        members.contains(element)
                                ? found.get(members.indexOf(element))
                                : new CofactorSearch.Progress(null, Obstacle.ERROR)))
                .toList();
    }

    private static boolean isOutside(Polynomial element, Results results, Cancellation patience) {
        Basis basis = results.basis();
        try {
            return basis != null && basis.normalForm(element, patience).showsNonMembership();
        } catch (Stopped tooLong) {
            return false;
        }
    }

    void describe(HoverPage page) {
        Representation found = progress.found();
        Section section = results.section();
        if (found != null && found.cited().isEmpty()) {
            page.representation(found.last(), section);
        } else if (found != null) {
            page.text.show(
                    found.exact() ? "Signature" : "Signature at most",
                    Phrases.term(requireNonNull(found.signature()), section));
            if (page.panel) {
                page.link("Show the cofactors, in steps", "cofactors");
                return;
            }
            page.text.list("Cofactors, in steps", lines(found));
        }
        remarks().forEach(page.text::say);
    }

    /** For the panel. */
    Tables.Cofactors typeset(int terms) {
        Representation found = progress.found();
        String remarks = Phrases.plain(String.join(" ", remarks()));
        if (found == null) {
            return new Tables.Cofactors(null, remarks);
        }
        Printer tex = Printer.tex(element.algebra());
        IntFunction<String> names = names(found);
        BiFunction<ModuleElement, Integer, String> sum =
                (step, most) -> tex.element(step, found.order(), names, most) + Panel.omitted(step.size() - most);
        if (found.cited().isEmpty()) {
            return new Tables.Cofactors(
                    Panel.tex(element, terms) + " = " + sum.apply(found.last(), terms),
                    Phrases.cut(found.last(), results.section(), terms),
                    remarks.isEmpty() ? null : remarks);
        }
        List<String> rows = new ArrayList<>();
        rows.add(Panel.tex(element, 1) + " = " + sum.apply(found.last(), STEP_TERMS));
        int generators = results.section().ideal().generators().size();
        found.cited()
                .forEach((number, step) ->
                        rows.add(tex.label(names.apply(generators + number)) + " = " + sum.apply(step, STEP_TERMS)));
        return new Tables.Cofactors(
                "\\begin{array}{l} " + String.join(" \\\\ ", rows) + " \\end{array}",
                String.join("\n", lines(found)),
                remarks,
                rows);
    }

    private List<String> lines(Representation found) {
        IntFunction<String> names = names(found);
        int generators = results.section().ideal().generators().size();
        Function<ModuleElement, String> sum =
                step -> Phrases.cut(step, element.algebra(), found.order(), names, STEP_TERMS);
        List<String> lines = new ArrayList<>(List.of(Phrases.cut(element, 1) + " = " + sum.apply(found.last())));
        found.cited().forEach((number, step) -> lines.add(names.apply(generators + number) + " = " + sum.apply(step)));
        return lines;
    }

    private IntFunction<String> names(Representation found) {
        Section section = results.section();
        int generators = section.ideal().generators().size();
        String stem = stem(found);
        return i -> i < generators ? section.nameOf(i) : stem + (i - generators + 1);
    }

    /** One that no variable or label of the ideal begins with. */
    private String stem(Representation found) {
        Section section = results.section();
        List<String> taken = Stream.concat(
                        element.algebra().names().stream(),
                        IntStream.range(0, section.ideal().generators().size()).mapToObj(section::nameOf))
                .toList();
        String word = found.source() == Representation.Source.PROOF ? "lemma" : "g";
        return Stream.iterate(word, stem -> stem + word)
                .filter(stem -> taken.stream().noneMatch(name -> name.matches(stem + "_?[0-9]+'?")))
                .findFirst()
                .orElseThrow();
    }

    private List<String> remarks() {
        Representation found = progress.found();
        Obstacle obstacle = progress.obstacle();
        if (found == null) {
            return List.of(
                    obstacle == null
                            ? "Its signature and cofactors are being computed. Look again in a moment."
                            : obstacle == Obstacle.ERROR
                                    ? "No signature: it does not lie in the ideal."
                                    : "No signature: the bases, as far as they are computed, do not reduce this to 0."
                                            + advice(obstacle));
        }
        List<String> remarks = new ArrayList<>();
        boolean proof = found.source() == Representation.Source.PROOF;
        if (!found.cited().isEmpty()) {
            String stem = stem(found);
            remarks.add(
                    proof
                            ? "`" + stem + "1`, `" + stem + "2`, … are the steps of a checked proof."
                                    + (found.whole()
                                            ? ""
                                            : " Claim this element, and **Insert proof** writes out all the steps of a proof.")
                            : "`" + stem + "1`, `" + stem + "2`, … are the elements of the signature basis."
                                    + (found.whole() ? "" : " The panel lists them, each with its own step."));
        }
        if (proof) {
            remarks.add(
                    obstacle == null
                            ? "The signature basis is still being computed, and may give a smaller signature."
                            : "The signature basis has not got this far, so a smaller signature may exist."
                                    + advice(obstacle));
        }
        return remarks;
    }

    private static String advice(Obstacle obstacle) {
        return switch (obstacle) {
            case TIME -> " The time ran out; look again to go on.";
            case MEMORY -> " The memory ran out.";
            case CANCELLED -> " The work was stopped.";
            case DEGREE, ERROR, FAILURE -> "";
        };
    }
}
