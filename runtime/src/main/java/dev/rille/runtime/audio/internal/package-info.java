/** The pools of sounds and music, and the mixer. */
@NullMarked
package dev.rille.runtime.audio.internal;

import org.jspecify.annotations.NullMarked;
