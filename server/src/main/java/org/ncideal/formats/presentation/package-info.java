/**
 * What the readers of scripts have in common. Each ends with a {@link org.ncideal.formats.presentation.Presentation},
 * or with a {@link org.ncideal.formats.presentation.Refusal} at a line.
 *
 * <p>Polynomials are never multiplied out here. They are {@code Written} anew, with the brackets that a worksheet needs
 * to read them as the other system does.
 */
package org.ncideal.formats.presentation;
