/** The implementation of sprite sheets. */
@NullMarked
package dev.rille.runtime.sheet.internal;

import org.jspecify.annotations.NullMarked;
