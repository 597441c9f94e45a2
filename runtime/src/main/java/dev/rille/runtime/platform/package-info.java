/** The window, and the ways in which a host can fail to start. */
@NullMarked
package dev.rille.runtime.platform;

import org.jspecify.annotations.NullMarked;
