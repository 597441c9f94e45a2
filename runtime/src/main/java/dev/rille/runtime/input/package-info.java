/** The keyboard and the mouse. */
@NullMarked
package dev.rille.runtime.input;

import org.jspecify.annotations.NullMarked;
