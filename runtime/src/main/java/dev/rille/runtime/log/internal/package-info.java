/** The filter in front of the log's sink. */
@NullMarked
package dev.rille.runtime.log.internal;

import org.jspecify.annotations.NullMarked;
