/** The implementation of collision without physics. */
@NullMarked
package dev.rille.runtime.collision.internal;

import org.jspecify.annotations.NullMarked;
