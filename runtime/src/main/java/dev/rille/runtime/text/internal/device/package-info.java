/** What text needs from a font library: metrics, shaping and coverage. */
@NullMarked
package dev.rille.runtime.text.internal.device;

import org.jspecify.annotations.NullMarked;
