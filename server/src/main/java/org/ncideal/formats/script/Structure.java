package org.ncideal.formats.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Abbreviations;
import org.ncideal.formats.presentation.Ordering;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.presentation.Written;
import org.ncideal.formats.script.Value.Element;

/** A free algebra, monoid or group, or a quotient of one. Two are the same only if they were made at once. */
public final class Structure implements Value {
    public enum Kind {
        ALGEBRA,
        MONOID,
        GROUP
    }

    /**
     * The free one, as it was declared.
     *
     * @param degrees of the variables
     * @param notes what a reader of the worksheet should know
     */
    public record Declaration(
            int line, Kind kind, Scalars scalars, Ordering ordering, List<Integer> degrees, List<String> notes) {
        /** Each variable has degree 1. */
        public static Declaration plain(int line, Kind kind, Scalars scalars, Ordering ordering, List<String> notes) {
            return new Declaration(line, kind, scalars, ordering, ordering.weights(), notes);
        }
    }

    /** Without a right side, the left one is 0. */
    public record Relation(Element left, @Nullable Element right) {
        Stream<Element> sides() {
            return right == null ? Stream.of(left) : Stream.of(left, right);
        }
    }

    private static final Pattern VARIABLE = Pattern.compile("#([0-9]+)");

    private final Declaration declaration;
    private final Structure free;
    private final List<Relation> relations;
    /** The declared field, with all that the relations use. GAP's {@code Z(3)} and {@code Z(9)} need not be declared. */
    private final Scalars scalars;

    public Structure(Declaration declaration) {
        this.declaration = declaration;
        this.free = this;
        this.relations = List.of();
        this.scalars = declaration.scalars;
    }

    private Structure(Structure free, List<Relation> relations, Scalars scalars) {
        this.declaration = free.declaration;
        this.free = free;
        this.relations = relations;
        this.scalars = scalars;
    }

    public Declaration declaration() {
        return declaration;
    }

    public Kind kind() {
        return declaration.kind;
    }

    public List<String> names() {
        return declaration.ordering.variables();
    }

    public Structure free() {
        return free;
    }

    public List<Relation> relations() {
        return relations;
    }

    /** The text of a variable until the names are settled: GBNP has only numbers for them, from 1. */
    public static Written letter(int number, int degree) {
        return Written.letter("#" + number, degree);
    }

    /** The position counts from 0. */
    public Element generator(Call call, int position) {
        if (position < 0 || position >= names().size()) {
            throw call.unclear("There is no such generator.");
        }
        return new Element(
                call.line(), letter(position + 1, declaration.degrees.get(position)), declaration.scalars, this);
    }

    public List<Element> generators(Call call) {
        call.spend(names().size());
        return IntStream.range(0, names().size())
                .mapToObj(position -> generator(call, position))
                .toList();
    }

    /** The scalar as an element of this. */
    public Element constant(Call call, Element scalar) {
        return new Element(call.line(), scalar.text(), declaration.scalars.join(call, scalar.scalars()), this);
    }

    /** The quotient by further relations between its elements. */
    public Structure modulo(Call call, List<Relation> added) {
        call.spend(relations.size() + added.size());
        Scalars all = scalars;
        for (Relation relation : added) {
            all = all.join(call, relation.left.scalars());
            for (Element side : relation.sides().toList()) {
                if (side.home() == null ? kind() != Kind.ALGEBRA : !equals(side.home())) {
                    throw call.unclear("A relation here does not lie in the algebra or group that is divided by it.");
                }
            }
        }
        return new Structure(
                free, Stream.concat(relations.stream(), added.stream()).toList(), all);
    }

    /** The notes are put before those of the declaration. */
    Presentation presentation(int line, Presentation.@Nullable Bound bound, List<String> notes, WorkLimit limit) {
        Abbreviations abbreviations = new Abbreviations(
                relations.stream().flatMap(Relation::sides).map(Element::text).toList(), unusedStem(), line, limit);
        List<Presentation.Definition> definitions = new ArrayList<>(scalars.definitions(declaration.line));
        abbreviations
                .definitions()
                .forEach((name, text) ->
                        definitions.add(new Presentation.Definition(name, withNames(line, text, limit))));
        List<Presentation.Polynomial> generators = relations.stream()
                .map(relation -> withNames(
                        relation.left.line(),
                        relation.sides()
                                .map(side -> abbreviations.text(side.text()))
                                .collect(Collectors.joining(" = ")),
                        limit))
                .toList();
        return new Presentation(
                declaration.line,
                scalars.coefficients(declaration.line),
                kind() == Kind.GROUP,
                declaration.ordering,
                bound,
                definitions,
                List.of(new Presentation.Block(line, "ideal", generators)),
                Stream.concat(notes.stream(), declaration.notes.stream()).toList());
    }

    private String unusedStem() {
        return Stream.iterate("f_", stem -> "f" + stem)
                .filter(stem -> Stream.concat(names().stream(), scalars.names().stream())
                        .noneMatch(name -> name.startsWith(stem)))
                .findFirst()
                .orElseThrow();
    }

    private Presentation.Polynomial withNames(int line, String text, WorkLimit limit) {
        limit.spend(line, text.length());
        return new Presentation.Polynomial(line, VARIABLE.matcher(text).replaceAll(variable -> {
            String name = names().get(Integer.parseInt(variable.group(1)) - 1);
            limit.spend(line, name.length());
            return Matcher.quoteReplacement(name);
        }));
    }
}
