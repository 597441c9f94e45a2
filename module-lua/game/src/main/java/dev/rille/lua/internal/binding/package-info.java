/** The functions that games call, with a file for each subject. */
@NullMarked
package dev.rille.lua.internal.binding;

import org.jspecify.annotations.NullMarked;
