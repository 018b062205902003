package org.ncideal.engine.statements;

/** The spaces of a map, by number. Its rows belong to the space in which it ends, and its columns to that in which it starts. */
public record Type(int rows, int columns) {
    /** The type of all maps where there is just one space. */
    public static final Type SQUARE = new Type(0, 0);

    /** That of a mere scalar among several spaces, which stands for a map on each, and that of a letter that is no map. */
    public static final Type ANY = new Type(-1, -1);

    public static Type on(int space) {
        return new Type(space, space);
    }

    public Type adjoint() {
        return new Type(/* rows= */ columns, /* columns= */ rows);
    }

    public boolean isSquare() {
        return rows == columns;
    }

    public boolean isDefinite() {
        return rows >= 0;
    }
}
