package org.ncideal.expansion;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ncideal.Fixture;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;

/** The letters that a user of the released language would declare for the inverses and witnesses of one file. */
final class Helpers {
    /** Only to tell whether two arguments are the same polynomial. */
    private static final Worksheet FREE = Worksheets.of("variables a, b, c, d, h1..h300\ninvolution\nideal { }");

    /**
     * @param above the variable that its letter comes just above; empty if its letters come above all
     */
    record Helper(Grid letters, String above, List<String> relations) {}

    /** The value is the helper's letters, or their adjoint. */
    record Use(Helper helper, Grid value) {}

    private final Map<List<Object>, Helper> known = new HashMap<>();
    private int letters;

    static boolean isScalar(Grid grid) {
        return grid.cells().stream().map(Helpers::polynomial).allMatch(Polynomial::isConstant);
    }

    private static Polynomial polynomial(String cell) {
        return Fixture.polynomial(FREE, cell);
    }

    /** The kind is {@code inverse} or {@code pinv}. That of an adjoint variable is the adjoint of the variable's. */
    Use inverse(String kind, Grid p) {
        String letter = p.cells().size() == 1 ? polynomial(p.cells().get(0)).toString() : "";
        if (letter.matches("[a-d]'")) {
            Use plain = inverse(kind, p.adjoint());
            return new Use(plain.helper, plain.value.adjoint());
        }
        Helper helper = known.computeIfAbsent(key(kind, p), key -> {
            Grid z = fresh(p.columns(), p.rows());
            return new Helper(
                    z,
                    kind.equals("inverse") && letter.matches("[a-d]") ? letter : "",
                    letter.isEmpty()
                            ? cells(relations(kind, p, z))
                            : List.of(kind + "(" + letter + ", " + z.cells().get(0) + ")"));
        });
        return new Use(helper, helper.letters);
    }

    /** Each is 0 if z is that kind of inverse of p. */
    static List<Grid> relations(String kind, Grid p, Grid z) {
        Grid pz = p.times(z);
        Grid zp = z.times(p);
        return kind.equals("inverse")
                ? List.of(pz.minusOne(), zp.minusOne())
                : List.of(
                        pz.times(p).minus(p),
                        zp.times(z).minus(z),
                        pz.adjoint().minus(pz),
                        zp.adjoint().minus(zp));
    }

    /** It has no relations of its own, since the statement that needs it writes them. */
    Helper witness(String kind, String to, String from, Grid... arguments) {
        return known.computeIfAbsent(key(kind, arguments), key -> new Helper(fresh(to, from), "", List.of()));
    }

    private static List<Object> key(String kind, Grid... arguments) {
        List<Object> key = new ArrayList<>(List.of(kind));
        for (Grid grid : arguments) {
            key.addAll(List.of(grid.rows(), grid.columns()));
            grid.cells().forEach(cell -> key.add(polynomial(cell)));
        }
        return key;
    }

    private Grid fresh(String to, String from) {
        return Grid.of(to, from, (i, j) -> "h" + ++letters);
    }

    static List<String> cells(List<Grid> grids) {
        return grids.stream().flatMap(grid -> grid.cells().stream()).toList();
    }

    /** The letters that come just above this variable, each after a {@code <}. */
    static String above(String variable, List<Helper> used) {
        return used.stream()
                .filter(helper -> helper.above.equals(variable))
                .flatMap(helper -> helper.letters.cells().stream())
                .map(letter -> " < " + letter)
                .collect(joining());
    }

    static String maps(List<Helper> used) {
        StringBuilder maps = new StringBuilder();
        for (Helper helper : used) {
            Grid z = helper.letters;
            int width = z.columns().length();
            for (int i = 0; i < z.cells().size(); i++) {
                maps.append("maps " + z.cells().get(i) + ": " + z.columns().charAt(i % width) + " -> "
                        + z.rows().charAt(i / width) + "\n");
            }
        }
        return maps.toString();
    }
}
