package org.ncideal.formats.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** An expression or a statement, with the line on which it starts; for an operator, the line of that. */
public record Node(int line, Kind kind, String text, List<Node> parts) {
    /** Each is listed with its parts. */
    public enum Kind {
        NAME,
        /** A name that an assignment or a loop declares in the innermost scope. */
        LOCAL,
        INTEGER,
        STRING,
        LIST,
        /** Macaulay2's {@code (a, b)}. */
        SEQUENCE,
        PREFIX,
        /** Also {@code L[1]} and {@code A.x}. */
        BINARY,
        /** The function, then the arguments. */
        CALL,
        /** The target, and the value. */
        ASSIGN,
        /** A {@code SEQUENCE} of parameters, and the body. */
        FUNCTION,
        /** Its value is that of its last part. */
        BLOCK,
        /** The condition, and the two branches. */
        IF,
        /** The name, the list, a condition for going on, what is collected, and the body. */
        FOR,
        /** The condition, what is collected, and the body. */
        WHILE,
        /** The text is {@code return}, {@code break}, {@code continue} or {@code quit}. The part is the value. */
        JUMP
    }

    public static Node of(int line, Kind kind, String text, Node... parts) {
        return new Node(line, kind, text, List.of(parts));
    }

    public static Node block(int line, List<Node> statements) {
        return new Node(line, Kind.BLOCK, "", statements);
    }

    public static Node nothing(int line) {
        return block(line, List.of());
    }

    public static Node truth(int line) {
        return of(line, Kind.NAME, "true");
    }

    public Node part(int index) {
        return parts.get(index);
    }

    /** The operators down its left side, the innermost first. A long sum is walked along these, without recursion. */
    Deque<Node> chain() {
        Deque<Node> links = new ArrayDeque<>();
        for (Node link = this; link.kind == Kind.BINARY; link = link.part(0)) {
            links.push(link);
        }
        return links;
    }
}
