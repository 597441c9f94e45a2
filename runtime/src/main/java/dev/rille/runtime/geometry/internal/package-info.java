/** Plane geometry that models, shapes and bodies share. */
@NullMarked
package dev.rille.runtime.geometry.internal;

import org.jspecify.annotations.NullMarked;
