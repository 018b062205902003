package org.ncideal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.models.Counterexample;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Setting;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Condition;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Posing;
import org.ncideal.model.Section;

/**
 * A checked counterexample, ready to be shown.
 *
 * @param claim the text in which its sides are written
 * @param sizes of the spaces, by name
 * @param matrices the variables that the statement has, and any witness that it writes
 * @param others the remaining variables, which only JSON lists
 * @param sides the values of the conclusion's sides, or of its arguments
 */
public record Refutation(
        String claim,
        Field field,
        Map<String, Integer> sizes,
        List<Exhibit<ExactMatrix>> matrices,
        List<Exhibit<ExactMatrix>> others,
        List<Exhibit<ExactMatrix>> sides) {

    /** A side that is not written, and has more terms than this, is only called by its place. */
    private static final int NAMED_TERMS = 4;

    /** The letters are those to name, and the conclusion is written in the piece. */
    public static Refutation of(
            Counterexample found,
            List<Integer> letters,
            Section section,
            Condition conclusion,
            Piece piece,
            Cancellation cancellation) {
        Setting setting = section.posing().setting();
        List<Posing.Shown> shown = section.posing().shown(conclusion);
        Function<Grid, Optional<ExactMatrix>> value = map -> found.valueOf(map, cancellation)
                .map(rows -> new ExactMatrix(
                        rows,
                        map.columns().stream().mapToInt(found.sizes()::get).sum()));
        Printer tex = Printer.tex(setting.algebra());
        Map<String, Integer> sizes = new LinkedHashMap<>();
        setting.spaces().forEach(space -> sizes.put(space, found.sizes().get(sizes.size())));
        // A variable that cancels is still part of the sides.
        Set<Integer> named = new HashSet<>(letters);
        shown.stream()
                .flatMapToInt(side -> side.value().letters())
                .flatMap(setting::withAdjoint)
                .forEach(named::add);
        List<Exhibit<ExactMatrix>> matrices = new ArrayList<>();
        List<Exhibit<ExactMatrix>> others = new ArrayList<>();
        for (int letter : Stream.concat(setting.variables().stream(), letters.stream())
                .distinct()
                .toList()) {
            (named.contains(letter) ? matrices : others)
                    .add(new Exhibit<>(
                            setting.algebra().names().get(letter),
                            tex.word(Word.of(letter)),
                            value.apply(Grid.of(setting.letter(letter))).orElseThrow()));
        }
        List<Exhibit<ExactMatrix>> sides = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            Span written = shown.get(i).written();
            Grid map = shown.get(i).value();
            String place = i == 0 ? "left side" : "right side";
            value.apply(map)
                    .ifPresent(matrix -> sides.add(
                            written != null
                                    ? new Exhibit<>(
                                            Excerpt.of(written.in(piece.text())),
                                            new Typeset(setting.algebra()).of(written.in(piece.text())),
                                            matrix)
                                    : map.isSingle() && map.entry(0, 0).size() <= NAMED_TERMS
                                            ? new Exhibit<>(
                                                    map.entry(0, 0).toString(), tex.polynomial(map.entry(0, 0)), matrix)
                                            : new Exhibit<>(place, "\\text{" + place + "}", matrix)));
        }
        return new Refutation(
                piece.text(),
                setting.algebra().field(),
                sizes,
                matrices.isEmpty() ? others : matrices,
                matrices.isEmpty() ? List.of() : others,
                sides);
    }

    /** It shows the sides as they are written, so after an edit it only serves a claim whose text is the same. */
    public boolean fits(Statement statement) {
        return statement.head().text().equals(claim);
    }

    /** The sides that are not among the matrices already. */
    public List<Exhibit<ExactMatrix>> otherSides() {
        return sides.stream()
                .filter(side ->
                        matrices.stream().noneMatch(matrix -> matrix.name().equals(side.name())))
                .toList();
    }

    /** Such as {@code A = [1, 1; 0, 0], B = [1, 0; 0, 0]}. */
    public String inline() {
        return matrices.stream()
                .map(matrix -> matrix.name() + " = " + matrix.value())
                .collect(Collectors.joining(", "));
    }

    /** For a font of fixed width: the matrices side by side, as far as the width allows, and the sides below them. */
    public List<String> picture(int width) {
        List<String> below = picture(otherSides(), width);
        return Stream.of(picture(matrices, width), below.isEmpty() ? below : List.of(""), below)
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> picture(List<Exhibit<ExactMatrix>> some, int width) {
        List<String> lines = new ArrayList<>();
        int top = 0;
        int left = 0;
        for (Exhibit<ExactMatrix> matrix : some) {
            List<String> rows = matrix.value().lines();
            String label = matrix.name() + " = ";
            if (left > 0 && left + label.length() + rows.get(0).length() > width) {
                lines.add("");
                top = lines.size();
                left = 0;
            }
            for (int i = 0; i < rows.size(); i++) {
                if (top + i == lines.size()) {
                    lines.add("");
                }
                String line = lines.get(top + i);
                lines.set(
                        top + i,
                        line
                                + " ".repeat(left - line.length())
                                + (i == 0 ? label : " ".repeat(label.length()))
                                + rows.get(i));
            }
            left += label.length() + rows.get(0).length() + 3;
        }
        return lines;
    }

    Map<String, Object> json() {
        Map<String, Object> all = new LinkedHashMap<>();
        Stream.concat(matrices.stream(), others.stream())
                .forEach(matrix -> all.put(matrix.name(), matrix.value().texts()));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("sizes", sizes);
        json.put("matrices", all);
        json.put(
                "sides",
                sides.stream()
                        .map(side -> new TreeMap<>(Map.of(
                                "name", side.name(), "value", side.value().texts())))
                        .toList());
        return json;
    }
}
