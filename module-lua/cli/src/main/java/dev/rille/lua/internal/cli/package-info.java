/** The {@code rille} command. */
@NullMarked
package dev.rille.lua.internal.cli;

import org.jspecify.annotations.NullMarked;
