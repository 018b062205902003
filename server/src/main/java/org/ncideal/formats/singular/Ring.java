package org.ncideal.formats.singular;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Coefficients;
import org.ncideal.formats.presentation.FiniteField;
import org.ncideal.formats.presentation.Presentation;

/** A commutative ring of a script, or a free algebra over one. Each has its own polynomials and ideals. */
final class Ring implements Value {
    /** {@code ring r = (0, q), (x, y), Dp;}, as written. It is checked only if its free algebra is imported. */
    record Declaration(
            int line,
            String characteristic,
            List<String> parameters,
            List<String> variables,
            List<Orderings.Part> ordering) {}

    /** How a free algebra was made. The numbers are the second argument of {@code makeLetterplaceRing}. */
    enum Maker {
        FREE_ALGEBRA,
        /** None, or any but the three below. Old versions, which wrote places, took 2 for it. */
        LETTERPLACE,
        /** 0: {@code Dp}, whatever the ring's ordering. */
        LETTERPLACE_DP,
        /** 1: place by place, without comparing lengths first. */
        LETTERPLACE_HOMOGENEOUS,
        /** 2: by length, and then place by place. */
        LETTERPLACE_GRADED
    }

    /** Extra letters are those that only {@code lift} and {@code syz} use. */
    record Free(int line, Maker maker, int lengthBound, boolean hasExtraLetters) {}

    /** A free algebra modulo a two-sided ideal. */
    record Quotient(Ring ambient, String name, Ideal relations) {}

    private static final Pattern MONOMIAL = Pattern.compile("(?:(\\d+)(?:/(\\d+))?)?([A-Za-z][A-Za-z0-9]*)?");
    private static final Pattern FACTOR = Pattern.compile("([A-Za-z])(\\d*)");
    private static final Pattern PLACED = Pattern.compile("(.+)\\(([1-9]\\d{0,8})\\)");

    final Declaration declaration;
    /** Null in a commutative ring. */
    final @Nullable Free free;

    /** Null unless this is a {@code qring}. */
    final @Nullable Quotient quotient;

    /** What {@code minpoly} was set to, if it was. */
    Presentation.@Nullable Polynomial minimalPolynomial;

    final Map<String, Names.Slot> scope = new HashMap<>();
    final Transcript transcript;

    private final Map<String, Formula> symbols = new HashMap<>();
    /** The {@code x} of each {@code x} and {@code x(1)}. */
    private final Set<String> stems = new HashSet<>();

    Ring(Declaration declaration, @Nullable Free free, Map<String, String> originals) {
        this(declaration, free, null, new Transcript(declaration, originals));
    }

    private Ring(Declaration declaration, @Nullable Free free, @Nullable Quotient quotient, Transcript transcript) {
        this.declaration = declaration;
        this.free = free;
        this.quotient = quotient;
        this.transcript = transcript;
        declaration.parameters.forEach(name -> symbols.put(name, Formula.number(transcript.spelling(name))));
        declaration.variables.forEach(
                name -> symbols.put(name, Formula.letter(transcript.spelling(name), symbols.size())));
        symbols.keySet().forEach(name -> stems.add(Names.stem(name)));
    }

    /** It shares this ring's transcript, since its relations may use the polynomials that are named there. */
    Ring modulo(String name, Ideal relations) {
        Ring ring = new Ring(declaration, free, new Quotient(this, name, relations), transcript);
        ring.minimalPolynomial = minimalPolynomial;
        return ring;
    }

    Formula variable(int index) {
        return requireNonNull(symbols.get(declaration.variables.get(index)));
    }

    /** The field of {@code (9, a)}. With a prime in place of the 9, the name is a parameter instead. */
    Optional<FiniteField> galoisField() {
        return declaration.parameters.size() == 1 && declaration.characteristic.matches("[0-9]{1,10}")
                ? FiniteField.ofSize(Long.parseLong(declaration.characteristic)).filter(field -> field.degree() > 1)
                : Optional.empty();
    }

    Coefficients coefficients() {
        List<String> names =
                declaration.parameters.stream().map(transcript::spelling).toList();
        int line = declaration.line;
        if (minimalPolynomial != null) {
            return new Coefficients(
                    minimalPolynomial.line(), declaration.characteristic, names, List.of(minimalPolynomial.text()));
        }
        return galoisField()
                .map(field -> new Coefficients(
                        line, "" + field.prime(), names, List.of(field.conwayPolynomial(line, names.get(0)))))
                .orElse(new Coefficients(line, declaration.characteristic, names, List.of()));
    }

    /** False also where that is not known. */
    boolean areSurelyNonzero(List<Formula> formulas) {
        // In other rings, words that are written differently can cancel.
        if (free == null || quotient != null || !declaration.characteristic.matches("[0-9]{1,9}")) {
            return false;
        }
        int characteristic = galoisField().map(FiniteField::prime).orElse(Integer.parseInt(declaration.characteristic));
        return formulas.stream().allMatch(formula -> formula.top().isSurelyNonzero(characteristic));
    }

    boolean hasStem(String stem) {
        return stems.contains(stem);
    }

    /** What a word means that was never declared: a variable, a parameter, a letter at a place, or a monomial. */
    @Nullable
    Formula symbol(String word) {
        Matcher placed = PLACED.matcher(word);
        if (symbols.containsKey(word) || !placed.matches()) {
            return symbols.containsKey(word) ? symbols.get(word) : monomial(word);
        }
        Formula letter = symbols.get(placed.group(1));
        return letter == null || letter.isScalar() ? null : letter.at(Integer.parseInt(placed.group(2)));
    }

    /**
     * A monomial in short form, such as {@code 3/2q2x} for {@code 3/2*q^2*x}. Its names are single letters, and the
     * parameters come first. In a free algebra Singular takes at most one variable, so {@code xy} and {@code x2} are
     * errors.
     */
    private @Nullable Formula monomial(String word) {
        Matcher parts = MONOMIAL.matcher(word);
        if (!parts.matches()) {
            return null;
        }
        Formula product = parts.group(1) == null ? null : Formula.number(parts.group(1));
        if (product != null && parts.group(2) != null) {
            product = product.product("/", Formula.number(parts.group(2)));
        }
        for (Matcher next = FACTOR.matcher(word); next.find(); ) {
            Formula base = symbols.get(next.group(1));
            String exponent = next.group(2);
            if (base == null || exponent.length() > 4 || (product != null && !product.isScalar())) {
                return null;
            }
            Formula factor = exponent.isEmpty() ? base : base.power(Integer.parseInt(exponent));
            product = product == null ? factor : product.product("*", factor);
        }
        return product == null || product.longest() > 1 ? null : product;
    }

    /** Singular refuses a product that is longer than the bound of its free algebra. */
    Value admit(int line, Value value) {
        int bound = free == null ? Integer.MAX_VALUE : free.lengthBound;
        long longest = value instanceof Ideal ideal
                ? ideal.generators().stream()
                        .mapToLong(g -> g.formula().longest())
                        .max()
                        .orElse(0)
                : value instanceof Formula formula ? formula.longest() : 0;
        return longest > bound
                ? new Unknown(
                        line,
                        "A word here has " + longest + " letters, but the free algebra allows only " + bound + ".")
                : value;
    }
}
