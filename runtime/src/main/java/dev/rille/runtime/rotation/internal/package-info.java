/** Conversions between the forms of a rotation, for models and cameras. */
@NullMarked
package dev.rille.runtime.rotation.internal;

import org.jspecify.annotations.NullMarked;
