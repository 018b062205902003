package org.ncideal.model.pasted;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.Statement;
import org.ncideal.model.pasted.Declarations.Meaning;
import org.ncideal.model.pasted.Declarations.Opening;
import org.ncideal.model.pasted.Rows.Row;
import org.ncideal.model.pasted.Translator.Reading;
import org.ncideal.model.pasted.Translator.Seen;

/** The fixes for {@code <a, b | a^2, b^3>}, {@code k<x, y | xy - yx>} and {@code k<x, y>/(xy - yx)}. */
final class Presentation {
    /** What may stand before the bracket, with the tokens joined and without fonts and braces. */
    private static final Pattern PREFIX = Pattern.compile(
            "(?i:(group)|ideal)?(?:[^=]*+=|.*(?:\\\\cong|\\\\simeq|≅))?"
                    + "(?:(k|K|F|R|C|ℝ|ℂ|𝔽|𝕜|\\\\Bbbk|Q|QQ|ℚ)(?:\\((?:\\p{L},?){1,9}\\))?|(?:GF\\(|[F𝔽]_)([0-9]{1,9})\\)?)?");

    private static final Pattern FONT = Pattern.compile("\\\\(?:math[a-z]++|operatorname)|[{}]");
    private static final Pattern COMMUTATOR = Pattern.compile("\\[[^\\[\\]]++](?: = 1)?");
    private static final Set<String> BARS = Set.of("|", ":", ";", ">");

    private final Paste paste;
    private final Surroundings surroundings;
    private final Declarations declarations;
    private final Matcher prefix;
    private final Set<String> generators = new LinkedHashSet<>();
    private final List<String> relations;

    Presentation(Paste paste, Surroundings surroundings, Declarations declarations) {
        this.paste = paste;
        this.surroundings = surroundings;
        this.declarations = declarations;
        List<String> tokens = Lexer.tokens(surroundings.text, paste.span());
        int open = tokens.indexOf("<");
        this.prefix = PREFIX.matcher(
                FONT.matcher(String.join("", plain(tokens.subList(0, open)))).replaceAll(""));
        if (open > 60 || !prefix.matches()) {
            throw new Untranslatable("What stands before its bracket is neither a name with `=` nor a field.");
        }
        int bar = open;
        while (!BARS.contains(tokens.get(bar))) {
            bar++;
        }
        readGenerators(plain(tokens.subList(open + 1, bar)));
        int first = bar + 1;
        String closer = ">";
        if (tokens.get(bar).equals(">")) {
            first = tokens.indexOf("/") + 1;
            while (Lexer.isLayout(tokens.get(first))) {
                first++;
            }
            closer = tokens.get(first++).equals("(") ? ")" : ">";
        }
        int last = tokens.size() - 1;
        while (last > first
                && (Lexer.isLayout(tokens.get(last)) || tokens.get(last).matches("[.,]"))) {
            last--;
        }
        if (last < first || !tokens.get(last).equals(closer)) {
            throw new Untranslatable("This one does not end with its closing bracket.");
        }
        this.relations = tokens.subList(first, last);
    }

    private static List<String> plain(List<String> tokens) {
        return tokens.stream()
                .filter(token -> !Lexer.isLayout(token) && !token.equals(Lexer.ROW_END))
                .toList();
    }

    private void readGenerators(List<String> tokens) {
        // A word that is a whole generator is one name, however long.
        Names names = new Names(declarations::meaning);
        for (int i = 0; i < tokens.size(); i++) {
            boolean alone = (i == 0 || tokens.get(i - 1).equals(","))
                    && (i + 1 == tokens.size() || tokens.get(i + 1).equals(","));
            if (alone && Lexer.isWord(tokens.get(i))) {
                names.locals.put(tokens.get(i), Meaning.VARIABLE);
            }
        }
        for (Row row : Rows.of(new Translator(tokens, declarations, names, Reading.PLAIN))) {
            String name = row.toString();
            Meaning meaning = declarations.meaning(name);
            boolean isName = names.locals.containsKey(name) || names.undeclared.contains(name);
            if (!(meaning == Meaning.VARIABLE || (meaning == Meaning.UNDECLARED && isName)) || !generators.add(name)) {
                throw new Untranslatable("`" + declarations.excerpt(name) + "` cannot be one more generator here.");
            }
        }
        if (generators.isEmpty()) {
            throw new Untranslatable("This one has no generators.");
        }
    }

    /** The relations know the generators and the file's scalars, but none of its other names. */
    private Names names() {
        return new Names(name -> {
            Meaning meaning = generators.contains(name) ? Meaning.VARIABLE : declarations.meaning(name);
            return generators.contains(name) || meaning == Meaning.INTEGER || meaning == Meaning.SCALAR
                    ? meaning
                    : Meaning.UNDECLARED;
        });
    }

    List<Repair> repairs() {
        if (declarations.opening() == Opening.NONE) {
            surroundings.requireNoVariables(paste);
        }
        if (prefix.group(2) != null || prefix.group(3) != null) {
            return List.of(algebra());
        }
        Names names = names();
        boolean starred = relations.contains("\\dagger") || relations.contains("'");
        Translator translator =
                new Translator(relations, declarations, names, starred ? Reading.ALGEBRA : Reading.GROUP);
        List<Row> rows = Rows.of(translator);
        if (starred || translator.seen.contains(Seen.LINEAR)) {
            return List.of(algebra());
        }
        requireNone(names.undeclared);
        List<Repair> repairs = new ArrayList<>(List.of(group(rows, translator.seen)));
        // Equations between words, such as `e^2 = e`, present a monoid and its algebra just as well.
        if (prefix.group(1) == null
                && declarations.opening() != Opening.GROUP
                && rows.stream().allMatch(Row::isRelation)
                && !translator.seen.contains(Seen.CONJUGATE)
                && (generators.contains("e") || !relations.contains("e"))) {
            repairs.add(algebra());
        }
        return repairs;
    }

    private void requireNone(Set<String> strangers) {
        if (!strangers.isEmpty()) {
            throw new Untranslatable(
                    "`" + declarations.excerpt(strangers.iterator().next())
                            + "` is neither one of its generators nor a declared constant or parameter.");
        }
    }

    private Repair group(List<Row> rows, Set<Seen> seen) {
        if (declarations.opening() != Opening.VARIABLES) {
            return repair("a group", List.of("group " + String.join(", ", generators)), entries(rows), false);
        }
        // Among variables, a relator is an equation, brackets are those of a ring, and nothing is invertible by itself.
        List<String> entries = new ArrayList<>();
        Set<String> unbounded = new LinkedHashSet<>(generators);
        for (Row row : rows) {
            String entry = row.isRelation() ? row.toString() : row + " = 1";
            if (COMMUTATOR.matcher(entry).matches() && !seen.contains(Seen.CONJUGATE)) {
                entry = row.parts().get(0) + " = 0";
            } else if (entry.contains("[") || seen.contains(Seen.CONJUGATE)) {
                throw new Untranslatable("Its commutators or conjugates need `group` in place of `variables`.");
            } else if (entry.endsWith(" = 1")) {
                row.parts().forEach(side -> unbounded.remove(side.replaceFirst("\\^[1-9][0-9]*+$", "")));
            }
            entries.add(entry);
        }
        if (!unbounded.isEmpty()) {
            entries.add("invertible(" + String.join(", ", unbounded) + ")");
        }
        return repair("a group", List.of(), entries, false);
    }

    private Repair algebra() {
        if (declarations.opening() == Opening.GROUP || prefix.group(1) != null) {
            throw new Untranslatable("This one is of an algebra, which needs `variables` in place of `group`.");
        }
        Names names = names();
        Translator translator = new Translator(relations, declarations, names, Reading.ALGEBRA);
        List<String> entries = entries(Rows.of(translator));
        List<String> opening = new ArrayList<>();
        String field = prefix.group(3) == null ? "QQ" : "GF(" + prefix.group(3) + ")";
        Optional<Statement> written = surroundings.statement(Keyword.FIELD);
        if (written.isPresent() || declarations.opening() != Opening.NONE) {
            requireNone(names.undeclared);
            requireField(
                    field,
                    written.map(line -> line.head().text().replaceAll("\\s", ""))
                            .orElse(""));
        } else if (!names.undeclared.isEmpty()) {
            opening.add("field " + field + "(" + String.join(", ", names.undeclared) + ")");
        } else if (prefix.group(3) != null) {
            opening.add("field " + field);
        }
        if (prefix.group(3) != null && !new BigInteger(prefix.group(3)).isProbablePrime(40)) {
            throw new Untranslatable("Only a prime field is written `GF(p)`.");
        }
        opening.add("variables " + String.join(", ", generators));
        if (translator.needsInvolution()
                && surroundings.statement(Keyword.INVOLUTION).isEmpty()) {
            opening.add("involution");
        }
        String parameters = names.undeclared.isEmpty()
                ? ""
                : " over " + declarations.excerpt(field + "(" + String.join(", ", names.undeclared) + ")");
        return repair("an algebra" + parameters, opening, entries, translator.needsInvolution());
    }

    private void requireField(String field, String line) {
        boolean any =
                prefix.group(2) != null ? prefix.group(2).matches("k|K|F|𝔽|𝕜|\\\\Bbbk") : prefix.group(3) == null;
        if (!any && (field.equals("QQ") ? line.contains("GF") : !line.contains(field))) {
            throw new Untranslatable("This one is over another field than the file.");
        }
    }

    /** The {@code I} of {@code ideal I = <a | a^2>}, or else nothing. */
    private String name() {
        Expr.Name name = paste.statement().head().defines();
        return name != null && prefix.group().contains("=") ? name.text() : "";
    }

    private static List<String> entries(List<Row> rows) {
        return rows.stream().map(Row::toString).toList();
    }

    private Repair repair(String what, List<String> opening, List<String> entries, boolean involution) {
        if (relations.stream().anyMatch(token -> token.equals("!=") || token.endsWith("=>"))) {
            throw new Untranslatable("Its relations must be equations.");
        }
        Formula.requireSyntax(String.join("\n", opening) + "\n" + Surroundings.ideal("", entries));
        String replacement =
                paste.isEntry() ? surroundings.entries(paste, entries) : Surroundings.ideal(name(), entries);
        String title = "Translate as " + what;
        if (declarations.opening() == Opening.NONE) {
            return new Repair(title, surroundings.replace(paste, opening, replacement));
        }
        List<String> missing = generators.stream()
                .filter(name -> declarations.meaning(name) == Meaning.UNDECLARED)
                .toList();
        List<Edit> edits = new ArrayList<>(declarations.declare(missing, involution));
        edits.addAll(surroundings.replace(paste, List.of(), replacement));
        return new Repair(
                missing.isEmpty() ? title : title + ", and declare " + declarations.excerpt(String.join(", ", missing)),
                edits);
    }
}
