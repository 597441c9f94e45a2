/** What the host does with the light. */
@NullMarked
package dev.rille.runtime.light.internal;

import org.jspecify.annotations.NullMarked;
