package org.ncideal.expansion;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ncideal.RandomText;
import org.ncideal.expansion.Formulas.Binding;
import org.ncideal.expansion.Formulas.Formula;
import org.ncideal.expansion.Helpers.Helper;

/** Random statements: equations, chains, named properties, and inclusions of ranges and kernels. */
final class Facts {
    /**
     * @param zeros what it says is 0, in the released language
     */
    record Fact(String text, List<String> zeros, List<Helper> uses) {
        static Fact all(List<Fact> facts) {
            return new Fact(
                    facts.stream().map(Fact::text).collect(joining(", ")),
                    facts.stream().flatMap(fact -> fact.zeros.stream()).toList(),
                    facts.stream()
                            .flatMap(fact -> fact.uses.stream())
                            .distinct()
                            .toList());
        }
    }

    private final Random random;
    private final Formulas formulas;
    private final Helpers helpers;
    private final int depth;

    /** Those without a witness that were made so far. Claims that repeat them are often true. */
    private final List<Fact> plain = new ArrayList<>();

    Facts(Random random, Formulas formulas, int depth) {
        this.random = random;
        this.formulas = formulas;
        this.helpers = formulas.helpers;
        this.depth = depth;
    }

    Fact assumption() {
        return random.nextInt(3) == 0 ? existence() : withoutWitness();
    }

    Fact conclusion() {
        if (!plain.isEmpty() && random.nextInt(3) == 0) {
            return plain.get(plain.size() - 1 - random.nextInt(Math.min(2, plain.size())));
        } else if (random.nextInt(4) > 0) {
            return withoutWitness();
        }
        Formula p = any();
        Formula z = formulas.inverse(formulas.involution && random.nextBoolean() ? "pinv" : "inverse", p);
        return equation(formulas.product(formulas.product(p, z), p), "=", p);
    }

    Fact inequality() {
        Formula p = any();
        return equation(p, "!=", like(p));
    }

    private Fact withoutWitness() {
        Fact fact = switch (random.nextInt(5)) {
            case 0, 1 -> property();
            case 2 -> chain();
            default -> {
                Formula p = any();
                yield equation(p, "=", like(p));
            }
        };
        plain.add(fact);
        return fact;
    }

    private static Fact equation(Formula p, String sign, Formula q) {
        return fact(first(p) + " " + sign + " " + q.text(), List.of(p.grid().minus(q.grid())), p, q);
    }

    /** At the start of an entry, {@code {p, q} + r} is still a list and another entry. */
    private static String first(Formula p) {
        return p.text().startsWith("{") ? p.as(Binding.ATOM) : p.text();
    }

    private Fact chain() {
        Formula p = any();
        Formula q = of(p.grid().rows(), p.grid().columns());
        Formula r = like(p);
        return fact(
                first(p) + " = " + q.text() + " = " + r.text(),
                List.of(p.grid().minus(q.grid()), q.grid().minus(r.grid())),
                p,
                q,
                r);
    }

    private Fact property() {
        String word = formulas.involution
                ? pick("hermitian", "normal", "unitary", "projection", "idempotent", "inverse", "pinv", "commute")
                : pick("idempotent", "inverse", "commute");
        String side = formulas.side();
        Formula formula = of(side, word.matches("unitary|inverse|pinv") ? formulas.side() : side);
        Grid p = formula.grid();
        if (word.matches("inverse|pinv|commute")) {
            Formula other = of(p.columns(), p.rows());
            Grid q = other.grid();
            return fact(
                    word + "(" + formula.text() + ", " + other.text() + ")",
                    word.equals("commute") ? List.of(p.times(q).minus(q.times(p))) : Helpers.relations(word, p, q),
                    formula,
                    other);
        }
        List<Grid> zeros = switch (word) {
            case "hermitian" -> List.of(p.adjoint().minus(p));
            case "normal" -> List.of(p.times(p.adjoint()).minus(p.adjoint().times(p)));
            case "unitary" -> Helpers.relations("inverse", p, p.adjoint());
            case "idempotent" -> List.of(p.times(p).minus(p));
            default -> List.of(p.times(p).minus(p), p.adjoint().minus(p));
        };
        return fact(word + "(" + formula.text() + ")", zeros, formula);
    }

    /** A statement that says "for some z". */
    private Fact existence() {
        String word = pick("invertible", "injective", "surjective", "positive", "range", "kernel", "exact");
        String side = formulas.side();
        Formula formula = notScalar(side, word.equals("positive") ? side : formulas.side());
        Grid p = formula.grid();
        Fact named = fact(word + "(" + formula.text() + ")", List.of(), formula);
        switch (word) {
            case "invertible" -> {
                Helpers.Use z = helpers.inverse("inverse", p);
                return and(named, z.helper(), Helpers.relations("inverse", p, z.value()));
            }
            case "injective", "surjective" -> {
                Helper z = helpers.witness(word, p.columns(), p.rows(), p);
                Grid product = word.equals("injective") ? z.letters().times(p) : p.times(z.letters());
                return and(named, z, List.of(product.minusOne()));
            }
            case "positive" -> {
                Helper z = helpers.witness(word, side, side, p);
                return formulas.involution
                        ? and(named, z, List.of(p.minus(z.letters().adjoint().times(z.letters()))))
                        : existence();
            }
            case "exact" -> {
                return exactness(formula, notScalar(formulas.side(), side));
            }
            default -> {
                boolean range = word.equals("range");
                Formula other = range ? notScalar(side, formulas.side()) : notScalar(formulas.side(), p.columns());
                String sign = pick("<=", "⊆", "=");
                Fact both = fact(
                        named.text + " " + sign + " " + word + "(" + other.text() + ")", List.of(), formula, other);
                Fact included = inclusion(both, range, p, other.grid());
                return sign.equals("=") ? inclusion(included, range, other.grid(), p) : included;
            }
        }
    }

    private Fact inclusion(Fact before, boolean range, Grid small, Grid large) {
        Helper z = range
                ? helpers.witness("range", large.columns(), small.columns(), small, large)
                : helpers.witness("kernel", large.rows(), small.rows(), small, large);
        Grid zero = range
                ? small.minus(large.times(z.letters()))
                : large.minus(z.letters().times(small));
        return and(before, z, List.of(zero));
    }

    private Fact exactness(Formula first, Formula second) {
        Grid f = first.grid();
        Grid g = second.grid();
        Helper s = helpers.witness("s", f.columns(), f.rows(), f, g);
        Helper t = helpers.witness("t", g.columns(), g.rows(), f, g);
        Fact composite =
                fact("range(" + first.text() + ") = kernel(" + second.text() + ")", List.of(g.times(f)), first, second);
        Grid homotopy = f.times(s.letters()).plus(t.letters().times(g)).minusOne();
        return and(and(composite, s, List.of()), t, List.of(homotopy));
    }

    private static Fact and(Fact before, Helper witness, List<Grid> zeros) {
        Fact all = Fact.all(List.of(before, new Fact("", Helpers.cells(zeros), List.of(witness))));
        return new Fact(before.text, all.zeros, all.uses);
    }

    private static Fact fact(String text, List<Grid> zeros, Formula... parts) {
        return new Fact(text, Helpers.cells(zeros), Formulas.uses(parts));
    }

    Formula any() {
        String side = formulas.side();
        return of(side, random.nextInt(3) == 0 ? formulas.side() : side);
    }

    private Formula like(Formula p) {
        return random.nextInt(3) == 0
                ? formulas.scalarFor(p.grid().rows(), p.grid().columns())
                : of(p.grid().rows(), p.grid().columns());
    }

    private Formula notScalar(String rows, String columns) {
        Formula formula = of(rows, columns);
        return Helpers.isScalar(formula.grid()) ? notScalar(rows, columns) : formula;
    }

    private Formula of(String to, String from) {
        return formulas.of(to, from, random.nextInt(depth + 1));
    }

    private String pick(String... choices) {
        return RandomText.pick(random, choices);
    }
}
