/**
 * GAP's syntax and library, for the {@link org.ncideal.formats.script.Interpreter}: finitely presented groups, monoids
 * and algebras, and the package GBNP. Start with {@link org.ncideal.formats.gap.Gap}.
 */
package org.ncideal.formats.gap;
