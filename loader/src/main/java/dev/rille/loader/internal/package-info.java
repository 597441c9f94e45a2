/** What the loader shares with the runtime alone. */
@NullMarked
package dev.rille.loader.internal;

import org.jspecify.annotations.NullMarked;
