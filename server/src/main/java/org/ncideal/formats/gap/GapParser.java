package org.ncideal.formats.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.script.Node;
import org.ncideal.formats.script.Node.Kind;
import org.ncideal.formats.script.Tokens;

/** Reads one statement of GAP at a time, by recursive descent. */
final class GapParser {
    private static final Pattern TRIVIA = Pattern.compile("\\s++|#[^\\r\\n]*+");
    /** A name may start with digits, so {@code 2a} is one. The functions in GBNP's record count as names too. */
    private static final Pattern TOKEN = Pattern.compile("((?:GBNP\\.)?[0-9]*+[A-Za-z_@][\\w@]*+)|([0-9]++)|("
            + Tokens.QUOTED + "|'(?:[^'\\\\]|\\\\.)')|:=|->|\\.\\.|<>|<=|>=|(?s:.)");

    private static final Pattern SESSION = Pattern.compile("(?m)^\\h*+gap> ");
    private static final Pattern PROMPT = Pattern.compile("\\h*+(?:gap)?>(?s:(.*))");

    /** From the loosest. Then come signs, and then powers. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("or"),
            Set.of("and"),
            Set.of("=", "<>", "<", ">", "<=", ">=", "in"),
            Set.of("+", "-"),
            Set.of("*", "/", "mod"));

    /** What {@code not} applies to. */
    private static final int COMPARISON = 2;

    private static final Set<String> BLOCK_ENDS = Set.of("od", "fi", "elif", "else", "until", "end", "");

    private final Tokens tokens;

    GapParser(String script) {
        tokens = new Tokens(SESSION.matcher(script).find() ? typed(script) : script, TRIVIA, TOKEN);
    }

    /** Of a session, only what stands after the prompts. Each line keeps its number. */
    private static String typed(String session) {
        return session.lines()
                .map(PROMPT::matcher)
                .map(line -> line.matches() ? line.group(1) : "")
                .collect(Collectors.joining("\n"));
    }

    Node next() {
        int line = tokens.peek().line();
        return tokens.at("") ? jump(line, "quit") : statement();
    }

    private Node statement() {
        int line = tokens.peek().line();
        Node statement = tokens.at(";") ? Node.nothing(line) : tokens.nested(() -> unterminated(line));
        if (!tokens.at("")) {
            tokens.expect(";");
        }
        return statement;
    }

    private Node unterminated(int line) {
        if (tokens.accept("if")) {
            return before("fi", branches(line));
        } else if (tokens.accept("for")) {
            Node name = Node.of(line, Kind.NAME, before("in", tokens.name()));
            return Node.of(
                    line,
                    Kind.FOR,
                    "",
                    name,
                    before("do", expression()),
                    Node.truth(line),
                    Node.nothing(line),
                    before("od", block()));
        } else if (tokens.accept("while")) {
            return Node.of(line, Kind.WHILE, "", before("do", expression()), Node.nothing(line), before("od", block()));
        } else if (tokens.accept("repeat")) {
            Node body = before("until", block());
            Node end = Node.of(line, Kind.IF, "", expression(), jump(line, "break"), Node.nothing(line));
            return Node.of(
                    line, Kind.WHILE, "", Node.truth(line), Node.nothing(line), Node.block(line, List.of(body, end)));
        } else if (tokens.accept("local")) {
            return Node.block(
                    line,
                    names().stream()
                            .map(name -> Node.of(line, Kind.ASSIGN, "", name, Node.nothing(line)))
                            .toList());
        } else if (tokens.accept("return")) {
            return Node.of(line, Kind.JUMP, "return", tokens.at(";") ? Node.nothing(line) : expression());
        } else if (Set.of("break", "continue", "quit", "QUIT")
                .contains(tokens.peek().text())) {
            return jump(line, tokens.take().text().toLowerCase(Locale.ROOT));
        }
        Node left = expression();
        if (left.text().startsWith("GBNP.") && tokens.at(":=")) {
            throw new Refusal(line, "This changes GBNP itself, so it could change the ideal or the order.");
        }
        return tokens.accept(":=") ? Node.of(line, Kind.ASSIGN, "", left, expression()) : left;
    }

    private static Node jump(int line, String keyword) {
        return Node.of(line, Kind.JUMP, keyword, Node.nothing(line));
    }

    private Node branches(int line) {
        Node condition = before("then", expression());
        Node then = block();
        int next = tokens.peek().line();
        Node otherwise = tokens.accept("elif")
                ? tokens.nested(() -> branches(next))
                : tokens.accept("else") ? block() : Node.nothing(line);
        return Node.of(line, Kind.IF, "", condition, then, otherwise);
    }

    private Node block() {
        int line = tokens.peek().line();
        List<Node> statements = new ArrayList<>();
        while (!BLOCK_ENDS.contains(tokens.peek().text())) {
            statements.add(statement());
        }
        return Node.block(line, statements);
    }

    private List<Node> names() {
        List<Node> names = new ArrayList<>();
        do {
            names.add(Node.of(tokens.peek().line(), Kind.LOCAL, tokens.name()));
        } while (tokens.accept(","));
        return names;
    }

    private Node expression() {
        return tokens.nested(() -> binary(0));
    }

    private Node binary(int level) {
        int line = tokens.peek().line();
        if (level == OPERATORS.size()) {
            return signed(this::power);
        } else if (level == COMPARISON && tokens.accept("not")) {
            return Node.of(line, Kind.PREFIX, "not", tokens.nested(() -> binary(level)));
        }
        Node result = binary(level + 1);
        while (OPERATORS.get(level).contains(tokens.peek().text())) {
            Tokens.Token operator = tokens.take();
            String text = operator.text().replaceFirst("^=$", "==").replace("<>", "!=");
            result = Node.of(operator.line(), Kind.BINARY, text, result, binary(level + 1));
        }
        return result;
    }

    private Node signed(Supplier<Node> operand) {
        Tokens.Token sign = tokens.at("-") || tokens.at("+") ? tokens.take() : null;
        return sign == null ? operand.get() : Node.of(sign.line(), Kind.PREFIX, sign.text(), operand.get());
    }

    /** GAP does not take {@code a^b^c}. */
    private Node power() {
        Node base = postfix();
        int line = tokens.peek().line();
        return tokens.accept("^") ? Node.of(line, Kind.BINARY, "^", base, signed(this::postfix)) : base;
    }

    private Node postfix() {
        Node result = atom();
        while (true) {
            int line = tokens.peek().line();
            if (tokens.accept("(")) {
                result = new Node(
                        result.line(),
                        Kind.CALL,
                        "",
                        Stream.concat(Stream.of(result), listUpTo(")").stream()).toList());
            } else if (tokens.accept("[")) {
                for (Node index : listUpTo("]")) {
                    result = Node.of(line, Kind.BINARY, "[]", result, index);
                }
            } else if (tokens.accept("{")) {
                result = Node.of(line, Kind.BINARY, "{}", result, before("}", expression()));
                if (tokens.at("[") || tokens.at("{")) {
                    // GAP then takes the second index in each entry.
                    result = Node.of(line, Kind.PREFIX, "{...}[...]", result);
                }
            } else if (tokens.accept(".")) {
                Node part = tokens.accept("(")
                        ? before(")", expression())
                        : tokens.peek().kind() == Tokens.Kind.NAME
                                ? Node.of(line, Kind.STRING, tokens.name())
                                : tokens.leaf();
                result = Node.of(line, Kind.BINARY, ".", result, part);
            } else {
                return result;
            }
        }
    }

    private Node atom() {
        int line = tokens.peek().line();
        if (tokens.accept("(")) {
            List<Node> items = listUpTo(")");
            return items.size() == 1
                    ? items.get(0)
                    : Node.of(line, Kind.PREFIX, "(...)", new Node(line, Kind.LIST, "", items));
        } else if (tokens.accept("[")) {
            return list(line);
        } else if (tokens.accept("{")) {
            return function(line, before("->", before("}", tokens.at("}") ? List.of() : names())), this::expression);
        } else if (tokens.accept("function")) {
            tokens.expect("(");
            return function(line, before(")", tokens.at(")") ? List.of() : names()), () -> before("end", block()));
        } else if (tokens.accept("rec")) {
            return record(line);
        }
        Node leaf = tokens.leaf();
        return leaf.kind() == Kind.NAME && tokens.accept("->") ? function(line, List.of(leaf), this::expression) : leaf;
    }

    private Node function(int line, List<Node> parameters, Supplier<Node> body) {
        if (parameters.size() == 1 && parameters.get(0).text().equals("arg")) {
            throw new Refusal(line, "A function that takes any number of arguments, by `arg`, cannot be imported.");
        }
        return Node.of(line, Kind.FUNCTION, "", new Node(line, Kind.SEQUENCE, "", parameters), body.get());
    }

    /** Its value is not followed. */
    private Node record(int line) {
        List<Node> values = new ArrayList<>();
        tokens.expect("(");
        while (!tokens.accept(")")) {
            tokens.name();
            tokens.expect(":=");
            values.add(expression());
            tokens.accept(",");
        }
        return Node.of(line, Kind.PREFIX, "rec", new Node(line, Kind.LIST, "", values));
    }

    /** A range is the operator {@code ..} between the list of its first one or two entries, and its last. */
    private Node list(int line) {
        List<Node> items = new ArrayList<>();
        while (!tokens.at("]") && !tokens.at("..")) {
            items.add(expression());
            if (!tokens.accept(",")) {
                break;
            }
        }
        Node list = new Node(line, Kind.LIST, "", items);
        return before("]", tokens.accept("..") ? Node.of(line, Kind.BINARY, "..", list, expression()) : list);
    }

    private List<Node> listUpTo(String bracket) {
        List<Node> items = new ArrayList<>();
        if (!tokens.at(bracket)) {
            do {
                items.add(expression());
            } while (tokens.accept(","));
        }
        return before(bracket, items);
    }

    /** Returns what was just parsed, once the mark has followed it. */
    private <T> T before(String mark, T parsed) {
        tokens.expect(mark);
        return parsed;
    }
}
