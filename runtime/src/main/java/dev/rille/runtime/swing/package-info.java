/** Shows a game inside a Swing program. */
@NullMarked
package dev.rille.runtime.swing;

import org.jspecify.annotations.NullMarked;
