/** The last step in building {@code rille.jar}, which rewrites its classes so that they load faster. */
@NullMarked
package dev.rille.lua.internal.pack.jar;

import org.jspecify.annotations.NullMarked;
