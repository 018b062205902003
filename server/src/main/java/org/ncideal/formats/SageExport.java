package org.ncideal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ncideal.model.Section;

/** A SageMath script for the package operator_gb, which lists the smallest variable and the lowest block first. */
final class SageExport {
    private static final int ITERATIONS = 100;

    private SageExport() {}

    static Exported write(Section section) {
        RenamedIdeal ideal = new RenamedIdeal(section, "operator_gb", RenamedIdeal.NEVER_RESERVED.asMatchPredicate());
        ideal.refuseWeights();
        ideal.refuseTiesRight();
        ideal.refuseParameters();
        List<String> notes = new ArrayList<>(ideal.renamings());
        notes.add("operator_gb stops after a number of iterations. It is set to " + ITERATIONS + ".");
        String order = ideal.blocks().stream()
                .map(block -> "[" + String.join(", ", block) + "]")
                .collect(Collectors.joining(", "));
        String generators = ideal.polynomials().stream()
                .filter(f -> !f.equals("0"))
                .map(f -> "    ncFree(" + f + "),\n")
                .collect(Collectors.joining());
        String script = ideal.comments("#", notes)
                + "from operator_gb import *\n\n"
                + "ncFree = FreeAlgebra(" + ideal.algebra.field() + ", " + ideal.algebra.letters() + ", ["
                + RenamedIdeal.quoted(ideal.variables())
                + "])\n"
                + "(" + String.join(", ", ideal.variables()) + ",) = ncFree.gens()\n"
                + "ncIdeal = NCIdeal([\n" + generators + "], order="
                + (ideal.blocks().size() > 1 ? "[" + order + "]" : order) + ")\n"
                + "print(ncIdeal.groebner_basis(maxiter=" + ITERATIONS
                + (ideal.isBounded() ? ", maxdeg=" + section.header().degree() : "") + "))\n";
        return new Exported(script, notes);
    }
}
