package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.Syntax.Separator;

/**
 * What the statements before the first ideal say.
 *
 * @param degree the degree bound, or {@link Ideal#UNBOUNDED}
 * @param arrows by letter, for those that have a declared map
 * @param group whether the variables generate a group; each even letter is then followed by its inverse
 * @param doubtful whether a statement that could change every answer has an error
 * @param statements the one for {@link Keyword#VARIABLES} may be a {@code matrices}, {@code group} or {@code quiver} statement. There are none for the
 *     equations of a field, which are read like a file of their own.
 */
public record Header(
        Algebra algebra,
        int degree,
        ModuleOrder.Kind signatures,
        Map<Integer, Arrow> arrows,
        boolean group,
        boolean doubtful,
        Map<Keyword, Statement> statements) {

    /** Options that replace what the file says. */
    public record Overrides(
            @Nullable String field,
            @Nullable Integer degree,
            ModuleOrder.@Nullable Kind signatures,
            Map<String, Integer> constants) {
        public static final Overrides NONE = new Overrides(null, null, null, Map.of());
    }

    /** The same with more letters. */
    Header over(Algebra larger, Map<Integer, Arrow> types) {
        return new Header(larger, degree, signatures, types, group, doubtful, statements);
    }

    /** Whether the draft is a multiple of an element of the group. */
    boolean isGroupElement(Block draft) {
        return group
                && draft.isTerm()
                && draft.first().polynomial().leadingWord().letters().allMatch(letter -> letter < algebra.letters());
    }

    /** Whether the variables are complex matrices, so that a claim is about those and not about the ideal. */
    public boolean matrices() {
        Statement declaration = statements.get(Keyword.VARIABLES);
        return declaration != null && declaration.keyword() == Keyword.MATRICES;
    }

    public boolean isQuiver() {
        return algebra.order().quiver() != null;
    }

    /** Whether the questions are about the quotient by a one-sided ideal. */
    public boolean isModule() {
        return algebra.markers() != null;
    }

    /** Whether the questions are about a quotient of the free algebra, whose letters can be any matrices. */
    public boolean isFree() {
        return !isQuiver() && !isModule();
    }

    /** The degree bound for the engine, which counts a marker too. */
    public int bound() {
        return inEngine(degree);
    }

    /** A user's degree as the engine counts it. */
    public int inEngine(int written) {
        return written == Ideal.UNBOUNDED ? written : written + algebra.markerDegree();
    }

    /** Those that the maps name, in alphabetical order. */
    public List<String> spaces() {
        return arrows.values().stream()
                .flatMap(arrow -> Stream.of(requireNonNull(arrow.domain()), requireNonNull(arrow.codomain())))
                .distinct()
                .sorted()
                .toList();
    }

    public boolean isTyped() {
        return !arrows.isEmpty();
    }

    /** Adds a line after the variables. */
    public Edit addLine(String text, String line) {
        if (statements.isEmpty()) {
            return Edit.insert(0, line + "\n");
        }
        int end = variables().span().end();
        int next = Characters.skipBlanks(text, end);
        // Another statement may follow on the same line.
        return Edit.insert(text.startsWith(";", next) ? end : Characters.endOfLine(text, end), "\n" + line);
    }

    /** Nothing if there is an involution. */
    List<Edit> addInvolution(String text) {
        return matrices() || isQuiver() || statements.containsKey(Keyword.INVOLUTION)
                ? List.of()
                : List.of(addLine(text, "involution"));
    }

    /** Declares a variable at the end of the list. */
    Edit addLast(String name) {
        return statements.isEmpty()
                ? addLine("", "variables " + name)
                : Edit.insert(variables().span().end(), separator() + name);
    }

    /** Declares variables that are smaller than all others. */
    Edit addSmallest(List<String> names) {
        String chain = String.join(separator(), names);
        if (separator().contains(">")) {
            return addLast(chain);
        }
        Span first = variables().locate(variables().syntax().ranges().get(0).span());
        return Edit.insert(first.start(), chain + separator());
    }

    private Piece variables() {
        return requireNonNull(statements.get(Keyword.VARIABLES)).head();
    }

    /** The one that fits the list of variables as it is written. */
    private String separator() {
        List<Separator> used = ((Syntax.VariablesLine) variables().syntax()).separators();
        boolean falling = used.contains(Separator.GREATER) || used.contains(Separator.MUCH_GREATER);
        boolean families = variables().syntax().ranges().stream().anyMatch(range -> range.family() != null);
        return falling ? " > " : families || used.contains(Separator.COMMA) ? ", " : " < ";
    }

    /** The order as a `variables` statement would give it, with the adjoints. */
    public static String chain(Algebra algebra) {
        StringBuilder chain = new StringBuilder();
        int before = -1;
        for (int letter : algebra.variables()) {
            if (before >= 0) {
                chain.append(algebra.order().block(letter) == algebra.order().block(before) ? " < " : " << ");
            }
            chain.append(algebra.names().get(letter));
            before = letter;
        }
        return chain.toString();
    }
}
