package org.ncideal.formats;

import static org.ncideal.RandomText.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A seeded random Letterplace script. Each computation in it prints {@code basis} and then the basis.
 *
 * <p>Statements come from templates, in which {@code §2} is a polynomial of degree 2, {@code §1} one of degree 1,
 * {@code §0} a coefficient and {@code ¶} a line break. All polynomials are homogeneous, so a basis up to the bound is
 * unique, and is seldom so large that a wrong generator would not show.
 *
 * @param ending what stands after the text: nothing, or a {@code quit} and what it keeps from running
 */
record RandomScript(String text, String ending, List<String> templates) {
    /** A script that consists of these is imported. */
    static final List<String> UNDERSTOOD = """
            I = §2, §2;
            I = I, §2;
            I = I + J;
            I = §2 + J;
            I = ideal(§2, f);
            I = §2; I[3] = §2; I[1] = §0*f;
            I = §2, §2; I = I[2], I[1..2], I[1]*§1;
            ideal I = I, §2;
            ideal J = §2, (§2, §2);
            def K = ideal(§2); I = I, K;
            I = simplify(I, 2);
            I = twostd(J); I = I, §2;
            f = §2;
            f = f - §0*x*y;
            poly f = f + §2;
            poly g(1) = §2; poly g(2) = §2; I = I, g(1..2);
            c = 1/2*c + 1;
            n = 11 div 2 - n mod 2;
            I = I, x^(n - n + 2) - n*y*z;
            I = I, 2x^2 - 3/2y*z;
            I = I, 2/3^2*x*y - z**2;
            I = I, x*y/2/3 + x/2*z;
            I = I, -x^2 + y*-z - -2^2*z*x;
            I = I, x^2^2 - (6 / 3)*y^4;
            I = I, 4294967297*x*z - y*y;
            for (k = 1; k < 3; k++) { f = f + k*x*z; }
            for (int j = 2; j > 0; j--) { I = I, x^j*y - y*z^j; }
            k = 0; while (1) { k = k + 1; if (k >= 3) { break; } f = 2*f + y*y; }
            if (n == 2 && !(n < 1)) { I = I, §2; } else { J = §2; }
            if (1 || 1 && 0) { I = x*x; }
            if (0) { this is no statement }
            for (k = 1; k <= size(I); k++) { print(I[k]); }
            if (size(I) > 99) { ERROR("too many"); }
            proc unused() { execute("I = 1;"); }
            proc comm(poly a, b) { return(a*b - b*a); } I = I, comm(§1, §1);
            proc append(poly a) { I = I, a; } append(§2);
            proc local() "help" { ideal I = x; poly f = y; I; } local();
            poly y = x + 2*z;
            int z = 3; I = I, z*x*y - y*x; kill z;
            kill J; ideal J = §2;
            setring r; ideal I = x*y; std(I); setring R;
            ring s = 0, (y, x), Dp; ring S = freeAlgebra(s, 3); ideal I = x; setring R;
            "I = x; \\" I = y;"; // I = z;
            /* I = x; ¶ I = y; */ I = I, /* x, */ §2;
            I; size(I); lead(f); matrix M[2][2]; M[1, 2] = f; list L = I, f;
            ideal T = §2; reduce(T, twostd(J));
            J = maxideal(3) + J;
            I = I, maxideal(3)[n + 3], var(n)*var(3);
            I = I, bracket(§1, §1), lieBracket(x, §1, 2), bracket(y, §1, n);
            ideal U = §1, §1; I = I, U*J, §1*U*y;
            intvec v = 2, 1..3; for (k = 1; k < size(v); k++) { f = f + v[k]*var(v[k + 1])*x; }
            I = x*y - §0*y*x; I[size(I) + 1] = x*z - z*z; I[ncols(I) + 1] = §2;
            ideal U; U = U, x*x - y*z; U[size(U) + 1] = §2; I = U;
            for (k = 1; k < nvars(r); k++) { I = I, var(k)*var(lpVarBlockSize(R)) - lpDegBound(R)*y*y; }
            option(noredefine); short = 0; degBound = 0;
            """.lines().toList();

    /** Each of these is refused, unless what it changes does not reach the computed ideal. */
    static final List<String> BEYOND = """
            I = I, x2y;
            I = I, xy - yx;
            I = I, x*y - 1 / 2*y*x;
            I = I, x^2/3 - y*z;
            I = I, 2^32*x*y - y*z;
            I = I, x*y*z*x*y*z;
            I = I, [x, y];
            I = I*J;
            I = I + J; I[2] = §2;
            I = twostd(I); I = I[1];
            I[size(I) + 1] = §2;
            I = twostd(J)*x;
            I = x*y - x*y, z*z; I[size(I) + 1] = §2;
            f = lead(f);
            f = f[1];
            n, k = k, n;
            if (size(J) > 1) { I = I, §2; }
            if (deg(f) == 2) { f = §2; } else { n = 3; }
            for (k = 1; k <= size(J); k++) { I = I, J[k]*x; }
            for (k = 1; k < 4; k++) { if (size(J) == k) { break; } f = f + x*x; }
            for (k = 1; k < 4; k++) { if (k == 2) { k++; continue; } f = f + k*x*x; }
            proc early() { if (size(J) == 1) { return(); } I = I, z*z; } early();
            proc sly() { f = z*z; return(x*y); } I = I, f + sly();
            execute("I = I, z*z;");
            < "other.sing";
            ring s = 0, (y, x, z), Dp; ring S = freeAlgebra(s, 4); ideal U = x*y; setring R; I = imap(S, U);
            ring s = 0, (y, x, z), Dp; ring S = freeAlgebra(s, 4); ideal U = x*y; setring R; J = fetch(S, U);
            degBound = 3;
            """.lines().toList();

    static final List<String> COMPUTATIONS = """
            "basis", string(twostd(I));
            ideal G = std(I); "basis", string(G);
            def H = letplaceGBasis(I + J); "basis", string(H);
            I = groebner(I); "basis", string(I);
            "basis", string(twostd(J)); "basis", string(twostd(ideal(f, §2)));
            proc gb(ideal A) { return(twostd(A)); } "basis", string(gb(I));
            """.lines().toList();

    /** Takes away what a script leaves behind, so that one Singular can run many. */
    static final String CLEANUP = "degBound = 0; kill r, R; if (defined(s)) { kill s, S; }\n";

    static RandomScript of(int seed) {
        Random random = new Random(seed * 7919L);
        String field = pick(random, "0", "0", "32003", "(0, q)", "(25, q)", "(0, q)");
        List<String> templates = new ArrayList<>();
        for (int count = 2 + random.nextInt(4); count > 0; count--) {
            templates.add(statement(random));
        }
        // So that each of these occurs, however rarely it is drawn.
        if (seed % 4 == 0) {
            templates.set(0, BEYOND.get(seed / 4 % BEYOND.size()));
        }
        templates.add(COMPUTATIONS.get(random.nextInt(COMPUTATIONS.size())));
        String afterwards = statement(random);
        // The last computation must be one that prints its basis.
        if (!afterwards.contains("std(") || afterwards.contains("basis")) {
            templates.add(afterwards);
        }
        String text = "ring r = " + field + ", (" + pick(random, "x, y, z", "z, x, y") + "), "
                + pick(
                        random,
                        "Dp",
                        "dp",
                        "(Dp(3), c)",
                        "lp",
                        "rp",
                        "(a(1, 0, 0), Dp)",
                        "(a(1, 1, 0), dp)",
                        "wp(1, 1, 1)")
                + (field.equals("(0, q)") && random.nextBoolean() ? "; minpoly = q2 - q + 2;\n" : ";\n")
                + pick(
                        random,
                        "ring R = freeAlgebra(r, 4);",
                        "int d = 2; def R = freeAlgebra(r, 2*d); setring R;",
                        "def R = makeLetterplaceRing(4); setring R;",
                        "def R = makeLetterplaceRing(4, 0); setring(R);")
                + "\noption(redSB); option(redTail);\nint k; int n = 2; number c = 3/2;\n"
                + "poly f = §2;\nideal I = f, §2;\nideal J = §2;\n"
                + String.join("\n", templates).replace('¶', '\n') + "\n";
        return new RandomScript(
                fill(text, random, field.contains("q")),
                pick(random, "", "", "quit;\nideal Old = x; twostd(Old);", "exit; \"never closed", "$ I = y; std(I);"),
                templates);
    }

    private static String statement(Random random) {
        List<String> from = random.nextInt(6) == 0 ? BEYOND : UNDERSTOOD;
        return from.get(random.nextInt(from.size()));
    }

    private static String fill(String text, Random random, boolean hasParameter) {
        return Imports.fill(text, hole -> switch (hole) {
            case '0' ->
                hasParameter && random.nextInt(4) == 0
                        ? pick(random, "q", "2q", "q2", "1/q", "q^-1", "(q + 1)/2")
                        : pick(random, "2", "3", "1/2", "n", "c", "(-1)", "2^2", "(n + 1)");
            case '1' -> pick(random, "x", "y", "z", "x", "y", "z", "2x", "(x - §0*z)");
            default -> pick(random, "§1*§1 - §0*§1*§1", "§1*§1 + §1*§1*§0", "-§1^2 + §1*§1/3", "§1*§1");
        });
    }
}
