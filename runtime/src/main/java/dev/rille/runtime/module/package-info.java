/** The interface through which a game, in any language, plugs into a host. */
@NullMarked
package dev.rille.runtime.module;

import org.jspecify.annotations.NullMarked;
