/** What a host needs from the system that it runs on. */
@NullMarked
package dev.rille.runtime.backend.internal;

import org.jspecify.annotations.NullMarked;
