package org.ncideal.formats;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.grammar.Characters;
import org.ncideal.model.Header;
import org.ncideal.model.Section;

/**
 * An ideal that is about to be exported, with names that the other system accepts: {@code x'} becomes {@code x_adj_0}.
 * It also has the refusals that several exports share.
 */
final class RenamedIdeal {
    private static final Pattern ASCII_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
    /** No system reserves one letter with digits, or a name that ends in an underscore and a number. */
    static final Pattern NEVER_RESERVED = Pattern.compile("[A-Za-z][0-9_]*|.*_[0-9]+");

    private static final int LONGEST_STEM = 60;

    static final String SIGNATURE = "Written by ncideal.";

    final Algebra algebra;
    private final Section section;
    private final String system;
    private final Map<String, String> names = new LinkedHashMap<>();

    /** A name stays if it is plain ASCII and allowed. The system is named in refusals. */
    RenamedIdeal(Section section, String system, Predicate<String> allowed) {
        this.section = section;
        this.system = system;
        this.algebra = section.header().algebra();
        requireTwoSidedAndFree(algebra, system);
        List<String> all = Stream.of(
                        algebra.names(),
                        algebra.field().parameters(),
                        algebra.field().numbers())
                .flatMap(List::stream)
                .toList();
        Set<String> taken = new HashSet<>(all);
        for (String name : all) {
            String stem = stem(name);
            names.put(
                    name,
                    ASCII_NAME.matcher(name).matches() && allowed.test(name)
                            ? name
                            : IntStream.iterate(0, n -> n + 1)
                                    .mapToObj(n -> stem + "_" + n)
                                    .filter(taken::add)
                                    .findFirst()
                                    .orElseThrow());
        }
    }

    /** The other systems would take the relations of a quiver or a module for those of a free algebra. */
    static void requireTwoSidedAndFree(Algebra algebra, String system) {
        Markers markers = algebra.markers();
        if (algebra.order().quiver() != null) {
            throw new Unconvertible("A path algebra is not exported to " + system + ", so nothing was written.");
        } else if (markers != null) {
            throw new Unconvertible("A " + markers.side() + " ideal is not exported to " + system
                    + ", so nothing was written. The two-sided ideal above it can be.");
        }
    }

    /** The part of the name that is plain, with words for what is not: {@code A_inv} for {@code A^-1}. */
    private static String stem(String name) {
        String words = name.replace("'", "_adj")
                .replace("^-1", "_inv")
                .replace("^+", "_pinv")
                .replace(',', '_');
        String plain = words.replaceAll("[^A-Za-z0-9_]", "").replaceFirst("^(?![A-Za-z])", "v");
        return plain.substring(0, Math.min(plain.length(), LONGEST_STEM));
    }

    /** A line for each name that had to change. */
    List<String> renamings() {
        return names.entrySet().stream()
                .filter(e -> !e.getKey().equals(e.getValue()))
                .map(e -> e.getValue() + " stands for " + e.getKey())
                .toList();
    }

    /** From the smallest. */
    List<String> variables() {
        return algebra.names().stream().map(this::rename).toList();
    }

    List<String> parameters() {
        return algebra.field().parameters().stream().map(this::rename).toList();
    }

    List<String> numbers() {
        return algebra.field().numbers().stream().map(this::rename).toList();
    }

    /** That of the field's one number, if it has one. More than that, or one beside parameters, is refused. */
    Optional<String> minimalPolynomial() {
        Field field = algebra.field();
        refuse(
                field.numbers().size() > 1
                        || (!field.numbers().isEmpty() && !field.parameters().isEmpty()),
                "an algebraic number beside another or beside parameters, as in " + field);
        return field instanceof AlgebraicField numbers
                ? Optional.of(translate(numbers.minimalPolynomials().get(0)))
                : Optional.empty();
    }

    /** The same algebra with its letters renamed. */
    private Algebra renamed() {
        return new Algebra(algebra.field(), variables(), algebra.order(), false);
    }

    /** The elimination blocks from the lowest, each with its variables from the smallest. */
    List<List<String>> blocks() {
        List<String> variables = variables();
        return List.copyOf(IntStream.range(0, algebra.letters())
                .boxed()
                .collect(Collectors.groupingBy(
                        algebra.order()::block, TreeMap::new, Collectors.mapping(variables::get, Collectors.toList())))
                .values());
    }

    private String rename(String name) {
        return requireNonNull(names.get(name));
    }

    /** Printed text with the names of our scalars replaced by theirs. A letter has been renamed already. */
    String translate(String printed) {
        Set<String> scalars = new HashSet<>(algebra.field().parameters());
        scalars.addAll(algebra.field().numbers());
        StringBuilder text = new StringBuilder();
        for (int i = 0, end; i < printed.length(); i = end) {
            end = Math.max(i + 1, Characters.endOfName(printed, i));
            String word = printed.substring(i, end);
            text.append(scalars.contains(word) ? rename(word) : word);
        }
        return text.toString();
    }

    /** The relations of inverses are among them, and with an involution the adjoints. */
    List<Polynomial> generators() {
        return section.ideal().generators();
    }

    List<String> polynomials() {
        Printer printer = new Printer(renamed());
        return generators().stream()
                .map(generator -> translate(printer.polynomial(generator)))
                .toList();
    }

    boolean isBounded() {
        return section.header().degree() != Ideal.UNBOUNDED;
    }

    void refuseParameters() {
        refuse(!algebra.field().parameters().isEmpty(), "the parameters of " + algebra.field());
        refuse(!algebra.field().numbers().isEmpty(), "the field " + algebra.field());
    }

    void refuseWeights() {
        refuse(!algebra.order().hasUnitWeights(), "an order with `weights`");
    }

    void refuseTiesRight() {
        refuse(algebra.order().tiesRight(), "`ties right`");
    }

    void refuse(boolean present, String what) {
        if (present) {
            throw new Unconvertible(system + " cannot express " + what + ", so nothing was written.");
        }
    }

    String comments(String marker, List<String> notes) {
        return Stream.concat(
                        Stream.of(SIGNATURE + " The order is " + Header.chain(renamed())
                                + (algebra.order().tiesRight() ? ", with ties broken from the right." : ".")),
                        notes.stream())
                .map(line -> marker + " " + line + "\n")
                .collect(Collectors.joining());
    }

    static String quoted(List<String> names) {
        return names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", "));
    }
}
