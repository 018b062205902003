package org.ncideal.model.pasted;

import java.util.List;
import org.ncideal.grammar.Edit;

/** What the file declares where a paste stands, and how to declare more. */
public interface Declarations {
    enum Opening {
        /** There is no header that can be read. */
        NONE,
        VARIABLES,
        GROUP
    }

    enum Meaning {
        UNDECLARED,
        INTEGER,
        SCALAR,
        VARIABLE,
        ABBREVIATION
    }

    Opening opening();

    Meaning meaning(String name);

    /** How many indices the names with a stem such as {@code x_} have; 0 if there are none. */
    int indices(String stem);

    /** Whether it is a word such as {@code inv}, which takes arguments. */
    boolean isFunction(String word);

    /** Whether the adjoint is no transpose. */
    boolean conjugatesScalars();

    /** Adds what is missing to the header, of which there must be one. */
    List<Edit> declare(List<String> variables, boolean involution);

    /** The text as a message quotes it. */
    String excerpt(String text);
}
