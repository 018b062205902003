/** {@code centre 6}: the central elements up to a degree. */
package org.ncideal.questions.centre;
