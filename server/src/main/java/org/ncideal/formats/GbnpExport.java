package org.ncideal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.scalars.Field;
import org.ncideal.model.Section;

/** A GAP script for the package GBNP, whose polynomials are a list of words and a list of coefficients. */
final class GbnpExport {
    private GbnpExport() {}

    static Exported write(Section section) {
        RenamedIdeal ideal = new RenamedIdeal(section, "GBNP", name -> true);
        ideal.refuseWeights();
        ideal.refuseTiesRight();
        ideal.refuse(!ideal.algebra.order().isGraded(), "the elimination blocks `<<`");
        boolean truncated = ideal.isBounded() && section.ideal().isHomogeneous();
        List<String> notes = new ArrayList<>(ideal.renamings());
        if (ideal.isBounded() && !truncated) {
            notes.add("GBNP truncates homogeneous ideals only, so this script has no degree bound and may not end.");
        }
        Field field = ideal.algebra.field();
        String parameters = ideal.parameters().stream()
                .map(name -> "Indeterminate(ncField, \"" + name + "\")")
                .collect(Collectors.joining(", ", "ncParameters := [", "];;\n"));
        String generators =
                ideal.generators().stream().map(f -> polynomial(f, ideal)).collect(Collectors.joining(",\n  "));
        String ones = String.join(", ", Collections.nCopies(ideal.algebra.letters(), "1"));
        String prime = field.characteristic() == 0 ? "Rationals" : "GF(" + field.characteristic() + ")";
        String script = ideal.comments("#", notes) + "LoadPackage(\"gbnp\");\n"
                + "ncField := " + prime + ";;\n"
                + ideal.minimalPolynomial()
                        .map(polynomial -> extension(polynomial, ideal))
                        .orElse("")
                + (field.parameters().isEmpty()
                        ? "ncOne := One(ncField);;\n"
                        : parameters + "ncOne := One(ncParameters[1]);;\n")
                + "GBNP.ConfigPrint(" + RenamedIdeal.quoted(ideal.variables()) + ");\n"
                + "ncIdeal := [\n  " + generators + "\n];;\n"
                + "PrintNPList("
                + (truncated
                        ? "SGrobnerTrunc(ncIdeal, " + section.header().degree() + ", [" + ones + "])"
                        : "SGrobner(ncIdeal)")
                + ");\n";
        return new Exported(script, notes);
    }

    /** The number takes the place of the one parameter: first as an indeterminate, and then as the root. */
    private static String extension(String minimalPolynomial, RenamedIdeal ideal) {
        String name = '"' + ideal.numbers().get(0) + '"';
        return "ncParameters := [Indeterminate(ncField, " + name + ")];;\n"
                + "ncField := AlgebraicExtension(ncField, " + withParameters(minimalPolynomial, ideal) + ", " + name
                + ");;\n"
                + "ncParameters := [RootOfDefiningPolynomial(ncField)];;\n";
    }

    private static String polynomial(Polynomial polynomial, RenamedIdeal ideal) {
        List<String> words = polynomial.words().stream()
                .map(word ->
                        word.letters().mapToObj(letter -> letter + 1).toList().toString())
                .toList();
        List<String> coefficients = IntStream.range(0, polynomial.size())
                .mapToObj(i -> "("
                        + withParameters(
                                ideal.translate(polynomial.coefficient(i).toString()), ideal) + ")*ncOne")
                .toList();
        return "[" + words + ", " + coefficients + "]";
    }

    /** Writes a parameter as {@code ncParameters[1]}, since its own name may be one that GAP has made read-only. */
    private static String withParameters(String coefficient, RenamedIdeal ideal) {
        return Pattern.compile("[A-Za-z]\\w*")
                .matcher(coefficient)
                .replaceAll(name -> "ncParameters["
                        + (Math.max(
                                        ideal.parameters().indexOf(name.group()),
                                        ideal.numbers().indexOf(name.group()))
                                + 1)
                        + "]");
    }
}
