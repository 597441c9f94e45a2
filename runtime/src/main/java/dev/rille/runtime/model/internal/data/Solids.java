package dev.rille.runtime.model.internal.data;

import dev.rille.runtime.geometry.internal.Floats;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector3f;

/** The generated shapes of one host, each 1 across and around the origin. They are made on first use. */
public final class Solids {
    private static final int SEGMENTS = 32;

    private final Map<Kind, Primitive> made = new EnumMap<>(Kind.class);
    private final Floats vertices = new Floats();
    private IntStream.Builder indices = IntStream.builder();

    public enum Kind {
        CUBE,
        SPHERE,
        CYLINDER,
        /** Flat, facing up. */
        PLANE,
        /** Upright, facing +z. */
        SQUARE,
        /** From the origin to 1, 0, 0. */
        LINE
    }

    /** Gives the position and the normal at a texture coordinate. */
    private interface Sheet {
        void at(float u, float v, Vector3f position, Vector3f normal);
    }

    public Primitive get(Kind kind) {
        Primitive known = made.get(kind);
        return known != null ? known : made.computeIfAbsent(kind, this::make);
    }

    private Primitive make(Kind kind) {
        vertices.clear();
        indices = IntStream.builder();
        switch (kind) {
            case CUBE -> IntStream.range(0, 6).forEach(this::addCubeSide);
            case SPHERE ->
                addSheet(SEGMENTS, SEGMENTS / 2, (u, v, position, normal) -> {
                    around(u, (float) Math.sin(Math.PI * v), (float) Math.cos(Math.PI * v), normal)
                            .mul(0.5f, position);
                });
            case CYLINDER -> addCylinder();
            case PLANE ->
                addSheet(
                        1,
                        1,
                        (u, v, position, normal) ->
                                normal.set(0, 1, 0).mul(0, position).add(u - 0.5f, 0, v - 0.5f));
            case SQUARE ->
                addSheet(
                        1,
                        1,
                        (u, v, position, normal) ->
                                normal.set(0, 0, 1).mul(0, position).add(u - 0.5f, 0.5f - v, 0));
            case LINE -> {
                float[] ends = Mesh.blankVertices(2);
                ends[Mesh.STRIDE] = 1;
                return new Primitive(new Mesh(2, ends, new int[] {0, 1}), Material.PLAIN);
            }
        }
        return new Primitive(
                new Mesh(3, vertices.toArray(), indices.build().toArray()),
                kind == Kind.PLANE ? Material.PLAIN.twoSided() : Material.PLAIN);
    }

    private static Vector3f around(float turns, float radius, float y, Vector3f out) {
        return out.set(-radius * Math.sin(2 * Math.PI * turns), y, -radius * Math.cos(2 * Math.PI * turns));
    }

    private void addCubeSide(int side) {
        Matrix3f turn = side < 4
                ? new Matrix3f().rotationY((float) Math.PI / 2 * side)
                : new Matrix3f().rotationX((float) Math.PI * (side - 4.5f));
        addSheet(1, 1, (u, v, position, normal) -> {
            normal.set(0, 0, 1).mul(turn).round();
            position.set(2 * u - 1, 1 - 2 * v, 1).mul(turn).round().mul(0.5f);
        });
    }

    private void addCylinder() {
        addSheet(
                SEGMENTS,
                1,
                (u, v, position, normal) ->
                        around(u, 1, 0, normal).mul(0.5f, position).add(0, 0.5f - v, 0));
        addSheet(SEGMENTS, 1, (u, v, position, normal) -> around(u, v / 2, normal.set(0, 1, 0).y / 2, position));
        addSheet(SEGMENTS, 1, (u, v, position, normal) -> around(u, (1 - v) / 2, normal.set(0, -1, 0).y / 2, position));
    }

    /** Adds a grid whose front shows the image upright. */
    private void addSheet(int columns, int rows, Sheet sheet) {
        int first = vertices.size() / Mesh.STRIDE;
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                float u = (float) column / columns;
                float v = (float) row / rows;
                sheet.at(u, v, position, normal);
                for (float value : new float[] {
                    position.x, position.y, position.z, normal.x, normal.y, normal.z, u, v, u, v, 1, 1, 1, 1
                }) {
                    vertices.add(value);
                }
                int corner = first + row * (columns + 1) + column;
                if (row < rows && column < columns) {
                    IntStream.of(0, columns + 1, 1, 1, columns + 1, columns + 2)
                            .forEach(offset -> indices.add(corner + offset));
                }
            }
        }
    }
}
