/** What a back end supplies to move bodies: a solver that works as Box2D 2.3 does, in metres, kilograms and radians. It gets only values that were checked. */
@NullMarked
package dev.rille.runtime.physics.internal.solver;

import org.jspecify.annotations.NullMarked;
