/** Finding what lies under a point of the screen. */
@NullMarked
package dev.rille.runtime.pick;

import org.jspecify.annotations.NullMarked;
