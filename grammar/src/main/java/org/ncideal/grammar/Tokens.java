package org.ncideal.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.generated.NcidealLexer;
import org.ncideal.grammar.generated.NcidealParser;

/** The tokens of one piece, with those retyped whose meaning depends on their neighbours. */
final class Tokens {
    private static final int STEPS_PER_POLL = 1024;

    final String text;
    final List<CommonToken> list = new ArrayList<>();
    /** ANTLR counts code points; this maps them to UTF-16 offsets, unless those are the same. */
    private final int @Nullable [] offsets;

    private final Runnable poll;
    private int steps;

    Tokens(@Nullable Keyword keyword, String text, Runnable poll) {
        this.poll = poll;
        this.text = text;
        this.offsets = text.codePointCount(0, text.length()) == text.length() ? null : offsets(text);
        NcidealLexer lexer = new NcidealLexer(CharStreams.fromString(text));
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            step();
            list.add((CommonToken) token);
        }
        // Singular prints the elements of an ideal as `I[1]=...`.
        if (keyword == null
                && type(0) == NcidealParser.NAME
                && type(1) == NcidealParser.LBRACKET
                && type(2) == NcidealParser.NUMBER
                && type(3) == NcidealParser.RBRACKET
                && type(4) == NcidealParser.EQUALS) {
            list.subList(0, 5).clear();
        }
        int label = keyword == null ? 0 : 1;
        if ((keyword == null || keyword == Keyword.CLAIM)
                && type(label) == NcidealParser.NAME
                && type(label + 1) == NcidealParser.COLON) {
            list.get(label).setType(NcidealParser.LABEL);
        }

        if (keyword == Keyword.FIELD || keyword == Keyword.CLAIM) {
            retypeWhereAndExists(keyword);
        }
        retypeOperators(keyword == Keyword.CLAIM || keyword == Keyword.EXPRESS);
        if (text.contains("..")) {
            new FamilyTokens(this, keyword).retype();
        }
        if (keyword == Keyword.EXPRESS && list.stream().noneMatch(token -> token.getType() == NcidealParser.USING)) {
            retypeIn();
        }
    }

    /** Without a {@code using}, the line was an error in the first release, so {@code in} is no product here. */
    private void retypeIn() {
        IntStream.range(2, list.size())
                .filter(i -> endsOperand(i - 1) && isWord(i, "in"))
                .findFirst()
                .ifPresent(i -> retype(i, NcidealParser.IN));
    }

    private void retypeWhereAndExists(Keyword keyword) {
        for (int i = 1; i < list.size(); i++) {
            int before = type(i - 1);
            if (keyword == Keyword.FIELD && before == NcidealParser.RPAREN && isWord(i, "where")) {
                retype(i, NcidealParser.WHERE);
                return;
            }
            boolean beginsSide = i == 1
                    || before == NcidealParser.COLON
                    || before == NcidealParser.IMPLIES
                    || before == NcidealParser.IFF;
            if (beginsSide && isWord(i, "exists") && type(endOfNames(i + 1)) == NcidealParser.COLON) {
                retype(i, NcidealParser.EXISTS);
            }
        }
    }

    private void retypeOperators(boolean hasUsing) {
        boolean seekUsing = hasUsing;
        Deque<Integer> squareBrackets = new ArrayDeque<>(0);
        for (int i = 0; i < list.size(); i++) {
            switch (type(i)) {
                case NcidealParser.DOUBLE_STAR -> {
                    int number = type(i + 1) == NcidealParser.MINUS ? i + 2 : i + 1;
                    boolean integer = type(number) == NcidealParser.NUMBER
                            && !text(list.get(number)).contains(".");
                    retype(i, integer ? NcidealParser.CARET : NcidealParser.TIMES);
                }
                case NcidealParser.LBRACE -> retypeBrace(i);
                case NcidealParser.LBRACKET -> squareBrackets.push(i);
                case NcidealParser.RBRACKET -> squareBrackets.poll();
                case NcidealParser.SEMICOLON -> {
                    if (!squareBrackets.isEmpty()) {
                        retype(squareBrackets.element(), NcidealParser.MATRIX);
                    }
                }
                default -> {
                    if (seekUsing && i > 1 && endsOperand(i - 1) && isWord(i, "using")) {
                        retype(i, NcidealParser.USING);
                        seekUsing = false;
                    }
                }
            }
        }
    }

    private void retypeBrace(int index) {
        if (type(index - 1) == NcidealParser.NAME
                && touches(index)
                && text(list.get(index - 1)).endsWith("_")) {
            retype(index, NcidealParser.SUBSCRIPT);
            if (isWord(index - 1, "_") && kind(type(index - 2)) == Lexeme.Kind.CLOSE) {
                retype(index - 1, NcidealParser.ENTRY);
            }
        }
    }

    void retype(int index, int type) {
        list.get(index).setType(type);
    }

    /** Whether the token is this name, in any case. */
    boolean isWord(int index, String word) {
        return type(index) == NcidealParser.NAME && text(list.get(index)).equalsIgnoreCase(word);
    }

    /** Whether nothing stands between the token and the one before. */
    boolean touches(int index) {
        return list.get(index - 1).getStopIndex() + 1 == list.get(index).getStartIndex();
    }

    /** The index after the names with commas between them that start here; -1 if none does. */
    int endOfNames(int index) {
        int last = index;
        while (type(last) == NcidealParser.NAME && type(last + 1) == NcidealParser.COMMA) {
            last += 2;
        }
        return type(last) == NcidealParser.NAME ? last + 1 : -1;
    }

    private static int[] offsets(String text) {
        int[] offsets = new int[text.codePointCount(0, text.length()) + 1];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
        }
        return offsets;
    }

    /** Counts the work on one token, and polls now and then, since one piece can be megabytes long. */
    void step() {
        if (++steps % STEPS_PER_POLL == 0) {
            poll.run();
        }
    }

    int type(int index) {
        return index >= 0 && index < list.size() ? list.get(index).getType() : Token.EOF;
    }

    boolean endsOperand(int index) {
        return kind(type(index)).endsOperand();
    }

    Span span(Token token) {
        int start = token.getStartIndex();
        int end = token.getStopIndex() + 1;
        return offsets == null ? new Span(start, end) : new Span(offsets[start], offsets[end]);
    }

    String text(Token token) {
        return Characters.normalise(span(token).in(text));
    }

    List<Lexeme> lexemes() {
        return list.stream()
                .map(token -> new Lexeme(kind(token.getType()), span(token)))
                .toList();
    }

    static Lexeme.Kind kind(int type) {
        return switch (type) {
            case NcidealParser.NAME, NcidealParser.INDEX -> Lexeme.Kind.NAME;
            case NcidealParser.LABEL -> Lexeme.Kind.LABEL;
            case NcidealParser.USING,
                    NcidealParser.EXISTS,
                    NcidealParser.WHERE,
                    NcidealParser.FOR,
                    NcidealParser.IN,
                    NcidealParser.IF -> Lexeme.Kind.KEYWORD;
            case NcidealParser.NUMBER -> Lexeme.Kind.NUMBER;
            case NcidealParser.REFERENCE -> Lexeme.Kind.REFERENCE;
            case NcidealParser.PLUS, NcidealParser.MINUS -> Lexeme.Kind.SIGN;
            case NcidealParser.TIMES, NcidealParser.SLASH -> Lexeme.Kind.TIMES;
            case NcidealParser.CARET -> Lexeme.Kind.CARET;
            case NcidealParser.PRIME, NcidealParser.PSEUDO, NcidealParser.SUPERSCRIPT, NcidealParser.ENTRY ->
                Lexeme.Kind.POSTFIX;
            case NcidealParser.EQUALS,
                    NcidealParser.DIFFERS,
                    NcidealParser.ARROW,
                    NcidealParser.IMPLIES,
                    NcidealParser.IFF,
                    NcidealParser.AT_MOST,
                    NcidealParser.AT_LEAST,
                    NcidealParser.LESS,
                    NcidealParser.GREATER,
                    NcidealParser.MUCH_LESS,
                    NcidealParser.MUCH_GREATER -> Lexeme.Kind.RELATION;
            case NcidealParser.COMMA, NcidealParser.AND, NcidealParser.COLON, NcidealParser.SEMICOLON ->
                Lexeme.Kind.PUNCTUATION;
            case NcidealParser.LPAREN, NcidealParser.LBRACKET, NcidealParser.LBRACE, NcidealParser.MATRIX ->
                Lexeme.Kind.OPEN;
            case NcidealParser.SUBSCRIPT -> Lexeme.Kind.SUBSCRIPT;
            case NcidealParser.RPAREN, NcidealParser.RBRACKET, NcidealParser.RBRACE -> Lexeme.Kind.CLOSE;
            default -> Lexeme.Kind.OTHER;
        };
    }

    /** The type of the bracket that closes one of this type. */
    static int partner(int opening) {
        return switch (opening) {
            case NcidealParser.LPAREN -> NcidealParser.RPAREN;
            case NcidealParser.LBRACKET, NcidealParser.MATRIX -> NcidealParser.RBRACKET;
            default -> NcidealParser.RBRACE;
        };
    }
}
