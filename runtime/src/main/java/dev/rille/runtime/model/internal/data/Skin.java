package dev.rille.runtime.model.internal.data;

import java.util.List;
import org.joml.Matrix4fc;

/** The nodes that move a mesh's vertices, each with the inverse of where it stood when they were bound. */
public record Skin(List<Integer> joints, List<Matrix4fc> inverseBinds) {}
