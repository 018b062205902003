package org.ncideal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Span;

/** The names of a file, except labels, which belong to their {@link Section}. */
public final class Symbols {
    private static final int LISTED = 12;
    private static final int MOST_FACTORS = 16;

    /** An abbreviation can be defined again further down, so a name has a list. */
    private final Map<String, List<Symbol>> globals = new LinkedHashMap<>();

    final Map<String, Symbol> spaces = new LinkedHashMap<>();
    final Map<String, Section> ideals = new LinkedHashMap<>();
    final List<Section> sections = new ArrayList<>();
    /** The lengths of all names and labels, which are the only ones to try when splitting a word. */
    final NavigableSet<Integer> lengths = new TreeSet<>();

    final HiddenLetters hidden = new HiddenLetters();

    final LostNames lost = new LostNames();

    /** The names that two ideals have, so that it is unclear which of them is extended. */
    final Set<String> repeatedIdeals = new HashSet<>();

    /** The names of the abbreviations, in the order of their definitions. */
    final List<String> abbreviations = new ArrayList<>();

    final Map<String, Integer> constants = new LinkedHashMap<>();

    /** By their stems. Each is declared where its first member is. */
    private final Map<String, Symbol> families = new LinkedHashMap<>();

    private final List<Block> factors = new ArrayList<>();

    /** Hovers evaluate text too, so this is shared between threads. */
    synchronized void noteFactors(Block left, Block right) {
        for (Block block : List.of(left, right)) {
            if (factors.size() < MOST_FACTORS
                    && block.cells().stream()
                            .allMatch(cell -> cell.value().cited().isZero())) {
                factors.add(block);
            }
        }
    }

    /** The first square block matrices that the file multiplies. Multiplied out, {@code M*N = 1} would not show them. */
    synchronized List<Block> factors() {
        return List.copyOf(factors);
    }

    /** Whether some name has several characters. */
    boolean hasLongNames() {
        return lengths.higher(1) != null;
    }

    /** Refuses a name with a number after a dot, since those belong to shorthands. */
    static String plain(String name, Span span) {
        if (name.indexOf('.') >= 0) {
            throw new Invalid(Code.SYNTAX, span, "A name cannot hold a dot.");
        }
        return name;
    }

    void declare(Symbol symbol) {
        globals.computeIfAbsent(symbol.name(), name -> new ArrayList<>(1)).add(symbol);
        lengths.add(symbol.name().length());
        if (symbol.kind() == Symbol.Kind.ABBREVIATION) {
            abbreviations.add(symbol.name());
        }
        String stem = Symbol.stem(symbol.name());
        if (!stem.isEmpty()
                && (symbol.kind() == Symbol.Kind.VARIABLE
                        || symbol.kind() == Symbol.Kind.VERTEX
                        || symbol.kind() == Symbol.Kind.ABBREVIATION)) {
            families.computeIfAbsent(stem, first -> Symbol.of(Symbol.Kind.FAMILY, stem, symbol.declaration(), 0));
        }
    }

    public @Nullable Symbol family(String stem) {
        return families.get(stem);
    }

    public Collection<Symbol> families() {
        return families.values();
    }

    public Map<String, Integer> constants() {
        return Collections.unmodifiableMap(constants);
    }

    /** The variable, parameter or abbreviation that a piece starting at the offset means by the name. */
    @Nullable
    Symbol global(String name, int offset) {
        List<Symbol> all = globals.getOrDefault(name, List.of());
        for (int i = all.size() - 1; i >= 0; i--) {
            if (all.get(i).kind() != Symbol.Kind.ABBREVIATION
                    || all.get(i).declaration().end() <= offset) {
                return all.get(i);
            }
        }
        return null;
    }

    public Stream<Symbol> globals(int offset) {
        return globals.keySet().stream().map(name -> global(name, offset)).filter(Objects::nonNull);
    }

    /** The abbreviations in force at the offset that are polynomials in the section's letters, the latest first. They are put into words as letters, which paths and marked words do not allow. */
    public Map<String, Polynomial> abbreviations(Section section, int offset, int most) {
        Map<String, Polynomial> values = new LinkedHashMap<>();
        for (int i = abbreviations.size() - 1;
                i >= 0 && values.size() < most && section.header().isFree();
                i--) {
            Symbol symbol = global(abbreviations.get(i), offset);
            Expansion value = symbol == null ? null : symbol.value();
            if (value != null
                    && value.block.isSingle()
                    && !value.isScalar()
                    && value.assumptions.stream().allMatch(assumption -> section.assumes(assumption.hidden()))) {
                values.putIfAbsent(
                        abbreviations.get(i),
                        section.alphabet().of(value.block.first().polynomial()));
            }
        }
        return values;
    }

    public Collection<Symbol> spaces() {
        return spaces.values();
    }

    public @Nullable Symbol space(String name) {
        return spaces.get(name);
    }

    public Optional<Section> ideal(String name) {
        return Optional.ofNullable(ideals.get(name));
    }

    Symbol variable(String name, Span span) {
        Symbol symbol = global(name, 0);
        if (symbol == null || symbol.kind() != Symbol.Kind.VARIABLE) {
            throw new Invalid(Code.UNKNOWN_NAME, span, notAVariable(name));
        }
        return symbol;
    }

    String notAVariable(String name) {
        List<String> names = globals(0)
                .filter(s -> s.kind() == Symbol.Kind.VARIABLE)
                .map(Symbol::name)
                .limit(LISTED + 1)
                .toList();
        String listed = String.join(", ", names.subList(0, Math.min(LISTED, names.size())));
        return "`" + Excerpt.of(name) + "` is not a variable. Declared: " + listed
                + (names.size() > LISTED ? ", ..." : "");
    }
}
