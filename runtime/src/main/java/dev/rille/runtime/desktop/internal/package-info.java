/** The back end for Linux, macOS and Windows. Only this package and those under it use native libraries. */
@NullMarked
package dev.rille.runtime.desktop.internal;

import org.jspecify.annotations.NullMarked;
