package org.ncideal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Builtin;
import org.ncideal.model.Expansion;
import org.ncideal.model.Symbol;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Phrases;

/** What can be typed at the cursor. It goes by the text, since the line is usually unfinished. */
public final class Completions {
    private static final int MOST_NUMBERS = 100;

    /** One line can label a hundred thousand generators. */
    private static final int MOST_NAMES = 20_000;

    private static final Pattern USING = Pattern.compile("(?i)\\susing\\s");

    private static final Pattern INDICES =
            Pattern.compile("(?i)(?:\\bfor|\\.\\.[^,]*,)\\s*([\\p{L}\\d_, ]+?)\\s+in\\b");
    private static final Pattern STATEMENT_BEGINS = Pattern.compile("(?i)(^claim|[,:>⇒⇔])\\s*$");
    private static final String FAMILY = "for ${2:i} in ${3:1}..${4:n}";

    /** How far from the cursor the indices of a family are looked for. */
    private static final int NEAR = 500;

    public enum Kind {
        KEYWORD,
        VARIABLE,
        CONSTANT,
        LABEL,
        SHORTHAND,
        SNIPPET
    }

    /** The snippet is in the protocol's syntax, for clients that have it. */
    public record Item(
            String label,
            Kind kind,
            String detail,
            @Nullable String snippet) {}

    /** The items replace the span, which is the word being typed. */
    public record Offer(Span span, List<Item> items) {}

    private static final Map<Keyword, String> SNIPPETS = Map.ofEntries(
            Map.entry(Keyword.VARIABLES, "variables ${1:x} < ${2:y}"),
            Map.entry(Keyword.MATRICES, "matrices ${1:A}, ${2:B}"),
            Map.entry(Keyword.GROUP, "group ${1:a}, ${2:b}"),
            Map.entry(Keyword.QUIVER, "quiver ${1:a}: ${2:1} -> ${3:2}"),
            Map.entry(Keyword.CONSTANT, "constant ${1:n} = ${2:4}"),
            Map.entry(Keyword.MAPS, "maps ${1:a}: ${2:U} -> ${3:V}"),
            Map.entry(Keyword.IDEAL, "ideal ${1:I} {\n\t$0\n}"),
            Map.entry(Keyword.LET, "let ${1:p} = $0"),
            Map.entry(Keyword.CLAIM, "claim ${1:p} = ${2:q}"),
            Map.entry(Keyword.EXPRESS, "express ${1:p} using ${2:a}"),
            Map.entry(Keyword.RELATIONS, "relations ${1:u} = ${2:p}, ${3:v} = ${4:q}"),
            Map.entry(Keyword.BASIS, "basis {\n\t$0\n}"),
            Map.entry(Keyword.SYZYGIES, "syzygies {\n\t$0\n}"));

    private final Worksheet worksheet;
    private final int start;
    private final List<Item> items = new ArrayList<>();

    private Completions(Worksheet worksheet, int start) {
        this.worksheet = worksheet;
        this.start = start;
    }

    public static Offer at(Worksheet worksheet, int offset) {
        String text = worksheet.text();
        int lineStart = Characters.startOfLine(text, offset);
        int start = offset;
        while (start > lineStart
                && (Character.isLetterOrDigit(text.codePointBefore(start))
                        || "_@.".indexOf(text.charAt(start - 1)) >= 0)) {
            start = text.offsetByCodePoints(start, -1);
        }
        while (start < offset && (Character.isDigit(text.charAt(start)) || text.charAt(start) == '.')) {
            start++;
        }
        Completions completions = new Completions(worksheet, start);
        if (IntStream.range(lineStart, offset).noneMatch(i -> Characters.startsComment(text, i))) {
            completions.collect(lineStart);
        }
        return new Offer(new Span(start, offset), completions.items);
    }

    private void collect(int lineStart) {
        String text = worksheet.text();
        int before = start;
        while (before > lineStart && Characters.isBlank(text.charAt(before - 1))) {
            before--;
        }
        Statement statement = worksheet
                .statementAt(before)
                .filter(s -> s.span().start() < start)
                .orElse(null);
        Span block = statement == null ? null : statement.block();
        if (statement == null || (block != null && statement.closed() && start >= block.end())) {
            statements();
        } else if (block != null && start > block.start()) {
            boolean first = before == lineStart || "{,;:".indexOf(text.charAt(before - 1)) >= 0;
            entry(statement, first);
        } else if (statement.keyword() != null) {
            head(statement.keyword(), text.substring(statement.span().start(), start));
        }
    }

    private void statements() {
        List<Statement> all = worksheet.tree().statements();
        boolean inHeader = all.stream()
                .noneMatch(
                        s -> s.span().start() < start && (s.keyword() == Keyword.IDEAL || s.keyword() == Keyword.LET));
        for (Keyword keyword : Keyword.values()) {
            Set<Keyword> same = keyword.opensFile()
                    ? Set.of(Keyword.VARIABLES, Keyword.MATRICES, Keyword.GROUP, Keyword.QUIVER)
                    : Set.of(keyword);
            boolean fits = !keyword.isHeader()
                    || keyword == Keyword.CONSTANT
                    || (inHeader
                            && (keyword == Keyword.MAPS
                                    || all.stream()
                                            .noneMatch(s -> s.keyword() != null
                                                    && same.contains(s.keyword())
                                                    && !(keyword == Keyword.QUIVER && s.keyword() == keyword)
                                                    && s.span().start() != start)));
            if (fits) {
                items.add(new Item(keyword.toString(), Kind.KEYWORD, keyword.meaning(), null));
                Optional.ofNullable(SNIPPETS.get(keyword))
                        .ifPresent(snippet ->
                                items.add(new Item(keyword + " …", Kind.SNIPPET, keyword.example(), snippet)));
            }
        }
        for (String side : List.of("left", "right")) {
            items.add(new Item(
                    side + " ideal",
                    Kind.SNIPPET,
                    "A one-sided ideal, in the quotient by the ideal above.",
                    side + " ideal ${1:L} {\n\t$0\n}"));
        }
    }

    private void entry(Statement statement, boolean first) {
        polynomial(statement.keyword() == Keyword.IDEAL && first);
        if (statement.keyword() == Keyword.SYZYGIES) {
            labels();
        }
    }

    /** What can stand in a polynomial, and where a statement may begin, in that. */
    private void polynomial(boolean statement) {
        names(symbol -> true);
        for (Builtin builtin : Builtin.values()) {
            boolean fits = switch (builtin.role()) {
                case VALUE -> !(statement && builtin == Builtin.PINV);
                case STATEMENT, PROPERTY -> statement;
                case SUBSPACE -> true;
                case STEP ->
                    worksheet
                            .text()
                            .substring(Characters.startOfLine(worksheet.text(), start), start)
                            .contains("using");
            };
            if (fits) {
                boolean overFamily = builtin == Builtin.SUM || builtin == Builtin.PROD;
                String arguments =
                        overFamily ? "$1 " + FAMILY : builtin.signature().contains(",") ? "$1, $2" : "$1";
                items.add(new Item(
                        builtin.toString(),
                        Kind.SHORTHAND,
                        builtin.signature() + ": " + builtin.meaning(),
                        builtin + "(" + arguments + ")"));
            }
        }
        family();
    }

    private void family() {
        items.add(new Item("for", Kind.KEYWORD, "for i, j in 1..n if i < j", FAMILY));
        worksheet
                .symbols()
                .families()
                .forEach(family -> items.add(new Item(family.name(), Kind.VARIABLE, "family", family.name() + "{$1}")));
        String text = worksheet.text();
        String line = text.substring(
                Math.max(Characters.startOfLine(text, start), start - NEAR),
                Math.min(Characters.endOfLine(text, start), start + NEAR));
        INDICES.matcher(line)
                .results()
                .flatMap(clause -> Arrays.stream(clause.group(1).split(",", -1)))
                .map(String::strip)
                .filter(Characters::isName)
                .distinct()
                .forEach(index -> items.add(new Item(index, Kind.CONSTANT, "index", null)));
    }

    private void head(Keyword keyword, String typed) {
        boolean afterUsing = USING.matcher(typed).find();
        switch (keyword) {
            case FIELD -> {
                words("QQ");
                items.add(new Item("GF", Kind.KEYWORD, "The integers modulo a prime", "GF(${1:32003})"));
                items.add(new Item("where", Kind.KEYWORD, "QQ(i) where i^2 = -1", "where ${1:i^2 = -1}"));
            }
            case SIGNATURES -> Arrays.stream(ModuleOrder.Kind.values()).forEach(kind -> words(kind.toString()));
            case BASIS -> words("degree");
            case IDEAL -> {
                if (typed.toLowerCase(Locale.ROOT).contains("extends")) {
                    worksheet.sections().stream()
                            .filter(s -> s.statement().block() != null
                                    && s.statement().span().end() < start)
                            .flatMap(s -> s.name().stream())
                            .forEach(this::add);
                } else {
                    words("extends");
                }
            }
            case TIES -> Stream.of("left", "right").forEach(this::words);
            case WEIGHTS, MAPS -> {
                if (typed.contains(":")) {
                    worksheet.symbols().spaces().forEach(this::add);
                } else {
                    names(symbol -> symbol.kind() == Symbol.Kind.VARIABLE);
                }
                family();
            }
            case LET, REDUCE, RELATIONS -> {
                if (keyword == Keyword.REDUCE || typed.contains("=")) {
                    polynomial(false);
                }
            }
            case CLAIM, EXPRESS -> {
                if (keyword == Keyword.EXPRESS && afterUsing) {
                    names(symbol -> symbol.kind() == Symbol.Kind.VARIABLE);
                } else {
                    polynomial(keyword == Keyword.CLAIM
                            && !afterUsing
                            && STATEMENT_BEGINS.matcher(typed).find());
                }
                if (!afterUsing) {
                    words("using");
                } else if (keyword == Keyword.CLAIM) {
                    labels();
                }
                if (keyword == Keyword.EXPRESS && !afterUsing) {
                    words("in");
                }
                if (keyword == Keyword.CLAIM && !afterUsing) {
                    items.add(new Item("exists", Kind.KEYWORD, "exists X: A*X = B", "exists ${1:X}: $0"));
                }
            }
            case VARIABLES, MATRICES, GROUP, QUIVER -> {
                names(symbol -> symbol.kind() == Symbol.Kind.CONSTANT);
                if (typed.contains("_")) {
                    family();
                }
            }
            case CONSTANT, DEGREE, CENTRE, BETTI -> names(symbol -> symbol.kind() == Symbol.Kind.CONSTANT);
            // There is no default, so that a new keyword has to be listed.
            case INVOLUTION, SYZYGIES -> {}
        }
    }

    private void words(String word) {
        items.add(new Item(word, Kind.KEYWORD, "", null));
    }

    private void names(Predicate<Symbol> wanted) {
        worksheet.symbols().globals(pieceStart()).filter(wanted).forEach(this::add);
    }

    /** A piece cannot use the name that it defines. */
    private int pieceStart() {
        return worksheet
                .pieceAt(start)
                .or(() -> worksheet.pieceAt(start - 1))
                .map(Piece::start)
                .orElse(start);
    }

    private void labels() {
        worksheet.sectionAt(start).ifPresent(section -> {
            section.labels(pieceStart())
                    .filter(label -> label.kind() != Symbol.Kind.SHORTHAND && label.kind() != Symbol.Kind.CLAIMS)
                    .limit(MOST_NAMES)
                    .forEach(label -> items.add(new Item(
                            label.name(),
                            Kind.LABEL,
                            label.kind() == Symbol.Kind.GENERATOR
                                    ? Phrases.cut(section.cited(label.index()), 4)
                                    : "claim",
                            null)));
            IntStream.range(0, section.generators().size())
                    .filter(i -> section.generators().get(i).label() == null)
                    .limit(MOST_NUMBERS)
                    .forEach(i -> items.add(
                            new Item(section.numberOf(i), Kind.LABEL, Phrases.cut(section.cited(i), 4), null)));
        });
    }

    private void add(Symbol symbol) {
        Expansion value = symbol.value();
        String detail = value != null
                ? Phrases.clip(
                        worksheet
                                .scope(new Piece(start, "", new Syntax.KeywordLine()))
                                .print(value)
                                .print(entry -> Phrases.cut(entry, 4)),
                        300)
                : symbol.kind() == Symbol.Kind.CONSTANT
                        ? Integer.toString(symbol.index())
                        : symbol.kind().toString();
        items.add(new Item(
                symbol.name(), symbol.kind() == Symbol.Kind.VARIABLE ? Kind.VARIABLE : Kind.CONSTANT, detail, null));
    }
}
