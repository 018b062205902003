/** {@code relations u = x^2, v = x*y}: a presentation of the subalgebra that some elements generate. */
package org.ncideal.questions.relations;
