/** Ray tests. */
@NullMarked
package dev.rille.runtime.pick.internal;

import org.jspecify.annotations.NullMarked;
