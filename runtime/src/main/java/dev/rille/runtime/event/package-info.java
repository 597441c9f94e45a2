/** Named events between the host, its modules and the embedding program. */
@NullMarked
package dev.rille.runtime.event;

import org.jspecify.annotations.NullMarked;
