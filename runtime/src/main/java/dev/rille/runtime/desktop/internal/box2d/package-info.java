/** The physics solver, on libGDX's binding of Box2D. */
@NullMarked
package dev.rille.runtime.desktop.internal.box2d;

import org.jspecify.annotations.NullMarked;
