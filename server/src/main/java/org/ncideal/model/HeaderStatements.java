package org.ncideal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/** Sorts out the statements of the header, and says which are repeated or misplaced. */
final class HeaderStatements {
    /** The first of each kind. The one that opens the file stands under {@link Keyword#VARIABLES}. */
    final Map<Keyword, Statement> first = new EnumMap<>(Keyword.class);

    // Those that may be repeated.
    final List<Piece> maps = new ArrayList<>();
    final List<Piece> quivers = new ArrayList<>();
    final List<Piece> constants = new ArrayList<>();

    /** See {@link Header#doubtful}. */
    boolean doubtful;

    private final String text;
    private final List<Problem> problems;

    HeaderStatements(String text, List<Statement> all, List<Problem> problems) {
        this.text = text;
        this.problems = problems;
        collect(all);
    }

    private void collect(List<Statement> all) {
        boolean hasVariables = all.stream().anyMatch(statement -> statement.keyword() == Keyword.VARIABLES);
        List<String> openings = all.stream()
                .flatMap(statement -> Stream.ofNullable(statement.keyword()))
                .filter(Keyword::opensFile)
                .distinct()
                .sorted()
                .map(keyword -> "`" + keyword + "`")
                .toList();
        boolean hasList = hasVariables
                || all.stream().anyMatch(statement -> statement.head().syntax() instanceof Syntax.VariablesLine);
        boolean hasQuiver = all.stream().anyMatch(statement -> statement.head().syntax() instanceof Syntax.QuiverLine);
        boolean over = false;
        boolean belowIdeal = false;
        boolean atTop = true;
        Statement before = null;
        for (Statement statement : all) {
            Keyword keyword = statement.keyword();
            // The rest of a constant's value may have been cut off.
            doubtful |= keyword == null
                    && before != null
                    && before.keyword() == Keyword.CONSTANT
                    && Fragments.cannotBegin(statement.head().text());
            before = statement;
            over |= keyword == Keyword.IDEAL || keyword == Keyword.LET;
            belowIdeal |= keyword == Keyword.IDEAL;
            atTop &= keyword == null;
            if (keyword == null) {
                Optional<Keyword> near = Spelling.keywordNear(statement);
                belowIdeal |= near.equals(Optional.of(Keyword.IDEAL));
                doubtful |= belowIdeal
                        ? near.filter(HeaderStatements::changesAnswers).isPresent()
                        : Stray.of(text, statement).mayDescribeAlgebra(atTop);
            } else if (keyword == Keyword.CONSTANT) {
                constants.add(statement.head());
            } else if (keyword.opensFile()
                    && keyword != Keyword.VARIABLES
                    && (hasList || (hasQuiver && keyword != Keyword.QUIVER))
                    && statement.head().syntax() instanceof Syntax.Broken) {
                // It is a title that lacks its `#`, such as "Group of order 6".
                doubtful |= !belowIdeal && Stray.of(text, statement).mayDescribeAlgebra(first.isEmpty());
            } else if (keyword.isHeader()
                    && keyword != Keyword.MAPS
                    && !continuesQuiver(keyword)
                    && first.putIfAbsent(keyword.opensFile() ? Keyword.VARIABLES : keyword, statement) != null) {
                problems.add(new Problem(
                        Code.MISPLACED,
                        statement.keywordSpan(),
                        "A file has only one "
                                + (keyword.opensFile() ? String.join(" or ", openings) : "`" + keyword + "`")
                                + " statement."));
                doubtful |= changesAnswers(keyword);
            } else if (keyword.isHeader() && over) {
                problems.add(new Problem(
                        Code.MISPLACED,
                        statement.keywordSpan(),
                        "`" + keyword + "` belongs before the first `ideal` or `let`."));
                // It may be meant for the ideals below it only.
                doubtful |= changesAnswers(keyword);
            }
            if (keyword == Keyword.MAPS) {
                maps.add(statement.head());
            } else if (continuesQuiver(keyword)) {
                quivers.add(statement.head());
            }
        }
    }

    /** A degree bound or a module order changes how much is found, but not what is true. A lost constant shows at its uses. */
    static boolean changesAnswers(Keyword keyword) {
        return keyword.isHeader()
                && keyword != Keyword.DEGREE
                && keyword != Keyword.SIGNATURES
                && keyword != Keyword.CONSTANT;
    }

    /** Whether the text holds a keyword that changes answers, if only inside a word. */
    static boolean mentionsAlgebra(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(Keyword.values())
                .anyMatch(keyword ->
                        changesAnswers(keyword) && !keyword.isCommonWord() && lower.contains(keyword.toString()));
    }

    /** Whether it is a further {@code quiver} statement. */
    private boolean continuesQuiver(@Nullable Keyword keyword) {
        Statement opening = first.get(Keyword.VARIABLES);
        return keyword == Keyword.QUIVER && opening != null && opening.keyword() == keyword;
    }
}
