/** The pools of sprites. */
@NullMarked
package dev.rille.runtime.sprite.internal;

import org.jspecify.annotations.NullMarked;
