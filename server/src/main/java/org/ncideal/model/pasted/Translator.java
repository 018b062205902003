package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ncideal.model.pasted.Declarations.Meaning;

/** Writes the tokens of formulas in the notation of a worksheet, by recursive descent. It is used once. */
final class Translator {
    /** What was met on the way, and matters to the caller. */
    enum Seen {
        DAGGER,
        ADJOINT,
        TRANSPOSE,
        PSEUDO_INVERSE,
        /** A sum, a coefficient or a matrix: what no word in a group has. */
        LINEAR,

        CONJUGATE,
        SUBSPACE
    }

    /** How the symbols with several meanings are read. */
    enum Reading {
        /** A dagger is the adjoint. */
        PLAIN,
        /** A dagger is the Moore-Penrose inverse. */
        PSEUDO_INVERSE,
        /** An exponent may conjugate, and {@code e} is the identity unless it is declared. */
        GROUP,
        /** What is not declared is a parameter. */
        ALGEBRA
    }

    /** Well below the grammar's limit, since a level here can become two there. */
    private static final int DEEPEST = 40;

    static final Set<String> RELATIONS = Set.of("=", "!=", "->", "<=", ">=", "=>", "<=>");
    private static final Set<String> TIMES = Set.of("*", Lexer.TIMES);
    private static final Set<String> FAMILY_WORDS = Set.of("for", "in", "if", "mod", "<", ">");
    static final Set<String> FONTS = Set.of(
            "\\mathbf",
            "\\mathrm",
            "\\mathit",
            "\\mathsf",
            "\\mathcal",
            "\\mathbb",
            "\\mathfrak",
            "\\boldsymbol",
            "\\bm",
            "\\operatorname",
            "\\text",
            "\\rm",
            "\\bf",
            "\\sf");
    private static final Set<String> OPENERS = Set.of("(", "[", "{", "\\{", "\\frac", "\\sum", "\\prod", "\\ker");
    private static final Pattern MATRIX = Pattern.compile("\\\\begin\\{[pb]?(?:small)?matrix}");
    static final Pattern SIMPLE = Pattern.compile("[\\p{L}\\p{M}0-9_]++");

    final Set<Seen> seen = EnumSet.noneOf(Seen.class);

    private final Declarations declarations;
    private final Names names;
    private final Letters letters;
    private final Exponents exponents;
    Cursor cursor;
    private int depth;
    private boolean hasFamily;

    /** How many symbols so far were no scalars, and how many no integers. Their growth tells what a part is made of. */
    int operators;

    int nonIntegers;

    Translator(List<String> tokens, Declarations declarations, Names names, Reading reading) {
        this.declarations = declarations;
        this.names = names;
        this.letters = new Letters(this, declarations, names, reading);
        this.exponents = new Exponents(this, declarations, names, reading);
        this.cursor = new Cursor(tokens, declarations::excerpt);
        // A family binds its indices after they are used.
        for (int i = tokens.indexOf("for"); i >= 0 && i < tokens.size() && tokens.contains(".."); i++) {
            for (int name = i - 1; tokens.get(i).equals("in") && Lexer.isWord(tokens.get(name)); name -= 2) {
                hasFamily = true;
                names.locals.put(tokens.get(name), Meaning.INTEGER);
                if (name < 2 || !tokens.get(name - 1).equals(",")) {
                    break;
                }
            }
        }
    }

    /** A {@code for} in the worksheet's own notation. */
    String family() {
        if (!hasFamily || !comesNext(Set.of("for"))) {
            return "";
        }
        StringBuilder family = new StringBuilder();
        for (String word = cursor.peek();
                FAMILY_WORDS.contains(word) || RELATIONS.contains(word) || word.equals("..") || word.equals(",");
                word = cursor.peek()) {
            cursor.next();
            family.append(word.equals("..") ? word : word.equals(",") ? ", " : " " + word + " ")
                    .append(sum());
        }
        return family.toString();
    }

    /** Whether one of the signs is next, perhaps on another line. If so, the cursor moves to it. */
    boolean comesNext(Set<String> signs) {
        int ahead = 0;
        boolean newRow = false;
        boolean aligned = false;
        for (; Lexer.isLayout(cursor.peek(ahead)) || cursor.peek(ahead).equals(Lexer.ROW_END); ahead++) {
            newRow |= cursor.peek(ahead).equals(Lexer.ROW_END);
            aligned |= cursor.peek(ahead).equals("&") || cursor.peek(ahead).equals(Lexer.GAP);
        }
        String sign = cursor.peek(ahead);
        // A row may begin with a minus of its own, but not after the column that it is aligned at.
        if (!signs.contains(sign) || (newRow && !aligned && sign.equals("-"))) {
            return false;
        }
        for (; ahead > 0; ahead--) {
            cursor.next();
        }
        return true;
    }

    String sum() {
        skipToOperand();
        StringBuilder sum = new StringBuilder();
        if (cursor.peek().equals("-") || cursor.peek().equals("+")) {
            seen.add(Seen.LINEAR);
            sum.append(cursor.next().equals("-") ? "-" : "");
        }
        sum.append(String.join("", product()));
        while (depth == 0 ? comesNext(Set.of("+", "-")) : isSignInBrackets()) {
            seen.add(Seen.LINEAR);
            sum.append(' ').append(cursor.next()).append(' ');
            skipToOperand();
            sum.append(String.join("", product()));
        }
        return sum.toString();
    }

    /** In a matrix, {@code &} and the end of a row come before the sign of the next entry. */
    private boolean isSignInBrackets() {
        skipLineEnds();
        return cursor.peek().equals("+") || cursor.peek().equals("-");
    }

    private void skipLineEnds() {
        while (cursor.peek().equals(Lexer.LINE_END)) {
            cursor.next();
        }
    }

    private void skipToOperand() {
        skipLineEnds();
        while (depth == 0 && (Lexer.isLayout(cursor.peek()) || cursor.peek().equals(Lexer.ROW_END))) {
            cursor.next();
        }
    }

    /** The factors, each but the first with its operator. */
    List<String> product() {
        List<String> factors = new ArrayList<>(List.of(factor(false)));
        while (true) {
            if (depth > 0) {
                skipLineEnds();
            }
            if (cursor.take("/")) {
                seen.add(Seen.LINEAR);
                int before = operators;
                String divisor = factor(true);
                factors.add("/" + divisor);
                if (divisor.contains("*") && !divisor.startsWith("(")) {
                    throw new Untranslatable("It is unclear how much stands under its `/`.");
                } else if (operators > before) {
                    throw new Untranslatable("Only a scalar divides. Write an inverse, on the side that is meant.");
                }
            } else if (depth == 0 ? comesNext(TIMES) : TIMES.contains(cursor.peek())) {
                cursor.next();
                skipToOperand();
                if (cursor.take("-")) {
                    seen.add(Seen.LINEAR);
                    factors.add("*(-" + factor(false) + ")");
                } else {
                    factors.add("*" + factor(false));
                }
            } else if (startsFactor(cursor.peek())) {
                boolean digits = Lexer.isNumber(cursor.peek())
                        || (cursor.peek().equals("\\frac")
                                && Lexer.isNumber(cursor.peek(cursor.peek(1).equals("{") ? 2 : 1)));
                if (digits && factors.get(factors.size() - 1).matches("\\*?[0-9.]++")) {
                    throw new Untranslatable("Two numbers in a row may be one number, or a product.");
                }
                factors.add("*" + factor(false));
            } else {
                return factors;
            }
        }
    }

    boolean startsFactor(String token) {
        return (Lexer.isWord(token) && !(hasFamily && FAMILY_WORDS.contains(token)))
                || Lexer.isNumber(token)
                || OPENERS.contains(token)
                || FONTS.contains(token)
                || !Names.spellings(token).isEmpty()
                || MATRIX.matcher(token).matches();
    }

    private String factor(boolean divisor) {
        if (!startsFactor(cursor.peek())) {
            throw cursor.unexpected();
        } else if (++depth > DEEPEST) {
            throw new Untranslatable("It is nested too deeply to translate.");
        }
        boolean fraction = cursor.peek().equals("\\frac");
        String atom = atom();
        StringBuilder marks = new StringBuilder();
        for (String mark = exponents.mark(); !mark.isEmpty(); mark = exponents.mark()) {
            marks.append(mark);
        }
        depth--;
        return (fraction && (divisor || !marks.isEmpty()) ? "(" + atom + ")" : atom) + marks;
    }

    private String atom() {
        String token = cursor.next();
        if (Lexer.isNumber(token)) {
            return number(token);
        } else if (FONTS.contains(token)) {
            return letters.inFont(token);
        } else if (MATRIX.matcher(token).matches()) {
            return matrix(token.replace("\\begin", "\\end"));
        }
        return switch (token) {
            case "(" -> "(" + list(")", 1).get(0) + ")";
            case "[" -> bracket(list("]", 2), "[", "]");
            case "\\{" -> bracket(list("\\}", 2), "{", "}");
            case "{" -> braces();
            case "\\frac" -> fraction();
            case "\\sum", "\\prod" -> overFamily(token.substring(1));
            case "\\ker" -> letters.subspace("kernel");
            default -> Lexer.isWord(token) ? letters.word(token, "") : letters.symbol(Names.spellings(token), token);
        };
    }

    String number(String digits) {
        if (!digits.equals("1")) {
            seen.add(Seen.LINEAR);
        }
        nonIntegers += digits.contains(".") ? 1 : 0;
        return digits;
    }

    List<String> list(String closer, int most) {
        List<String> items = new ArrayList<>();
        do {
            items.add(sum() + family());
        } while (items.size() < most && cursor.take(","));
        cursor.expect(closer);
        return items;
    }

    /** With one item, square and curly brackets only group. */
    private String bracket(List<String> items, String open, String close) {
        if (items.size() == 1) {
            return "(" + items.get(0) + ")";
        }
        if (open.equals("{")) {
            seen.add(Seen.LINEAR);
        }
        return open + String.join(", ", items) + close;
    }

    /** TeX does not print them, so {@code {a + b}c} and {@code {ab}^2} do not look like what they may mean. */
    private String braces() {
        List<String> items = list("}", 2);
        String inner = items.get(0);
        if (items.size() == 2 || SIMPLE.matcher(inner).matches()) {
            return items.size() == 2 ? bracket(items, "{", "}") : inner;
        }
        boolean marked = cursor.peek().equals("^") || cursor.peek().equals("'");
        if (inner.contains(" ") || inner.startsWith("-") || (marked && inner.contains("*"))) {
            throw new Untranslatable("Braces that LaTeX does not print may or may not be meant as brackets.");
        }
        return "(" + inner + ")";
    }

    private String fraction() {
        seen.add(Seen.LINEAR);
        int before = operators;
        String above = within(cursor.argument(), this::sum);
        int between = operators;
        String below = within(cursor.argument(), this::sum);
        nonIntegers++;
        String numerator = above.contains(" ") || above.startsWith("-") ? "(" + above + ")" : above;
        if (operators == between) {
            return numerator + "/" + enclosed(below);
        } else if (between > before) {
            throw new Untranslatable("A fraction does not say on which side the inverse stands.");
        }
        return (above.equals("1") ? "" : numerator + "*") + enclosed(below) + "^-1";
    }

    private static String enclosed(String text) {
        return SIMPLE.matcher(text).matches() ? text : "(" + text + ")";
    }

    /** Reads all of these tokens by the rule. */
    private <T> T within(List<String> tokens, Supplier<T> rule) {
        Cursor outer = cursor;
        cursor = new Cursor(tokens, declarations::excerpt);
        T result = rule.get();
        if (!cursor.peek().equals(Cursor.END)) {
            throw cursor.unexpected();
        }
        cursor = outer;
        return result;
    }

    private String matrix(String end) {
        seen.add(Seen.LINEAR);
        operators++;
        List<List<String>> rows = new ArrayList<>();
        do {
            List<String> row = new ArrayList<>();
            do {
                row.add(sum());
            } while (cursor.take("&"));
            if (!rows.isEmpty() && row.size() != rows.get(0).size()) {
                throw new Untranslatable("The rows of its matrix differ in length.");
            }
            rows.add(row);
            if (!cursor.peek().equals(end)) {
                cursor.expect(Lexer.ROW_END);
                skipLineEnds();
            }
        } while (!cursor.take(end));
        List<String> written = rows.stream().map(row -> String.join(", ", row)).toList();
        return rows.size() == 1 ? "block(" + written.get(0) + ")" : "[" + String.join("; ", written) + "]";
    }

    /** It reaches to the end of the term. A sum may take in further factors, but a product would repeat them. */
    private String overFamily(String operation) {
        cursor.subscriptFirst();
        List<String> lower = cursor.take("_") ? cursor.argument() : List.of();
        if (lower.size() < 3 || !Lexer.isWord(lower.get(0)) || !lower.get(1).equals("=") || !cursor.take("^")) {
            throw new Untranslatable("`\\" + operation + "` needs both bounds, as in `\\" + operation + "_{i=1}^n`.");
        }
        String index = lower.get(0);
        String bounds = integer(lower.subList(2, lower.size())) + ".." + integer(cursor.script());
        names.bind(index);
        skipLineEnds();
        List<String> factors = product();
        names.release(index);
        String last = factors.get(factors.size() - 1);
        boolean varies = Pattern.compile("(?<!\\p{L})" + Pattern.quote(index) + "(?!\\p{L})")
                .matcher(last)
                .find();
        if (operation.equals("sum")) {
            seen.add(Seen.LINEAR);
        } else if (factors.size() > 1 && (!varies || last.contains(" for "))) {
            throw new Untranslatable("It is unclear how far `\\prod` reaches. Put its factors in brackets.");
        }
        return operation + "(" + String.join("", factors) + " for " + index + " in " + bounds + ")";
    }

    /** A bound, an index or an exponent. Its sums and numbers say nothing about the formula around it. */
    String integer(List<String> tokens) {
        int before = nonIntegers;
        String value = inner(tokens);
        if (nonIntegers > before || value.contains("/")) {
            throw new Untranslatable("`" + declarations.excerpt(value)
                    + "` must be an integer. A letter needs a line such as `constant n = 3`, or `for i in 1..n`.");
        }
        return value;
    }

    String inner(List<String> tokens) {
        boolean linear = seen.contains(Seen.LINEAR);
        String value = within(tokens, this::sum);
        if (!linear) {
            seen.remove(Seen.LINEAR);
        }
        return value;
    }

    boolean needsInvolution() {
        return seen.contains(Seen.DAGGER) || hasOtherAdjoint() || seen.contains(Seen.PSEUDO_INVERSE);
    }

    boolean hasOtherAdjoint() {
        return seen.contains(Seen.ADJOINT) || seen.contains(Seen.TRANSPOSE);
    }
}
