package org.ncideal.formats.script;

/** What the {@link Interpreter} leaves to GAP and to Macaulay2. */
public interface Language {
    /** For messages. */
    String system();

    /** The functions and constants that are understood, or known only to ask or print. */
    Library library();

    /** The name of the call is the operator, and its arguments are the one or two operands. */
    Value operate(Call operation);

    /** Whether the operator can bind names or give the script an ideal, if this stands on its left. */
    boolean hasEffect(String operator, Value left);

    /** Called after each assignment to a global name. */
    default void assignedGlobally(Call assignment) {}
}
