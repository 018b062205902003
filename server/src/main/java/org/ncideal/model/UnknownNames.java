package org.ncideal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.scalars.Field;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;

/** Says what is wrong with a word that cannot be read, and offers what was probably meant. */
final class UnknownNames {
    /** Undeclared names beyond this many get a plain message, since suggestions compare with every declared name. */
    private static final int SUGGESTIONS_AMONG = 2_000;

    private static final Pattern RADICAND = Pattern.compile("\\(\\s*(-?\\d{1,9})\\s*\\)");

    private final Scope scope;
    private final Symbols symbols;

    UnknownNames(Scope scope) {
        this.scope = scope;
        this.symbols = scope.symbols();
    }

    /**
     * @param literal whether the word is written so, without an index in it
     * @param next the factor after it
     */
    Problem explain(String name, Span relative, boolean literal, Expr.@Nullable Operand next) {
        Span span = scope.piece().locate(relative);
        Section labels = scope.labels();
        if (symbols.sections.stream().anyMatch(section -> section.label(name, Integer.MAX_VALUE) != null)) {
            return new Problem(
                    Code.UNKNOWN_NAME,
                    span,
                    "`" + name + "` is a label. "
                            + (labels == null
                                    ? "Labels stand only after `using` and in `syzygies`."
                                    : "Only the generators of this ideal, and its claims further up, can be cited here."));
        }
        Expr brackets =
                next != null && next.juxtaposed() && next.expr().core() instanceof Expr.Group group ? group : null;
        if (name.equalsIgnoreCase("sqrt") && brackets != null) {
            return squareRoot(span.to(scope.piece().locate(brackets.span())), brackets);
        } else if (List.of("if", "then", "and", "iff", "implies").contains(name)) {
            return new Problem(
                    Code.SYNTAX,
                    span,
                    "A claim is written with signs in place of `" + name + "`, as in `claim a = 1, b = 1 => a = b`.");
        } else if (name.equalsIgnoreCase("for")) {
            return new Problem(Code.SYNTAX, span, "A family is written like `for i in 1..n`.");
        }
        List<Builtin> builtins = Builtin.named(name);
        if (!builtins.isEmpty() && brackets == null) {
            return withSuggestions(
                    new Problem(
                            Code.SHORTHAND,
                            span,
                            "`" + name + "` takes arguments, as in `"
                                    + builtins.get(0).signature() + "`."),
                    name,
                    false);
        }
        Problem problem = new Problem(
                Code.UNKNOWN_NAME,
                span,
                labels == null
                        ? symbols.notAVariable(name)
                        : "`" + Excerpt.of(name) + "` is neither a variable nor a label of this ideal.");
        String index = name.substring(name.lastIndexOf('_') + 1);
        if (Characters.isName(index) && symbols.family(name.substring(0, name.length() - index.length())) != null) {
            return new Problem(
                    Code.UNKNOWN_NAME,
                    span,
                    problem.message() + ". If `" + Excerpt.of(index) + "` is an index, this needs its own `for "
                            + Excerpt.of(index) + " in 1..n`.");
        } else if (!literal) {
            // As in TeX, `x_{12}` may mean two indices.
            boolean numbers = relative.in(scope.piece().text()).matches(".*_\\{[0-9 ,]+}");
            return numbers ? changeTo(sameDigits(name), problem) : problem;
        }
        return withSuggestions(problem, name, brackets != null);
    }

    private Problem withSuggestions(Problem unknown, String name, boolean called) {
        Section labels = scope.labels();
        Stream<Symbol> known = Stream.concat(
                symbols.globals(scope.offset()), labels == null ? Stream.empty() : labels.labels(scope.offset()));
        Stream<String> words = Stream.concat(
                known.map(Symbol::name).limit(SUGGESTIONS_AMONG),
                called ? Arrays.stream(Builtin.values()).map(Builtin::toString) : Stream.empty());
        Optional<String> meant = sameDigits(name).or(() -> Spelling.nearest(name, words));
        if (called
                && meant.filter(word -> scope.lookUp(word) == null
                                && !Builtin.named(word).isEmpty())
                        .isPresent()) {
            return changeTo(
                    meant,
                    new Problem(
                            unknown.code(),
                            unknown.span(),
                            "No function is called `" + Excerpt.of(name) + "`. Did you mean `" + meant.orElseThrow()
                                    + "`?"));
        }
        Problem problem = changeTo(meant, unknown);
        if (name.equals("I")) {
            problem = problem.withRepair("Write 1, the identity", new Edit(problem.span(), "1"));
        }
        String fresh = undeclaredPart(name);
        if (ImaginaryParameter.isNamed(fresh) && fresh.equals(name)) {
            problem = problem.withRepair(
                    "Make " + name + " a square root of -1", FieldEdits.adjoin(scope, name, name + "^2 = -1"));
        }
        if (!Characters.isName(fresh)) {
            return problem;
        } else if (!scope.header().isQuiver()) {
            problem = problem.withRepair(
                    "Declare the variable " + Excerpt.of(fresh), scope.header().addLast(fresh));
        }
        return problem.withRepair("Declare the parameter " + Excerpt.of(fresh), FieldEdits.addParameter(scope, fresh));
    }

    private static Problem changeTo(Optional<String> name, Problem problem) {
        return name.map(meant -> problem.withRepair("Change to " + meant, new Edit(problem.span(), meant)))
                .orElse(problem);
    }

    /** The one name that differs only in the punctuation of its subscript, as {@code x12}, {@code x_12} and {@code x_{1,2}} do. */
    private Optional<String> sameDigits(String name) {
        UnaryOperator<String> bare = word -> word.replaceAll("[_{,}]", "");
        String wanted = bare.apply(name);
        List<String> same = symbols.globals(scope.offset())
                .limit(SUGGESTIONS_AMONG)
                .map(Symbol::name)
                .filter(other ->
                        other.charAt(0) == name.charAt(0) && bare.apply(other).equals(wanted))
                .limit(2)
                .toList();
        return same.size() == 1 ? Optional.of(same.get(0)) : Optional.empty();
    }

    /** The one new letter in a word such as {@code xzx}, or else the whole name. */
    private String undeclaredPart(String name) {
        List<String> unknown = name.codePoints()
                .distinct()
                .mapToObj(Character::toString)
                .filter(c -> scope.lookUp(c) == null)
                .toList();
        return unknown.size() == 1 && Characters.isName(unknown.get(0)) ? unknown.get(0) : name;
    }

    private Problem squareRoot(Span span, Expr brackets) {
        Problem problem = new Problem(
                Code.UNKNOWN_NAME, span, "A square root gets a name in the field, as in `field QQ(r) where r^2 = 2`.");
        Matcher radicand = RADICAND.matcher(brackets.span().in(scope.piece().text()));
        if (!radicand.matches()) {
            return problem;
        }
        int number = Integer.parseInt(radicand.group(1));
        Field field = scope.header().algebra().field();
        long root = Math.round(Math.sqrt(Math.abs(number)));
        if (root * root == number) {
            return problem.withRepair("Write " + root, new Edit(span, "(" + root + ")"));
        }
        Optional<String> present = IntStream.range(0, field.numbers().size())
                .filter(i -> field.number(i).times(field.number(i)).equals(field.of(number)))
                .mapToObj(field.numbers()::get)
                .findFirst();
        String stem = number == -1 ? "i" : "sqrt" + (number < 0 ? "_" : "") + Math.abs(number);
        String name = present.orElseGet(() -> Stream.iterate(stem, longer -> longer + "_")
                .filter(word -> !scope.canRead(word))
                .findFirst()
                .orElseThrow());
        boolean touches = span.end() < scope.text().length()
                && Character.isLetterOrDigit(scope.text().charAt(span.end()));
        List<Edit> edits = new ArrayList<>(List.of(new Edit(span, name + (touches ? "*" : ""))));
        if (present.isEmpty()) {
            // A root of a negative number has no real value, so its conjugate must be given.
            edits.addAll(FieldEdits.adjoin(
                    scope, name, name + "^2 = " + number + (number < -1 ? ", " + name + "' = -" + name : "")));
        }
        return problem.withRepair(present.isPresent() ? "Write " + name : "Add " + name + " to the field", edits);
    }
}
