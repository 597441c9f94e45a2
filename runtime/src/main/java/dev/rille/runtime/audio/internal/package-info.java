/** Sound decoding, the pool of sounds, and the mixer on OpenAL. */
@NullMarked
package dev.rille.runtime.audio.internal;

import org.jspecify.annotations.NullMarked;
