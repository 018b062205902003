/**
 * Reads and writes the files of other systems. Start with {@link org.ncideal.formats.Format}; docs/formats.md is the
 * user's view.
 *
 * <p>An <em>importer</em> turns a foreign file into the text of a worksheet, through a {@code Draft}. It accounts for
 * every statement: that is understood, or shown to be irrelevant, or the file is refused at that line with {@link
 * org.ncideal.formats.Unconvertible}. So each importer lists what it knows, and refuses the rest. A worksheet reads
 * more notation than any other system, and some of it differently, so no text is passed on unchecked: {@code
 * PolynomialSyntax} admits only what means the same on both sides, and the readers of scripts write their polynomials anew.
 *
 * <p>An <em>exporter</em> writes one ideal, from a {@code RenamedIdeal} whose names the other system accepts. It keeps
 * the monomial order, and refuses what the other side cannot express.
 *
 * <p>A new format is a constant of {@code Format} and a class with {@code read} or {@code write}. A format that is a
 * programming language gets a package that knows nothing of this one, as {@code singular}, {@code gap} and {@code macaulay2} have. Each ends with a {@code Presentation}. {@code Detection} tells the formats apart.
 */
package org.ncideal.formats;
