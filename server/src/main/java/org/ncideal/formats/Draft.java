package org.ncideal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.presentation.Coefficients;
import org.ncideal.formats.presentation.Ordering;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.grammar.Characters;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Header;
import org.ncideal.model.Problem;
import org.ncideal.questions.Worksheets;

/**
 * A worksheet that an importer is putting together, with the line of the foreign file behind each of its own. Foreign
 * text gets in only as a comment, a checked name or number, or a checked polynomial, so it cannot turn into a statement.
 */
final class Draft {
    private final StringBuilder text = new StringBuilder();
    /** For each offset at which text begins, the line of the foreign file that it comes from. */
    private final TreeMap<Integer, Integer> origins = new TreeMap<>(Map.of(0, 0));

    static Draft of(Presentation found) {
        Draft draft = new Draft();
        found.notes().forEach(draft::comment);
        draft.field(found.field());
        if (found.isGroup()) {
            draft.statement(
                    found.line(),
                    "group "
                            + String.join(
                                    ", ", checked(found.line(), found.ordering().variables())));
        } else {
            draft.variables(found.line(), found.ordering());
        }
        if (found.degree() != null) {
            draft.statement(found.degree().line(), "degree " + found.degree().degree());
        }
        for (Presentation.Definition definition : found.definitions()) {
            draft.statement(
                    definition.value().line(),
                    "let " + definition.name() + " = " + definition.value().text());
        }
        for (Presentation.Block ideal : found.ideals()) {
            draft.beginIdeal(ideal.line(), ideal.head());
            ideal.generators().forEach(generator -> draft.generator(generator.line(), generator.text()));
            draft.endIdeal();
        }
        return draft;
    }

    void comment(String comment) {
        comment.strip()
                .lines()
                .forEach(line -> text.append(("# "
                                        + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
                                                .strip())
                                .strip())
                        .append('\n'));
    }

    /** Adds a line that the importer wrote itself. Any foreign name in it has passed {@link #name}. */
    void statement(int line, String statement) {
        origins.put(text.length(), line);
        text.append(statement).append('\n');
    }

    static String name(int line, String name) {
        if (!Characters.isName(name.strip())) {
            throw new Unconvertible(
                    line,
                    "`" + Excerpt.of(name.strip())
                            + "` cannot be a name: a name is a letter, then letters, digits and `_`.");
        }
        return name.strip();
    }

    static List<String> names(int line, String commaSeparated) {
        return checked(line, Arrays.asList(commaSeparated.split(",", -1)));
    }

    private static List<String> checked(int line, List<String> names) {
        return names.stream().map(name -> name(line, name)).toList();
    }

    static List<Integer> weights(int line, List<String> written, int variables) {
        if (written.size() != variables || !written.stream().allMatch(weight -> weight.matches("0*[1-9][0-9]{0,8}"))) {
            throw new Unconvertible(
                    line, "There must be one weight, a positive integer, for each of the " + variables + " variables.");
        }
        return written.stream().map(Integer::valueOf).toList();
    }

    void field(int line, String characteristic, List<String> parameters) {
        field(new Coefficients(line, characteristic, parameters, List.of()));
    }

    private void field(Coefficients field) {
        String characteristic = field.characteristic().strip();
        if (!characteristic.matches("[0-9]+")) {
            throw new Unconvertible(
                    field.line(),
                    "The coefficients `" + Excerpt.of(characteristic)
                            + "` are not supported: only QQ and finite fields, with parameters or algebraic numbers.");
        }
        List<String> names = checked(field.line(), field.names());
        statement(
                field.line(),
                "field " + (characteristic.matches("0+") ? "QQ" : "GF(" + characteristic + ")")
                        + (names.isEmpty() ? "" : "(" + String.join(", ", names) + ")")
                        + (field.minimalPolynomials().isEmpty() ? "" : " where ")
                        + String.join(", ", field.minimalPolynomials()));
    }

    void variables(int line, Ordering ordering) {
        List<String> variables = checked(line, ordering.variables());
        List<Integer> blocks = ordering.blocks();
        String sign = ordering.first() == Ordering.First.LARGEST ? ">" : "<";
        StringBuilder chain = new StringBuilder("variables ");
        StringJoiner weights = new StringJoiner(", ");
        for (int i = 0; i < variables.size(); i++) {
            chain.append(i == 0 ? "" : " " + sign.repeat(blocks.get(i).equals(blocks.get(i - 1)) ? 1 : 2) + " ")
                    .append(variables.get(i));
            if (ordering.weights().get(i) != 1) {
                weights.add(variables.get(i) + " = " + ordering.weights().get(i));
            }
        }
        statement(line, chain.toString());
        if (weights.length() > 0) {
            statement(line, "weights " + weights);
        }
        if (ordering.tiesRight()) {
            statement(line, "ties right");
        }
    }

    /** The head is what stands before the brace. */
    void beginIdeal(int line, String head) {
        statement(line, "\n" + head + " {");
    }

    /** The polynomial has passed a {@link PolynomialSyntax}, or the importer wrote it. */
    void generator(int line, String polynomial) {
        statement(line, "  " + polynomial);
    }

    void endIdeal() {
        text.append("}\n");
    }

    /** The text, if it has no error as a worksheet. Otherwise the first is reported at its foreign line. */
    String finish(Cancellation cancellation) {
        String result = text.toString();
        Worksheets.of(result, Header.Overrides.NONE, cancellation).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .ifPresent(problem -> {
                    throw new Unconvertible(
                            origins.floorEntry(problem.span().start()).getValue(), problem.message());
                });
        return result;
    }
}
