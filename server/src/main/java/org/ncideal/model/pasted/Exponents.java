package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.model.pasted.Declarations.Meaning;
import org.ncideal.model.pasted.Translator.Reading;
import org.ncideal.model.pasted.Translator.Seen;

/** Translates what stands after a factor: powers, inverses, adjoints, and in a group conjugation. */
final class Exponents {
    private final Translator formula;
    private final Declarations declarations;
    private final Names names;
    private final Reading reading;

    Exponents(Translator formula, Declarations declarations, Names names, Reading reading) {
        this.formula = formula;
        this.declarations = declarations;
        this.names = names;
        this.reading = reading;
    }

    /** An exponent or a prime; empty if none is next. */
    String mark() {
        String token = formula.cursor.peek();
        if (token.equals("'") || token.equals("\\dagger")) {
            return operation(formula.cursor.next());
        } else if (token.matches("⁻?[⁰¹²³⁴-⁹]++")) {
            return formula.cursor.next();
        } else if (!formula.cursor.take("^")) {
            return "";
        }
        boolean braced = formula.cursor.peek().equals("{");
        List<String> exponent = new ArrayList<>(formula.cursor.take("-") ? List.of("-") : List.of());
        if (formula.cursor.take("(")) {
            // As in a worksheet. Inside braces, the brackets would be printed, and make no power.
            for (int open = 1; open > 0; ) {
                if (formula.cursor.peek().equals(Cursor.END)) {
                    throw formula.cursor.unexpected();
                }
                open += formula.cursor.peek().equals("(")
                        ? 1
                        : formula.cursor.peek().equals(")") ? -1 : 0;
                exponent.add(formula.cursor.next());
            }
            exponent.add(exponent.get(0).equals("-") && !braced ? 1 : 0, "(");
        } else {
            if (Translator.FONTS.contains(formula.cursor.peek())) {
                formula.cursor.next();
            }
            exponent.addAll(
                    names.isDeclared(formula.cursor.peek()) ? List.of(formula.cursor.next()) : formula.cursor.script());
        }
        return exponent(exponent, braced);
    }

    private String exponent(List<String> tokens, boolean braced) {
        List<String> bare = tokens.stream()
                .filter(token -> !Translator.FONTS.contains(token) && !token.equals("{") && !token.equals("}"))
                .toList();
        boolean inverse = bare.size() == 2 && bare.get(0).equals("-");
        String operation = bare.size() == 1 || inverse ? operation(bare.get(bare.size() - 1)) : "";
        if (!operation.isEmpty()) {
            return !inverse ? operation : operation.equals("^T") ? "^-T" : operation + "^-1";
        } else if (braced && String.join("", bare).matches("\\([^()]*+\\)")) {
            throw new Untranslatable("An exponent in brackets is seldom a power.");
        }
        int before = formula.operators;
        String value = reading == Reading.GROUP ? formula.inner(tokens) : formula.integer(tokens);
        if (formula.operators > before) {
            formula.seen.add(Seen.CONJUGATE);
        }
        boolean plain = value.matches("-?(?:[\\p{L}\\p{M}0-9_]++|\\([^()]*+\\))");
        return "^" + (plain ? value : "(" + value + ")");
    }

    /** Empty unless the symbol in an exponent stands for an adjoint or a Moore-Penrose inverse. */
    private String operation(String symbol) {
        Meaning meaning = names.meaning(symbol);
        if (meaning == Meaning.INTEGER || (meaning != Meaning.UNDECLARED && reading == Reading.GROUP)) {
            return "";
        }
        Seen kind = switch (symbol) {
            case "\\dagger" -> Seen.DAGGER;
            case "'", "*", "\\star", "H" -> Seen.ADJOINT;
            case "\\top", "\\intercal", "T" -> Seen.TRANSPOSE;
            case "+" -> Seen.PSEUDO_INVERSE;
            default -> null;
        };
        if (kind == null) {
            return "";
        } else if (reading == Reading.GROUP) {
            throw new Untranslatable("A group has no adjoints.");
        } else if (kind == Seen.TRANSPOSE && declarations.conjugatesScalars()) {
            throw new Untranslatable("The adjoint conjugates the scalars of this field, so it is no transpose.");
        }
        formula.seen.add(kind);
        if (formula.seen.contains(Seen.TRANSPOSE) && formula.seen.contains(Seen.ADJOINT)) {
            throw new Untranslatable("It has a transpose and an adjoint, and a worksheet has only one of the two.");
        }
        boolean pseudo = kind == Seen.PSEUDO_INVERSE || (kind == Seen.DAGGER && reading == Reading.PSEUDO_INVERSE);
        return pseudo ? "^+" : kind == Seen.TRANSPOSE ? "^T" : "'";
    }
}
