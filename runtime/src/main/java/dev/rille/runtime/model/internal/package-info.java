/** Mesh data, its decoding and the pool of models. */
@NullMarked
package dev.rille.runtime.model.internal;

import org.jspecify.annotations.NullMarked;
