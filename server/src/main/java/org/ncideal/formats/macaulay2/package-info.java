/**
 * Macaulay2's syntax and library, for the {@link org.ncideal.formats.script.Interpreter}: the free algebras of its
 * package AssociativeAlgebras. Start with {@link org.ncideal.formats.macaulay2.Macaulay2}. Where the manual is silent,
 * the rules are those of version 1.21, which {@code Macaulay2AgreementTest} runs on generated scripts.
 */
package org.ncideal.formats.macaulay2;
