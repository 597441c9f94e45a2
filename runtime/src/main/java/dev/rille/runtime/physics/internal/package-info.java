/** Bodies and joints, and what Rille adds to the solver: checks, events, seams, one-way platforms and budgets. */
@NullMarked
package dev.rille.runtime.physics.internal;

import org.jspecify.annotations.NullMarked;
