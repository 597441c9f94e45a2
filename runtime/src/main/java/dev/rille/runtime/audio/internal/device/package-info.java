/** What a back end supplies so that sounds and music are heard. */
@NullMarked
package dev.rille.runtime.audio.internal.device;

import org.jspecify.annotations.NullMarked;
