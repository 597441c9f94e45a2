/** 3D models. */
@NullMarked
package dev.rille.runtime.model;

import org.jspecify.annotations.NullMarked;
