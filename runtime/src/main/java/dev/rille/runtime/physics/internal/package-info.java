/** Bodies on Box2D. */
@NullMarked
package dev.rille.runtime.physics.internal;

import org.jspecify.annotations.NullMarked;
