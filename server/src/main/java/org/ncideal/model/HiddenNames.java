package org.ncideal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.CompoundName;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.scalars.Notation;
import org.ncideal.engine.statements.Grid;

/**
 * Names hidden letters and their relations by what they stand for, such as {@code (A + B)^-1} and {@code inv(A + B).1}.
 * Each name is text that a worksheet reads back as that letter or relation.
 */
final class HiddenNames {
    /** A formula in both notations. */
    private record Written(String text, String tex) {
        Written between(String before, String after, String texBefore, String texAfter) {
            return new Written(before + text + after, texBefore + tex + texAfter);
        }

        Written bracketed() {
            return between("(", ")", "(", ")");
        }

        Written adjoint() {
            return between("", "'", "(", ")^{*}");
        }

        Written called(String function) {
            return between(function + "(", ")", "\\mathinner{\\mathrm{" + function + "}(", ")}");
        }

        CompoundName name() {
            return new CompoundName(text, tex, false);
        }

        CompoundName inverse() {
            return new CompoundName(text, tex, true);
        }
    }

    private final Alphabet alphabet;
    private final Algebra algebra;
    private final Scope scope;
    private final List<String> names;
    private final Map<String, CompoundName> compounds;

    /** It fills in the list and the map, which are those of the alphabet's algebra. */
    HiddenNames(Alphabet alphabet, Scope scope, List<String> names, Map<String, CompoundName> compounds) {
        this.alphabet = alphabet;
        this.algebra = alphabet.header.algebra();
        this.scope = scope;
        this.names = names;
        this.compounds = compounds;
    }

    /** The name of the inverse of a variable. */
    static CompoundName inverseOf(String variable, Predicate<String> declared) {
        return new CompoundName(variable, Notation.tex(declared).name(variable), true);
    }

    void nameGroupRelations(Algebra declared) {
        String function = Builtin.INV.spelling(scope);
        Notation tex = Notation.tex(Set.copyOf(declared.names())::contains);
        for (int letter = 0; letter < declared.letters(); letter += 2) {
            Arrow arrow = scope.header().arrows().getOrDefault(letter, Arrow.SCALAR);
            List<Cell> relations = List.of(
                    Cell.of(
                            declared.word(Word.of(letter, letter + 1)).minus(declared.one()),
                            arrow.after(arrow.adjoint()).orElseThrow()),
                    Cell.of(
                            declared.word(Word.of(letter + 1, letter)).minus(declared.one()),
                            arrow.adjoint().after(arrow).orElseThrow()));
            String variable = declared.names().get(letter);
            nameRelations(new Written(variable, tex.name(variable)).called(function), relations);
        }
    }

    void name(Assumption assumption) {
        Hidden hidden = assumption.hidden();
        if (hidden.kind == Witness.NAMED) {
            int place = alphabet.of(hidden.firstLetter());
            names.set(place, hidden.name);
            if (algebra.involution()) {
                names.set(algebra.adjoint(place), hidden.name + "'");
            }
            return;
        }
        Iterator<List<Word>> orders = assumption.termOrders().iterator();
        List<Written> each =
                hidden.arguments.stream().map(block -> matrix(block, orders)).toList();
        Written arguments = new Written(
                each.stream().map(Written::text).collect(Collectors.joining(", ")),
                each.stream().map(Written::tex).collect(Collectors.joining(", ")));
        int letter = Hidden.letterOf(hidden.arguments);
        boolean variable = letter >= 0 && !compounds.containsKey(names.get(alphabet.of(letter)));
        Written base = variable || !hidden.arguments.get(0).isSingle() ? arguments : arguments.bracketed();
        List<CompoundName> wholes = new ArrayList<>();
        for (int i = 0; i < hidden.unknowns.size(); i++) {
            CompoundName whole = switch (hidden.kind) {
                case INVERSE -> base.inverse();
                case PSEUDO_INVERSE -> base.between("", "^+", "", "^{+}").name();
                default ->
                    arguments.called(hidden.kind.function(i).spelling(scope)).name();
            };
            wholes.add(whole);
            nameLetters(
                    hidden.unknowns.get(i),
                    whole,
                    variable && whole.inverse()
                            ? base.between("", "'", "(", "^{*})").inverse()
                            : null);
        }
        nameRelations(arguments.called(hidden.kind.function(0).spelling(scope)), hidden.relations);
        boolean defined = !hidden.kind.isInverse() && hidden.relations.size() == 1;
        alphabet.assumed.put(
                hidden,
                new Assumed(
                        new Written(
                                        wholes.stream()
                                                .map(w -> w.power(1, false))
                                                .collect(Collectors.joining(", ")),
                                        wholes.stream()
                                                .map(w -> w.power(1, true))
                                                .collect(Collectors.joining(", ")))
                                .name(),
                        defined ? alphabet.of(hidden.relations.get(0).polynomial()) : null,
                        false));
    }

    /** The adjoint is given where there is a better name for it than a prime at the end. */
    private void nameLetters(Block unknown, CompoundName whole, @Nullable CompoundName adjoint) {
        Written written = new Written(whole.power(1, false), whole.power(1, true));
        for (int at = 0; at < unknown.cells().size(); at++) {
            String place = "_{" + PolynomialMatrix.place(at, unknown.columns()) + "}";
            Written entry = unknown.isSingle() ? written : written.between("(", ")" + place, "(", ")" + place);
            int letter = alphabet.of(
                    unknown.cells().get(at).polynomial().leadingWord().letter(0));
            names.set(letter, declare(unknown.isSingle() ? whole : entry.name()));
            if (algebra.involution()) {
                names.set(
                        algebra.adjoint(letter),
                        declare(adjoint == null ? entry.adjoint().name() : adjoint));
            }
        }
    }

    private void nameRelations(Written call, List<Cell> relations) {
        for (int i = 0; i < relations.size(); i++) {
            Written name = call.between("", "." + (i + 1), "[", "." + (i + 1) + "]");
            declare(name.between("", "'", "", "^{*}").name());
            alphabet.relations.add(new Alphabet.Relation(
                    declare(name.name()),
                    alphabet.of(relations.get(i).polynomial()),
                    relations.get(i).arrow()));
        }
    }

    private String declare(CompoundName name) {
        String text = name.power(1, false);
        compounds.put(text, name);
        return text;
    }

    private Written matrix(Block block, Iterator<List<Word>> orders) {
        List<String> texts = new ArrayList<>();
        List<String> texs = new ArrayList<>();
        for (Cell cell : block.cells()) {
            List<Polynomial> terms = terms(cell.polynomial(), orders.next());
            texts.add(sum(terms, new Printer(algebra)));
            texs.add(sum(terms, Printer.tex(algebra)));
        }
        return new Written(Grid.print(block.columns(), texts), PolynomialMatrix.tex(block.columns(), texs));
    }

    /** In the order in which they were written. The others ascend, as in {@code 1 + a*b}, the positive ones first. */
    private List<Polynomial> terms(Polynomial draft, List<Word> written) {
        Map<Word, Integer> ranks = new HashMap<>();
        written.forEach(word -> ranks.putIfAbsent(alphabet.of(word), ranks.size()));
        Polynomial polynomial = alphabet.of(draft);
        return IntStream.range(0, polynomial.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> ranks.getOrDefault(polynomial.word(i), ranks.size()))
                        .thenComparing(i -> polynomial.coefficient(i).isNegative())
                        .thenComparing(Comparator.reverseOrder()))
                .map(i -> algebra.term(polynomial.coefficient(i), polynomial.word(i)))
                .toList();
    }

    private static String sum(List<Polynomial> terms, Printer printer) {
        StringBuilder sum = new StringBuilder(terms.isEmpty() ? "0" : "");
        for (Polynomial term : terms) {
            boolean negative = term.leadingCoefficient().isNegative();
            sum.append(Printer.sign(negative, sum.isEmpty()))
                    .append(printer.polynomial(negative ? term.negate() : term));
        }
        return sum.toString();
    }
}
