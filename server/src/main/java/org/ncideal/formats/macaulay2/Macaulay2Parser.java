package org.ncideal.formats.macaulay2;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.script.Node;
import org.ncideal.formats.script.Node.Kind;
import org.ncideal.formats.script.Tokens;
import org.ncideal.formats.script.Tokens.Token;

/** Reads one statement of Macaulay2 at a time, by the strengths of its operators. */
final class Macaulay2Parser {
    private static final Pattern TRIVIA = Pattern.compile("\\s++|(?:--|\\A#!)[^\\r\\n]*+|-\\*(?s:.*?)\\*-");
    private static final Pattern TOKEN = Pattern.compile(
            "(\\p{L}[\\p{L}0-9']*+)|([0-9]++(?!\\.[0-9]))|(" + Tokens.QUOTED
                    + "|///(?s:.*?)///)|[0-9]++\\.[0-9]++|<\\||\\|>|\\.\\.<?|===?|=!=|[!<>:]=|[-=]>|<-|<<|>>|#\\?|\\*\\*|\\+\\+|//|\\|\\||@@|_\\*|(?s:.)");

    /** From the loosest. The empty operator is that of {@code f x}. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "= := -> => <- >>",
                    "<<",
                    "or",
                    "and",
                    "not",
                    "== != === =!= < > <= >=",
                    "||",
                    ":",
                    "|",
                    ".. ..<",
                    "+ - ++",
                    "**",
                    "[ <|",
                    "\\",
                    "* / // %",
                    "",
                    "@@",
                    "^ _ # #? . _* !")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();

    private static final Set<String> FROM_THE_RIGHT = Set.of("=", ":=", "->", "=>", "<-", ">>", ":", "\\", "");
    private static final Set<String> KEYWORDS = Set.of("then", "else", "do", "list", "from", "to", "in", "when");
    private static final Set<String> ENDS = Set.of("end", "exit", "quit");

    private final Tokens tokens;
    /** Within brackets, a line end does not end an expression. */
    private int brackets;

    Macaulay2Parser(String script) {
        tokens = new Tokens(script, TRIVIA, TOKEN);
    }

    Node next() {
        int line = tokens.peek().line();
        if (tokens.at("") || ENDS.contains(tokens.peek().text())) {
            return Node.of(line, Kind.JUMP, "quit", Node.nothing(line));
        } else if (tokens.accept(";")) {
            return Node.nothing(line);
        }
        Node statement = expression(0);
        if (!tokens.peek().startsLine()) {
            tokens.expect(";");
        }
        return statement;
    }

    private static int level(String operator) {
        return IntStream.range(0, LEVELS.size())
                .filter(i -> LEVELS.get(i).contains(operator))
                .findFirst()
                .orElse(-1);
    }

    /** It takes the operators of this level and above. */
    private Node expression(int least) {
        return tokens.nested(() -> {
            Node result = operand(least);
            for (String operator = operator(); operator != null && level(operator) >= least; operator = operator()) {
                result = operation(result, operator);
            }
            return result;
        });
    }

    /** The one that goes on with the expression, if there is one. */
    private @Nullable String operator() {
        Token next = tokens.peek();
        if (next.kind() == Tokens.Kind.END || (next.startsLine() && brackets == 0) || KEYWORDS.contains(next.text())) {
            return null;
        } else if (level(next.text()) >= 0 && !next.text().equals("not")) {
            return next.text();
        }
        return next.kind() != Tokens.Kind.SYMBOL || tokens.at("(") || tokens.at("{") ? "" : null;
    }

    private Node operation(Node left, String operator) {
        int line = tokens.peek().line();
        int right = level(operator) + (FROM_THE_RIGHT.contains(operator) ? 0 : 1);
        if (operator.isEmpty()) {
            return Node.of(left.line(), Kind.CALL, "", left, expression(right));
        }
        tokens.take();
        return switch (operator) {
            case "[" -> Node.of(line, Kind.BINARY, "[...]", left, new Node(line, Kind.LIST, "", listUpTo("]")));
            case "<|" -> Node.of(line, Kind.BINARY, "<|...|>", left, new Node(line, Kind.LIST, "", listUpTo("|>")));
            case "_*", "!" -> Node.of(line, Kind.PREFIX, operator, left);
            case "." -> Node.of(line, Kind.BINARY, ".", left, Node.of(line, Kind.STRING, tokens.name()));
            case "=" -> Node.of(line, Kind.ASSIGN, "", left, expression(right));
            case ":=" ->
                Node.of(
                        line,
                        Kind.ASSIGN,
                        "",
                        left.kind() == Kind.SEQUENCE ? locals(left) : local(left),
                        expression(right));
            case "->" -> Node.of(line, Kind.FUNCTION, "", locals(left), expression(right));
            case "<-" -> throw new Refusal(line, "The importer does not follow `<-`, which could change the ideal.");
            default ->
                Node.of(
                        line,
                        Kind.BINARY,
                        operator.replace("%", "mod").replace("===", "==").replace("=!=", "!="),
                        left,
                        expression(right));
        };
    }

    private static Node locals(Node names) {
        List<Node> each = names.kind() == Kind.SEQUENCE ? names.parts() : List.of(names);
        return new Node(
                names.line(),
                Kind.SEQUENCE,
                "",
                each.stream().map(Macaulay2Parser::local).toList());
    }

    private static Node local(Node name) {
        if (name.kind() != Kind.NAME) {
            throw new Refusal(name.line(), "Only names can be declared here. Methods and options are not imported.");
        }
        return Node.of(name.line(), Kind.LOCAL, name.text());
    }

    private Node operand(int least) {
        Token first = tokens.peek();
        int line = first.line();
        String text = first.text();
        if (first.kind() == Tokens.Kind.STRING || first.kind() == Tokens.Kind.INTEGER) {
            return tokens.leaf();
        } else if (tokens.accept("(")) {
            return parenthesised(line);
        } else if (tokens.accept("{")) {
            return new Node(line, Kind.LIST, "", listUpTo("}"));
        } else if (Set.of("-", "+", "not", "<<", "#").contains(text)) {
            tokens.take();
            int own = text.equals("#") ? level("") : level(text) + 1;
            return Node.of(line, Kind.PREFIX, text, expression(Math.max(least, own)));
        } else if (tokens.accept("symbol")) {
            return Node.of(line, Kind.PREFIX, "symbol", Node.of(line, Kind.STRING, tokens.name()));
        } else if (tokens.accept("time") || tokens.accept("elapsedTime")) {
            return expression(0);
        } else if (tokens.accept("if")) {
            return Node.of(line, Kind.IF, "", expression(0), required("then"), clause("else", Node.nothing(line)));
        } else if (tokens.accept("while")) {
            return Node.of(
                    line,
                    Kind.WHILE,
                    "",
                    expression(0),
                    clause("list", Node.nothing(line)),
                    clause("do", Node.nothing(line)));
        } else if (tokens.accept("for")) {
            return loop(line);
        } else if (tokens.accept("return")) {
            return Node.of(line, Kind.JUMP, text, expression(0));
        } else if (tokens.accept("break") || tokens.accept("continue")) {
            if (operator() != null) {
                throw new Refusal(line, "`" + text + "` with a value cannot be imported.");
            }
            return Node.of(line, Kind.JUMP, text, Node.nothing(line));
        } else if (KEYWORDS.contains(text)) {
            throw tokens.unexpected("a value");
        }
        return tokens.leaf();
    }

    private Node loop(int line) {
        Node name = Node.of(line, Kind.LOCAL, tokens.name());
        Node range = tokens.accept("in")
                ? expression(0)
                : Node.of(line, Kind.BINARY, "..", clause("from", Node.of(line, Kind.INTEGER, "0")), required("to"));
        return Node.of(
                line,
                Kind.FOR,
                "",
                name,
                range,
                clause("when", Node.truth(line)),
                clause("list", Node.nothing(line)),
                clause("do", Node.nothing(line)));
    }

    private Node required(String keyword) {
        tokens.expect(keyword);
        return expression(0);
    }

    private Node clause(String keyword, Node otherwise) {
        return tokens.accept(keyword) ? expression(0) : otherwise;
    }

    /** {@code (a)}, {@code (a, b)} or {@code (a; b)}. */
    private Node parenthesised(int line) {
        brackets++;
        List<Node> statements = new ArrayList<>();
        do {
            List<Node> items = items(")");
            statements.add(items.size() == 1 ? items.get(0) : new Node(line, Kind.SEQUENCE, "", items));
        } while (tokens.accept(";"));
        brackets--;
        tokens.expect(")");
        return statements.size() == 1 ? statements.get(0) : Node.block(line, statements);
    }

    private List<Node> listUpTo(String bracket) {
        brackets++;
        List<Node> items = items(bracket);
        brackets--;
        tokens.expect(bracket);
        return items;
    }

    private List<Node> items(String bracket) {
        List<Node> items = new ArrayList<>();
        if (!tokens.at(bracket)) {
            do {
                items.add(expression(0));
            } while (tokens.accept(","));
        }
        return items;
    }
}
