package org.ncideal.formats.singular;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.singular.Scanner.Kind;
import org.ncideal.formats.singular.Scanner.Token;
import org.ncideal.formats.singular.Statement.Block;
import org.ncideal.model.Excerpt;

/** Reads one {@link Statement} at a time, by recursive descent. */
final class Parser {
    /** From the loosest. Unlike in C, {@code &&} and {@code ||} bind alike. Signs and then powers bind tighter. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("&&", "||", "and", "or"),
            Set.of("==", "!=", "<>"),
            Set.of("<", ">", "<=", ">="),
            Set.of(".."),
            Set.of("+", "-", ":"),
            Set.of("*", "/", "div", "mod", "%"));

    private static final Set<String> POWERS = Set.of("^", "**");
    private static final Set<String> PREFIXES = Set.of("-", "!", "not");
    private static final int NESTING = 100;

    private final Scanner scanner;
    private final boolean isWholeScript;
    private int depth;

    /** The last statement of a whole script may lack its semicolon. That of a block may not. */
    Parser(Scanner scanner, boolean isWholeScript) {
        this.scanner = scanner;
        this.isWholeScript = isWholeScript;
    }

    boolean hasNext() {
        return scanner.peek().kind() != Kind.END;
    }

    Statement next() {
        int line = scanner.peek().line();
        if (accept("if")) {
            return new Statement.If(line, condition(), block(), accept("else") ? block() : List::of);
        } else if (accept("while")) {
            return new Statement.Loop(line, nothing(line), condition(), nothing(line), block());
        } else if (accept("for")) {
            expect("(");
            return new Statement.Loop(
                    line, before(";", simple()), before(";", expression()), before(")", simple()), block());
        } else if (accept("proc")) {
            return procedure(line);
        } else if (accept("$")) {
            return new Statement.Jump(line, "quit", List.of());
        } else if (at("<")) {
            throw new Refusal(line, "`<` runs another file, which is not read. Put that file's text in its place.");
        }
        Statement statement = simple();
        return isWholeScript && !hasNext() ? statement : before(";", statement);
    }

    /** A statement without braces, up to its semicolon. */
    private Statement simple() {
        Token first = scanner.peek();
        int line = first.line();
        if (at(";")) {
            return nothing(line);
        }
        scanner.take();
        if (Whitelist.TYPES.contains(first.text()) && !at("(")) {
            return new Statement.Declaration(line, first.text(), list(), accept("=") ? list() : List.of());
        }
        return switch (first.text()) {
            // A library only defines procedures, and `type` only prints.
            case "LIB", "type" -> new Statement.Print(line, list());
            case "setring" -> new Statement.SetRing(line, expression());
            case "kill" -> new Statement.Kill(line, list());
            case "quit", "exit" -> new Statement.Jump(line, "quit", List.of());
            case "break", "continue" -> new Statement.Jump(line, first.text(), List.of());
            case "return" -> new Statement.Jump(line, "return", accept("(") ? listUpTo(")") : List.of());
            default -> {
                scanner.goBackTo(first);
                yield assignmentOrPrint(line);
            }
        };
    }

    private Statement assignmentOrPrint(int line) {
        List<Expression> left = list();
        if (accept("=")) {
            return new Statement.Assignment(line, left, list());
        } else if (left.size() == 1 && (at("++") || at("--"))) {
            Expression.Link step = new Expression.Link(
                    line, scanner.take().text().substring(1), new Expression.Literal(line, Kind.INTEGER, "1"));
            return new Statement.Assignment(
                    line, left, List.of(new Expression.Chain(line, left.get(0), List.of(step))));
        } else if (left.get(0) instanceof Expression.Name word && scanner.peek().kind() == Kind.NAME) {
            throw new Refusal(line, "The importer does not know the statement " + quoted(word.name()) + ".");
        }
        return new Statement.Print(line, left);
    }

    private static Statement nothing(int line) {
        return new Statement.Print(line, List.of());
    }

    private Statement procedure(int line) {
        String name = name();
        List<Statement.Parameter> parameters = new ArrayList<>();
        if (accept("(") && !accept(")")) {
            do {
                String word = name();
                parameters.add(
                        at(",") || at(")")
                                ? new Statement.Parameter("def", word)
                                : new Statement.Parameter(word, name()));
            } while (accept(","));
            expect(")");
        }
        if (scanner.peek().kind() == Kind.STRING) {
            scanner.take(); // The help text.
        }
        return new Statement.Procedure(line, name, parameters, block());
    }

    private Block block() {
        expect("{");
        Parser inner = new Parser(scanner.block(), false);
        List<Statement> statements = new ArrayList<>();
        return () -> {
            while (inner.hasNext()) {
                statements.add(inner.next());
            }
            return statements;
        };
    }

    private Expression condition() {
        expect("(");
        return before(")", expression());
    }

    private List<Expression> list() {
        List<Expression> items = new ArrayList<>();
        do {
            items.add(expression());
        } while (accept(","));
        return items;
    }

    private List<Expression> listUpTo(String bracket) {
        return before(bracket, at(bracket) ? List.of() : list());
    }

    private Expression expression() {
        return binary(0);
    }

    private Expression binary(int level) {
        return level == OPERATORS.size()
                ? signed()
                : chain(binary(level + 1), OPERATORS.get(level), () -> binary(level + 1));
    }

    private Expression chain(Expression first, Set<String> operators, Supplier<Expression> operand) {
        List<Expression.Link> links = new ArrayList<>();
        while (operators.contains(scanner.peek().text())) {
            Token operator = scanner.take();
            links.add(new Expression.Link(operator.line(), operator.text(), operand.get()));
        }
        return links.isEmpty() ? first : new Expression.Chain(first.line(), first, links);
    }

    /** {@code -x^2} is {@code -(x^2)}, and {@code x^2^3} is {@code (x^2)^3}. */
    private Expression signed() {
        int outer = depth;
        descend();
        Token sign = PREFIXES.contains(scanner.peek().text()) ? scanner.take() : null;
        Expression result = sign != null
                ? new Expression.Prefix(sign.line(), sign.text(), signed())
                : chain(postfix(), POWERS, () -> at("-") ? signed() : postfix());
        depth = outer;
        return result;
    }

    private Expression postfix() {
        int outer = depth;
        Expression result = atom();
        while (at("(") || at("[")) {
            result = scanner.take().text().equals("(")
                    ? new Expression.Call(result.line(), result, listUpTo(")"))
                    : new Expression.Element(result.line(), result, listUpTo("]"));
            descend();
        }
        depth = outer;
        return result;
    }

    private void descend() {
        if (++depth > NESTING) {
            throw new Refusal(scanner.peek().line(), "This is nested more than " + NESTING + " deep.");
        }
    }

    private Expression atom() {
        Token token = scanner.peek();
        if (accept("(")) {
            return new Expression.Tuple(token.line(), before(")", list()));
        } else if (accept("[")) {
            return new Expression.Vector(token.line(), listUpTo("]"));
        }
        return switch (token.kind()) {
            case NAME -> new Expression.Name(token.line(), name());
            case INTEGER, MONOMIAL, STRING ->
                new Expression.Literal(
                        token.line(), token.kind(), scanner.take().text());
            case SYMBOL, END -> throw unexpected("a value");
        };
    }

    private String name() {
        if (scanner.peek().kind() != Kind.NAME) {
            throw unexpected("a name");
        }
        return scanner.take().text();
    }

    private boolean at(String text) {
        return scanner.peek().text().equals(text);
    }

    private boolean accept(String text) {
        boolean present = at(text);
        if (present) {
            scanner.take();
        }
        return present;
    }

    private void expect(String text) {
        if (!accept(text)) {
            throw unexpected("`" + text + "`");
        }
    }

    /** Returns what was just parsed, once the mark has followed it. */
    private <T> T before(String mark, T parsed) {
        expect(mark);
        return parsed;
    }

    private Refusal unexpected(String wanted) {
        Token found = scanner.peek();
        return new Refusal(
                found.line(),
                "Expected " + wanted + ", but found " + (found.kind() == Kind.END ? "nothing" : quoted(found.text()))
                        + ".");
    }

    /** An excerpt leaves out comments, and would take {@code #} for one. */
    private static String quoted(String token) {
        return "`" + (token.equals("#") ? token : Excerpt.of(token)) + "`";
    }
}
