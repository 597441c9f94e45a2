/** Decoders of sound files, which can seek. */
@NullMarked
package dev.rille.runtime.audio.internal.codec;

import org.jspecify.annotations.NullMarked;
