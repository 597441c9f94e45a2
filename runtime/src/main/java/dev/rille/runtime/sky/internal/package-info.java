/** Reads skies and works out their light. */
@NullMarked
package dev.rille.runtime.sky.internal;

import org.jspecify.annotations.NullMarked;
