/** Rille inside Java programs. docs/embedding.md says how to run them. */
@NullMarked
package dev.rille.examples.embedding;

import org.jspecify.annotations.NullMarked;
