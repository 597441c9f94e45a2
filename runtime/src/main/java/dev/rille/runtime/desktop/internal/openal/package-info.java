/** Audio output on OpenAL Soft. */
@NullMarked
package dev.rille.runtime.desktop.internal.openal;

import org.jspecify.annotations.NullMarked;
