/** {@code betti 8}: the Betti numbers of a graded algebra or module. */
package org.ncideal.questions.betti;
