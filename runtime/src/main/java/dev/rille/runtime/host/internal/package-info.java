/** What the host offers to Rille's own tools alone. */
@NullMarked
package dev.rille.runtime.host.internal;

import org.jspecify.annotations.NullMarked;
