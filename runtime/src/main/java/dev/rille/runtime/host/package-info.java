/** The host, which owns the devices and runs the frames. Embedding starts at {@code Host}. */
@NullMarked
package dev.rille.runtime.host;

import org.jspecify.annotations.NullMarked;
