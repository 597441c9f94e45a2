/** Vorbis I packets, in Java, so that no file can crash the process. A fault is an {@link IllegalArgumentException}. */
@NullMarked
package dev.rille.runtime.audio.internal.codec.vorbis;

import org.jspecify.annotations.NullMarked;
