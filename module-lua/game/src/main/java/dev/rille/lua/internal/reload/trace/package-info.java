/** Records what a statement or a hook reads, writes, makes and asks of the host. */
@NullMarked
package dev.rille.lua.internal.reload.trace;

import org.jspecify.annotations.NullMarked;
