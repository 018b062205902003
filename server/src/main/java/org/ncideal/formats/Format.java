package org.ncideal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.gap.Gap;
import org.ncideal.formats.macaulay2.Macaulay2;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.singular.Interpreter;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Report;

/** The files that ncideal reads and writes. */
public enum Format {
    NCIDEAL(".ncideal"),
    SYMBOLICDATA(".xml"),
    SINGULAR(".sing"),
    MSOLVE(".ms"),
    GBNP(".g"),
    MACAULAY2(".m2"),
    BERGMAN(".bg"),
    SAGE(".sage"),
    LATEX(".tex"),
    COQ(".v");

    public static final List<Format> IMPORTED =
            List.of(NCIDEAL, SYMBOLICDATA, SINGULAR, MSOLVE, GBNP, MACAULAY2, BERGMAN);
    public static final List<Format> EXPORTED = List.of(NCIDEAL, SINGULAR, MSOLVE, GBNP, SAGE, LATEX, COQ);

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return extension;
    }

    public static Optional<Format> named(String name) {
        String known = name.toLowerCase(Locale.ROOT)
                .replaceFirst("^xml$", "symbolicdata")
                .replaceFirst("^f4ncgb$", "msolve")
                .replaceFirst("^gap$", "gbnp")
                .replaceFirst("^m2$", "macaulay2");
        return Arrays.stream(values())
                .filter(format -> format.toString().equals(known))
                .findFirst();
    }

    /** By the file's extension and its text. Throws {@link Unconvertible} for a known system that is not imported. */
    public static Format detect(String fileName, String text) {
        return Detection.of(fileName, text);
    }

    /** A worksheet is returned as it is. Any other text becomes a worksheet without errors. Throws {@link Unconvertible}. */
    public String read(String text, Cancellation cancellation) {
        return switch (this) {
            case NCIDEAL -> text;
            case SYMBOLICDATA -> SymbolicDataImport.read(text).finish(cancellation);
            case SINGULAR ->
                script(() -> Interpreter.read(SingularExport.repaired(text), cancellation))
                        .finish(cancellation);
            case MSOLVE -> Msolve.read(text).finish(cancellation);
            case GBNP -> script(() -> Gap.read(text, cancellation)).finish(cancellation);
            case MACAULAY2 -> script(() -> Macaulay2.read(text, cancellation)).finish(cancellation);
            case BERGMAN -> Bergman.read(text, cancellation).finish(cancellation);
            default -> throw new Unconvertible("ncideal writes " + this + " files, but does not read them.");
        };
    }

    private static Draft script(Supplier<Presentation> reading) {
        try {
            return Draft.of(reading.get());
        } catch (Refusal refusal) {
            throw new Unconvertible(refusal.line(), String.valueOf(refusal.getMessage()));
        }
    }

    /** Whether it holds the claims with their proofs, rather than the ideal alone. */
    public boolean hasProofs() {
        return this == LATEX || this == COQ;
    }

    /** The claims about an ideal, in a format that has proofs. Throws {@link Unconvertible}. */
    public Exported write(Worksheet worksheet, Section section, List<Report> claims, Cancellation cancellation) {
        return this == COQ
                ? CoqExport.write(worksheet, section, claims, cancellation)
                : new Exported(LatexExport.write(worksheet, section, claims, cancellation), List.of());
    }

    /** The ideal as input for another system. Throws {@link Unconvertible}. */
    public Exported write(Section section) {
        return switch (this) {
            case SINGULAR -> SingularExport.write(section);
            case MSOLVE -> Msolve.write(section);
            case GBNP -> GbnpExport.write(section);
            case SAGE -> SageExport.write(section);
            default -> throw new IllegalArgumentException(this + " is not another system's input");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
