package org.ncideal.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.generated.NcidealParser;

/** Says what is wrong with a piece in the words of someone who writes mathematics. */
final class Mistakes {
    /** Of brackets, and of powers and primes in a row. The parser and evaluator recurse this deep. */
    static final int NESTING = 100;

    private Mistakes() {}

    /** What is looked for before parsing, since the parser would accept it, blame the wrong place, or recurse too far. */
    static @Nullable Mistake beforeParsing(Tokens tokens, boolean polynomial) {
        Deque<Integer> open = new ArrayDeque<>();
        int postfixes = 0;
        for (int i = 0; i < tokens.list.size(); i++) {
            Token token = tokens.list.get(i);
            int type = token.getType();
            Lexeme.Kind kind = Tokens.kind(type);
            if (type == NcidealParser.UNKNOWN) {
                int c = tokens.text.codePointAt(tokens.span(token).start());
                String shown =
                        Character.isISOControl(c) || c == '`' ? "The character" : "`" + Character.toString(c) + "`";
                return Mistake.of(
                        tokens.span(token), shown + String.format(Locale.ROOT, " (U+%04X) has no meaning here.", c));
            }
            if (type == NcidealParser.PSEUDO && tokens.type(i + 1) == NcidealParser.NUMBER && tokens.touches(i + 1)) {
                return Mistake.of(
                        tokens.span(token),
                        "`^+` is the Moore-Penrose inverse. Write an exponent without its `+`, and a factor after `*`.");
            }
            if (kind.opens()) {
                open.push(i);
            } else if (kind == Lexeme.Kind.CLOSE
                    && (open.isEmpty() || Tokens.partner(tokens.type(open.pop())) != type)) {
                return Mistake.of(
                        tokens.span(token), "This `" + tokens.text(token) + "` closes no bracket of its kind.");
            }
            if (kind == Lexeme.Kind.POSTFIX || kind == Lexeme.Kind.CARET) {
                postfixes++;
            } else if (kind == Lexeme.Kind.NAME || kind == Lexeme.Kind.SIGN || kind == Lexeme.Kind.TIMES) {
                postfixes = 0;
            }
            if (open.size() > NESTING || postfixes > NESTING) {
                String message = "Brackets, powers and primes can be nested at most " + NESTING + " deep.";
                return new Mistake(Mistake.Kind.LIMIT, tokens.span(token), message, List.of());
            }
            if (polynomial
                    && type == NcidealParser.COMMA
                    && (open.isEmpty() || !holdsNumbers(tokens, open.element()))
                    && Characters.mayBeDecimalComma(
                            tokens.text, tokens.span(token).start())) {
                return decimalComma(tokens.span(token));
            }
        }
        return open.isEmpty()
                ? null
                : Mistake.of(tokens.span(tokens.list.get(open.pop())), "This bracket is never closed.");
    }

    /** Whether numbers with bare commas between them are usual in these brackets, as in {@code u_{1,2}} and {@code [1,0;0,1]}. */
    private static boolean holdsNumbers(Tokens tokens, int bracket) {
        return tokens.type(bracket) == NcidealParser.SUBSCRIPT
                || tokens.type(bracket) == NcidealParser.MATRIX
                || tokens.isWord(bracket - 1, "delta")
                || tokens.isWord(bracket - 1, "block");
    }

    private static Mistake decimalComma(Span comma) {
        return new Mistake(
                Mistake.Kind.DECIMAL_COMMA,
                comma,
                "This could be a decimal comma, or could separate two entries. Write a decimal point, or a space after the comma.",
                List.of(
                        new Mistake.Repair("Use a decimal point", List.of(new Edit(comma, "."))),
                        new Mistake.Repair("Keep as separate entries", List.of(new Edit(comma, ", ")))));
    }

    /** The parser could not go on at the token with this index, which may be one past the last. */
    static Mistake at(Tokens tokens, int index, @Nullable Keyword keyword) {
        if (tokens.list.isEmpty()) {
            return Mistake.of(new Span(0, tokens.text.length()), "A polynomial is missing.");
        }
        if ((keyword == null || !keyword.isHeader()) && isDanglingStar(tokens, index - 1)) {
            return starAsAdjoint(tokens, index - 1);
        }
        boolean atEnd = index >= tokens.list.size();
        Token token = tokens.list.get(Math.min(index, tokens.list.size() - 1));
        String shown = "`" + tokens.text(token) + "`";
        int type = tokens.type(index);
        String message;
        if (isInFamily(tokens, index)) {
            message = (atEnd ? "This line is unfinished" : shown + " does not fit here")
                    + ". A family is written like `for i, j in 1..n if i < j`.";
        } else if (keyword != null
                && (keyword.isHeader()
                        || keyword == Keyword.RELATIONS
                        || keyword.hasBlock()
                        || tokens.list.size() == 1)) {
            message = (atEnd ? "This line is unfinished" : shown + " does not fit here") + ". Write it like `"
                    + keyword.example() + "`.";
        } else if (tokens.type(index - 1) == NcidealParser.CARET) {
            message = "An exponent must be a whole number, as in `x^2`.";
        } else if (atEnd && !tokens.endsOperand(index - 1)) {
            message = "Something is missing after " + shown + ".";
        } else if (type == NcidealParser.IMPLIES || type == NcidealParser.IFF) {
            message = "Only a claim can have " + shown + ", once, as in `claim a*b = 1, b*a = 1 => a^-1 = b`.";
        } else if (type == NcidealParser.RBRACKET && tokens.endsOperand(index - 1)) {
            message = "A commutator has two parts, as in `[x, y]`. Round brackets group.";
        } else if (type == NcidealParser.RBRACE && tokens.endsOperand(index - 1)) {
            message = "An anticommutator has two parts, as in `{x, y}`. Round brackets group.";
        } else if (type == NcidealParser.COMMA
                && tokens.list.stream().anyMatch(t -> t.getType() == NcidealParser.LBRACKET)) {
            message =
                    "A comma cannot stand here. A commutator has two parts, as in `[x, y]`; a matrix of one row is `block(a, b, c)`; a list needs no brackets.";
        } else if (!atEnd && index > 0 && !tokens.endsOperand(index - 1)) {
            message = "Something is missing before " + shown + ".";
        } else if (keyword != null) {
            message = (atEnd ? "This line is unfinished" : shown + " does not fit here") + ". Write it like `"
                    + keyword.example() + "`.";
        } else {
            message = shown + " does not fit here. An entry is a polynomial or an equation, as in `f: x*y = y*x`.";
        }
        return Mistake.of(tokens.span(token), message);
    }

    /** Whether the token comes after a {@code for}, and before any {@code using} or closing bracket. */
    private static boolean isInFamily(Tokens tokens, int index) {
        for (int i = tokens.isWord(index, "for") ? index : index - 1;
                i > 0 && tokens.type(i) != NcidealParser.USING && tokens.type(i) != NcidealParser.RPAREN;
                i--) {
            if (tokens.type(i) == NcidealParser.FOR || tokens.isWord(i, "for")) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is a single star that touches the operand before it, as the mark of an adjoint would. */
    private static boolean isAttachedStar(Tokens tokens, int index) {
        if (tokens.type(index) != NcidealParser.TIMES || !tokens.endsOperand(index - 1)) {
            return false;
        }
        Span star = tokens.span(tokens.list.get(index));
        boolean afterCoefficient =
                tokens.type(index - 1) == NcidealParser.NUMBER && tokens.type(index - 2) != NcidealParser.CARET;
        return !afterCoefficient
                && star.end() == star.start() + 1
                && Characters.isStar(tokens.text.charAt(star.start()))
                && tokens.span(tokens.list.get(index - 1)).end() == star.start();
    }

    /** An attached star that no factor follows, as in {@code a* + b} or {@code a* = a}. */
    private static boolean isDanglingStar(Tokens tokens, int index) {
        return isAttachedStar(tokens, index)
                && switch (tokens.type(index + 1)) {
                    case NcidealParser.NAME,
                            NcidealParser.NUMBER,
                            NcidealParser.REFERENCE,
                            NcidealParser.LPAREN,
                            NcidealParser.LBRACKET,
                            NcidealParser.LBRACE,
                            NcidealParser.MATRIX,
                            NcidealParser.MINUS -> false;
                    default -> true;
                };
    }

    private static Mistake starAsAdjoint(Tokens tokens, int index) {
        List<Edit> dangling = new ArrayList<>();
        List<Edit> all = new ArrayList<>();
        for (int i = 0; i < tokens.list.size(); i++) {
            Edit prime = new Edit(tokens.span(tokens.list.get(i)), "'");
            if (isAttachedStar(tokens, i)) {
                all.add(prime);
            }
            if (isDanglingStar(tokens, i)) {
                dangling.add(prime);
            }
        }
        List<Mistake.Repair> repairs = new ArrayList<>(List.of(new Mistake.Repair(Mistake.ADJOINT_REPAIR, dangling)));
        // Whoever writes `a*a = aa*` means an adjoint by both stars.
        if (all.size() > dangling.size()) {
            repairs.add(new Mistake.Repair(Mistake.ADJOINT_REPAIR + ", for every star here", all));
        }
        return new Mistake(
                Mistake.Kind.SYNTAX,
                tokens.span(tokens.list.get(index)),
                "Something is missing after `*`. A star multiplies; the adjoint of `a` is written `a'`.",
                repairs);
    }
}
