package org.ncideal.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ncideal.RandomText;
import org.ncideal.expansion.Helpers.Helper;

/** Random polynomials and block matrices in the new notation, each with its expansion. They fit the {@link #MAPS}. */
final class Formulas {
    static final String MAPS = "maps a: U -> U\nmaps b: U -> V\nmaps c: V -> U\nmaps d: V -> V\n";

    /** How tightly the text of a formula holds together. */
    enum Binding {
        SUM,
        PRODUCT,
        POWER,
        ATOM
    }

    /**
     * @param uses in the order of first use, inner ones first
     */
    record Formula(String text, Binding binding, Grid grid, List<Helper> uses) {
        String as(Binding needed) {
            return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
        }
    }

    final Helpers helpers = new Helpers();
    final boolean typed;
    final boolean involution;
    private final Random random;
    private final boolean blocks;
    private final List<Formula> abbreviations = new ArrayList<>();

    Formulas(Random random) {
        this.random = random;
        this.typed = random.nextInt(3) == 0;
        this.involution = random.nextInt(3) > 0;
        this.blocks = random.nextInt(3) == 0;
    }

    /** The spaces along one side of a formula. */
    String side() {
        return space() + (blocks && random.nextBoolean() ? space() + (random.nextInt(8) == 0 ? space() : "") : "");
    }

    private String space() {
        return typed ? pick("U", "U", "V") : "U";
    }

    /** Returns its {@code let}. Later formulas may use it. */
    String abbreviate(String name, int depth) {
        String side = side();
        Formula value = of(side, side, depth);
        abbreviations.add(new Formula(name, Binding.ATOM, value.grid, value.uses));
        return "let " + name + " = " + value.text + "\n";
    }

    /** It maps between these lists of spaces, so they give its rows and columns. */
    Formula of(String to, String from, int depth) {
        if (depth == 0) {
            return leaf(to, from);
        }
        boolean square = to.equals(from);
        int inner = random.nextInt(depth);
        return switch (random.nextInt(square ? 12 : 7)) {
            case 0 -> sum(of(to, from, depth - 1), of(to, from, inner));
            case 1 -> {
                String middle = side();
                yield product(of(to, middle, inner), of(middle, from, depth - 1));
            }
            case 2 -> involution ? adjoint(of(from, to, depth - 1)) : leaf(to, from);
            case 3 -> inverse(involution ? "pinv" : "inverse", of(from, to, depth - 1));
            case 4, 5 -> inverse("inverse", of(from, to, depth - 1));
            case 6 -> tiled(to, from, depth - 1);
            case 7 -> squared(of(to, to, depth - 1));
            case 8 -> bracket(of(to, to, depth - 1), of(to, to, inner));
            case 9 -> sum(of(to, to, depth - 1), scalar(1 + random.nextInt(2), to, to));
            case 10 -> product(scalar(2, to, to), of(to, to, depth - 1));
            default -> inverseSquared(of(to, to, depth - 1));
        };
    }

    private Formula leaf(String to, String from) {
        for (Formula name : abbreviations) {
            if (name.grid.rows().equals(to) && name.grid.columns().equals(from) && random.nextInt(4) == 0) {
                return name;
            }
        }
        return tiled(to, from, 0);
    }

    /** A variable, or smaller matrices put together. */
    private Formula tiled(String to, String from, int depth) {
        if (to.length() == 1 && from.length() == 1) {
            String name = !typed ? pick("a", "b") : "" + "abcd".charAt("UU VU UV VV".indexOf(to + from) / 3);
            return new Formula(name, Binding.ATOM, new Grid(to, from, List.of(name)), List.of());
        }
        String top = to.substring(0, 1);
        String bottom = to.substring(1);
        String left = from.substring(0, 1);
        String right = from.substring(1);
        if (bottom.isEmpty()) {
            Formula p = of(to, left, depth);
            Formula q = of(to, right, 0);
            return made("block(" + p.text + ", " + q.text + ")", Binding.ATOM, p.grid.beside(q.grid), p, q);
        } else if (right.isEmpty()) {
            Formula p = of(top, from, depth);
            Formula q = of(bottom, from, 0);
            return made("[" + p.text + "; " + q.text + "]", Binding.ATOM, p.grid.above(q.grid), p, q);
        }
        Formula p = of(top, left, depth);
        Formula q = offDiagonal(top, right);
        Formula r = offDiagonal(bottom, left);
        Formula s = of(bottom, right, 0);
        return made(
                "[" + p.text + ", " + q.text + "; " + r.text + ", " + s.text + "]",
                Binding.ATOM,
                p.grid.beside(q.grid).above(r.grid.beside(s.grid)),
                p,
                q,
                r,
                s);
    }

    /** The diagonal fixes the sizes and spaces, so a scalar can stand here. */
    private Formula offDiagonal(String to, String from) {
        return random.nextBoolean() ? of(to, from, 0) : scalarFor(to, from);
    }

    Formula scalarFor(String to, String from) {
        return scalar(to.equals(from) ? random.nextInt(2) : 0, to, from);
    }

    static Formula scalar(int value, String to, String from) {
        return new Formula("" + value, Binding.ATOM, Grid.scalar(value, to, from), List.of());
    }

    private Formula sum(Formula p, Formula q) {
        return random.nextBoolean()
                ? made(p.text + " + " + q.text, Binding.SUM, p.grid.plus(q.grid), p, q)
                : made(p.text + " - " + q.as(Binding.PRODUCT), Binding.SUM, p.grid.minus(q.grid), p, q);
    }

    Formula product(Formula p, Formula q) {
        String text = p.as(Binding.PRODUCT) + pick("*", "*", " ") + q.as(Binding.PRODUCT);
        // Side by side, two numbers are an error.
        return made(text.replaceAll("(?<=\\d) (?=\\d)", "*"), Binding.PRODUCT, p.grid.times(q.grid), p, q);
    }

    private Formula bracket(Formula p, Formula q) {
        Grid pq = p.grid.times(q.grid);
        Grid qp = q.grid.times(p.grid);
        return random.nextInt(3) == 0
                ? made("[" + p.text + ", " + q.text + "]", Binding.ATOM, pq.minus(qp), p, q)
                : made("{" + p.text + ", " + q.text + "}", Binding.ATOM, pq.plus(qp), p, q);
    }

    private Formula adjoint(Formula p) {
        return made(p.as(Binding.ATOM) + pick("'", "^*", "^H", "^T", "†"), Binding.POWER, p.grid.adjoint(), p);
    }

    private static Formula squared(Formula p) {
        return made(p.as(Binding.ATOM) + "^2", Binding.POWER, p.grid.times(p.grid), p);
    }

    private Formula inverseSquared(Formula p) {
        Formula inverse = inverse("inverse", p);
        return Helpers.isScalar(p.grid)
                ? p
                : made(
                        p.as(Binding.ATOM) + pick("^-2", "⁻²"),
                        Binding.POWER,
                        inverse.grid.times(inverse.grid),
                        inverse);
    }

    /** Where all has cancelled there is nothing to invert, and any formula of the right shape will do. */
    Formula inverse(String kind, Formula p) {
        if (Helpers.isScalar(p.grid)) {
            return tiled(p.grid.columns(), p.grid.rows(), 0);
        }
        Helpers.Use use = helpers.inverse(kind, p.grid);
        boolean pseudo = kind.equals("pinv");
        String text = random.nextInt(3) == 0
                ? (pseudo ? "pinv(" : "inv(") + p.text + ")"
                : p.as(Binding.ATOM) + (pseudo ? "^+" : pick("^-1", "^-1", "⁻¹", "^{-1}"));
        return new Formula(text, Binding.POWER, use.value(), joined(p.uses, List.of(use.helper())));
    }

    private static Formula made(String text, Binding binding, Grid grid, Formula... parts) {
        return new Formula(text, binding, grid, uses(parts));
    }

    static List<Helper> uses(Formula... parts) {
        return Arrays.stream(parts)
                .flatMap(part -> part.uses.stream())
                .distinct()
                .toList();
    }

    static List<Helper> joined(List<Helper> first, List<Helper> then) {
        return Stream.concat(first.stream(), then.stream()).distinct().toList();
    }

    private String pick(String... choices) {
        return RandomText.pick(random, choices);
    }
}
