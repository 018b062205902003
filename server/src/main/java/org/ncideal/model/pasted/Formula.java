package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.pasted.Declarations.Opening;
import org.ncideal.model.pasted.Rows.Row;
import org.ncideal.model.pasted.Translator.Reading;

/** The fixes for LaTeX in an entry or a statement, or on lines of its own. */
final class Formula {
    private static final String TITLE = "Translate from LaTeX";
    private static final Pattern LABEL = Pattern.compile("\\h*+[\\p{L}_][\\p{L}\\p{M}0-9_]*+\\h*+:(?!=)");
    private static final Pattern DEFINED = Pattern.compile("[^=:\\\\$#]++=");
    private static final Pattern USING = Pattern.compile("(?<=\\s)using\\s[^\\\\$]*+\\z");

    /** More undeclared letters are rather a word, such as "where". */
    private static final int NEW_VARIABLES = 2;

    private final Paste paste;
    private final Surroundings surroundings;
    private final Declarations declarations;
    private final boolean stray;

    /** What stands before and after the formula, and stays: a keyword, a label or a name, and a certificate. */
    private final String before;

    private final String after;
    private final List<String> tokens;

    Formula(Paste paste, Surroundings surroundings, Declarations declarations) {
        this.paste = paste;
        this.surroundings = surroundings;
        this.declarations = declarations;
        Keyword keyword = paste.statement().keyword();
        this.stray = keyword == null;
        String text = paste.span().in(surroundings.text);
        int start = stray || paste.isEntry() ? 0 : Characters.endOfName(text, 0);
        Matcher name = (keyword == Keyword.LET ? DEFINED : LABEL).matcher(text).region(start, text.length());
        if (!stray && name.lookingAt()) {
            start = name.end();
        } else if (keyword == Keyword.LET) {
            throw new Untranslatable("Write the name that is defined, and its `=`, without LaTeX.");
        }
        Matcher using = USING.matcher(text).region(start, text.length());
        int end = !stray && using.find() ? using.start() : text.length();
        this.before = start == 0 ? "" : text.substring(0, start) + " ";
        this.after = end == text.length() ? "" : " " + text.substring(end);
        this.tokens = Lexer.tokens(text, new Span(start, end));
    }

    List<Repair> repairs() {
        if (declarations.opening() == Opening.NONE) {
            surroundings.requireNoVariables(paste);
        }
        if (paste.statement().keyword() == Keyword.SYZYGIES) {
            throw new Untranslatable("Syzygies are not translated.");
        }
        long dollars = tokens.stream().filter("$"::equals).count();
        if (dollars % 2 != 0
                || tokens.stream().filter(Lexer::opensFormula).count()
                        != tokens.stream().filter(Lexer::closesFormula).count()) {
            throw new Untranslatable("Its start or its end is missing.");
        }
        Translation plain = translate(declarations.opening() == Opening.GROUP ? Reading.GROUP : Reading.PLAIN);
        if (!plain.translator.seen.contains(Translator.Seen.DAGGER)) {
            return repairs(plain, "");
        }
        List<Repair> repairs = new ArrayList<>();
        // Beside a star or a transpose, a dagger means something else.
        if (!plain.translator.hasOtherAdjoint()) {
            repairs.addAll(repairs(plain, ", with † as the adjoint"));
        }
        repairs.addAll(repairs(translate(Reading.PSEUDO_INVERSE), ", with † as the Moore-Penrose inverse"));
        return repairs;
    }

    private record Translation(Translator translator, List<Row> rows, List<String> undeclared) {}

    private Translation translate(Reading reading) {
        Names names = new Names(declarations::meaning);
        Translator translator = new Translator(tokens, declarations, names, reading);
        List<Row> rows = Rows.of(translator);
        if (rows.isEmpty()) {
            throw new Untranslatable("It holds no formula.");
        }
        // A line of words with a Greek letter among them would be a product of new variables.
        if (stray
                && !names.undeclared.isEmpty()
                && !Lexer.isLayout(tokens.get(0))
                && !rows.get(0).isRelation()) {
            throw new Untranslatable("A title or remark needs `#` before it.");
        }
        if (declarations.opening() != Opening.NONE && names.undeclared.size() > NEW_VARIABLES) {
            throw new Untranslatable(
                    "These are not declared: " + declarations.excerpt(String.join(", ", names.undeclared)) + ".");
        }
        return new Translation(translator, rows, List.copyOf(names.undeclared));
    }

    private List<Repair> repairs(Translation translation, String reading) {
        List<String> rows = translation.rows.stream().map(Row::toString).toList();
        boolean generators = translation.rows.stream()
                .flatMap(row -> row.parts().stream())
                .noneMatch(part -> part.equals("!=") || part.endsWith("=>"));
        List<Repair> repairs = new ArrayList<>();
        if (paste.isEntry()) {
            if (!generators) {
                throw new Untranslatable("Only a claim can have `!=` or an implication.");
            }
            String entries = before + surroundings.entries(paste, rows);
            requireSyntax("ideal {\n" + entries + "\n}");
            return List.of(repair(reading, translation, entries, List.of()));
        } else if (!stray) {
            String statement = before + String.join(", ", rows) + after;
            requireSyntax(statement);
            return List.of(repair(reading, translation, statement, List.of()));
        }
        String claims = rows.stream().collect(Collectors.joining(generators ? "\nclaim " : ", ", "claim ", ""));
        requireSyntax(claims);
        repairs.add(repair(" as a claim" + reading, translation, claims, List.of()));
        Optional<Statement> ideal = surroundings.idealAbove(paste);
        if (generators && ideal.isEmpty()) {
            repairs.add(0, repair(" as an ideal" + reading, translation, Surroundings.ideal("", rows), List.of()));
        } else if (generators && ideal.get().closed()) {
            repairs.add(repair(
                    " into the ideal above" + reading,
                    translation,
                    "",
                    List.of(surroundings.addTo(ideal.get(), rows))));
        }
        return repairs;
    }

    static void requireSyntax(String statements) {
        if (!Surroundings.parse(statements)) {
            throw new Untranslatable("Its translation would not fit here.");
        }
    }

    private Repair repair(String how, Translation translation, String replacement, List<Edit> elsewhere) {
        List<String> variables = translation.undeclared;
        boolean involution = translation.translator.needsInvolution();
        List<String> opening = new ArrayList<>();
        List<Edit> edits = new ArrayList<>();
        if (declarations.opening() != Opening.NONE) {
            edits.addAll(declarations.declare(variables, involution));
        } else if (variables.isEmpty()) {
            throw new Untranslatable("Declare the variables first.");
        } else {
            opening.add("variables " + String.join(", ", variables));
            if (involution && surroundings.statement(Keyword.INVOLUTION).isEmpty()) {
                opening.add("involution");
            }
        }
        edits.addAll(elsewhere);
        edits.addAll(surroundings.replace(paste, opening, replacement));
        String declaring = variables.isEmpty()
                ? ""
                : ", and declare the variable" + (variables.size() == 1 ? " " : "s ")
                        + declarations.excerpt(String.join(", ", variables));
        return new Repair(TITLE + how + declaring, edits);
    }
}
