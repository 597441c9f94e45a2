/** Generates the starter models, images and sounds from code. */
@org.jspecify.annotations.NullMarked
package dev.rille.examples.assets;
