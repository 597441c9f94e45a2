/** The faults that a game can cause. Their messages are meant for its author. */
@NullMarked
package dev.rille.runtime.error;

import org.jspecify.annotations.NullMarked;
