/** What the loader shares with Rille's other modules, and what it needs of a back end. */
@NullMarked
package dev.rille.loader.internal;

import org.jspecify.annotations.NullMarked;
