/** Decoded files, shared by path and counted, with stand-ins for those that fail. */
@NullMarked
package dev.rille.runtime.asset.internal;

import org.jspecify.annotations.NullMarked;
