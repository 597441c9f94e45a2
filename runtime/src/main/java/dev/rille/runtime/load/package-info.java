/** Loading in the background. */
@NullMarked
package dev.rille.runtime.load;

import org.jspecify.annotations.NullMarked;
