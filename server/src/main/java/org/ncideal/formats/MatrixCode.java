package org.ncideal.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.report.ExactMatrix;
import org.ncideal.report.Exhibit;
import org.ncideal.report.Refutation;

/** A counterexample as text to paste elsewhere. */
public enum MatrixCode {
    NUMPY("NumPy"),
    MATLAB("MATLAB"),
    LATEX("LaTeX");

    /** The words of either language that cannot name a variable, or that the code itself needs. */
    private static final Set<String> RESERVED =
            Set.of(("False None True and as assert async await break case catch class classdef"
                            + " continue def del elif else elseif end except finally for from function global if import in is lambda"
                            + " nonlocal not np or otherwise parfor pass persistent raise return spmd switch try while with yield zeros")
                    .split(" "));

    private final String title;

    MatrixCode(String title) {
        this.title = title;
    }

    public String write(Refutation found) {
        if (this == LATEX) {
            return found.matrices().stream()
                    .map(MatrixCode::equation)
                    .collect(Collectors.joining(",\\quad\n", "", "\n"));
        }
        Field field = found.field();
        String comment = this == NUMPY ? "# " : "% ";
        StringBuilder code = new StringBuilder(this == NUMPY ? "import numpy as np\n" : "");
        if (!field.equals(Field.QQ)) {
            code.append(comment).append("Over ").append(field).append('\n');
        }
        Set<String> taken = new HashSet<>(RESERVED);
        Map<String, String> scalars = new HashMap<>();
        Stream.concat(field.parameters().stream(), field.numbers().stream())
                .forEach(name -> scalars.put(name, identifier(name, taken)));
        for (int k = 0; k < field.numbers().size(); k++) {
            squareRoot(field, field.number(k))
                    .ifPresent(value -> code.append(value).append(this == NUMPY ? "\n" : ";\n"));
        }
        for (Exhibit<ExactMatrix> matrix : found.matrices()) {
            code.append(identifier(matrix.name(), taken))
                    .append(" = ")
                    .append(matrix(matrix.value(), scalars))
                    .append('\n');
        }
        return code.toString();
    }

    /** Such as {@code A = (…)}, in TeX. */
    public static String equation(Exhibit<ExactMatrix> matrix) {
        return matrix.tex() + " = " + matrix.value().tex();
    }

    /** The line that defines a number such as i, whose square is rational. Any other is left for the user to choose. */
    private Optional<String> squareRoot(Field field, Scalar number) {
        return field.asRational(number.times(number)).map(square -> {
            Rational size = square.isNegative() ? square.negate() : square;
            String unit = square.isNegative() ? (this == NUMPY ? "1j" : "1i") : "";
            String root = size.isOne() ? "" : "(" + size + ")" + (this == NUMPY ? "**0.5" : "^0.5");
            return identifier(number.toString(), new HashSet<>(RESERVED)) + " = " + unit
                    + (unit.isEmpty() || root.isEmpty() ? "" : "*") + root;
        });
    }

    /** Only ASCII letters, digits and underscores, so that no name can be read as code. */
    private static String identifier(String name, Set<String> taken) {
        String plain = name.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
        String free = plain.matches("[A-Za-z].*") ? plain : "m" + plain;
        while (!taken.add(free)) {
            free += "_";
        }
        return free;
    }

    private String matrix(ExactMatrix matrix, Map<String, String> scalars) {
        if (matrix.isEmpty()) {
            String size = matrix.rows().size() + ", " + matrix.columns();
            return this == NUMPY ? "np.zeros((" + size + "))" : "zeros(" + size + ");";
        }
        Stream<String> rows = matrix.texts().stream()
                .map(row -> row.stream().map(entry -> entry(entry, scalars)).collect(Collectors.joining(", ")));
        return this == NUMPY
                ? rows.collect(Collectors.joining("], [", "np.array([[", "]])"))
                : rows.collect(Collectors.joining("; ", "[", "];"));
    }

    /** A space would split an entry in MATLAB. */
    private String entry(String text, Map<String, String> scalars) {
        String renamed = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*")
                .matcher(text.replace(" ", ""))
                .replaceAll(name -> scalars.getOrDefault(name.group(), "m"));
        return this == NUMPY ? renamed.replace("^", "**") : renamed;
    }

    @Override
    public String toString() {
        return title;
    }
}
