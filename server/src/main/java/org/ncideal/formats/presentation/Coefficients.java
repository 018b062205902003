package org.ncideal.formats.presentation;

import java.util.List;

/**
 * A field, as a {@code field} statement has it.
 *
 * @param characteristic as the script has it, which need not be a number
 * @param names of the parameters and the algebraic numbers
 * @param minimalPolynomials one for each algebraic number
 */
public record Coefficients(int line, String characteristic, List<String> names, List<String> minimalPolynomials) {}
