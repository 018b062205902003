package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Section;
import org.ncideal.report.Action;
import org.ncideal.report.Blocks;
import org.ncideal.report.Insertion;
import org.ncideal.report.Phrases;
import org.ncideal.text.Labels;

/**
 * The actions that write bases and syzygies under an ideal.
 *
 * <pre>
 * ideal { y*x = x*y }      →     ideal { y*x = x*y }
 *
 *                                basis {
 *                                  y*x - x*y
 *                                }
 * </pre>
 */
final class Insertions {
    private final String text;
    private final Results results;
    private final Section section;

    Insertions(Results results) {
        this.text = results.worksheet().text();
        this.results = results;
        this.section = results.section();
    }

    List<Action> forIdeal() {
        List<Action> actions = new ArrayList<>();
        Basis basis = results.basis();
        if (basis != null && !section.isDoubtful()) {
            actions.add(Insertion.ofBasis("Insert reduced basis", basis, block -> below(section.statement(), block)));
        }
        SignatureBasis signatures = results.signatures();
        if (signatures != null && !section.isDoubtful()) {
            actions.add(signed(
                    "Insert signature basis",
                    signatures,
                    signatures.elements(),
                    (elements, token) -> Blocks.signatureBasis(elements, section, Labels.fresh("g", text), token)));
            actions.add(signed(
                    "Insert syzygies",
                    signatures,
                    signatures.syzygies(),
                    (syzygies, token) -> Blocks.syzygies(syzygies, section, token)));
        }
        return actions;
    }

    private Edit below(Statement statement, String block) {
        int end = statement.span().end();
        int next = Characters.skipBlanks(text, end);
        boolean lineEnds = next == text.length()
                || Characters.isLineEnd(text.charAt(next))
                || Characters.startsComment(text, next);
        return lineEnds
                ? Edit.insert(Characters.endOfLine(text, end), "\n\n" + block.stripTrailing())
                : Edit.insert(end, "\n\n" + block);
    }

    private Action signed(
            String title,
            SignatureBasis basis,
            List<SignatureBasis.Entry> entries,
            BiFunction<List<SignatureBasis.Entry>, Cancellation, String> print) {
        ModuleOrder order = basis.order();
        ToIntFunction<SignatureBasis.Entry> degree =
                basis.ideal().isHomogeneous() ? e -> order.degree(e.signature()) : e -> order.level(e.signature());
        BiFunction<List<SignatureBasis.Entry>, Extent, Action> action = (chosen, extent) -> Action.of(
                title + Insertion.scope(chosen.size(), "entry", Phrases.shown(extent, section)),
                token -> List.of(below(section.statement(), print.apply(chosen, token))));
        // A run that was stopped in the middle of a degree has some of its entries already.
        List<SignatureBasis.Entry> whole = results.signaturesFinished()
                ? entries
                : entries.stream()
                        .filter(e -> degree.applyAsInt(e) <= basis.extent().degree())
                        .toList();
        return action.apply(whole, basis.extent())
                .askingFirst(token -> Insertion.oversize(
                        whole,
                        degree,
                        entry -> entry.polynomial().size()
                                + entry.cofactors(token).size(),
                        action));
    }
}
