package dev.rille.runtime.tilemap;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses what is solid in a layer. A tile or an object must pass every test that is set. Each {@code with} method returns a copy. */
public final class SolidTiles {
    /** Every tile and every object. In an IntGrid layer, every cell that has a number. */
    public static final SolidTiles ALL = new SolidTiles(TileOutline.AUTO, Optional.empty(), Optional.empty(), "", "");

    private final TileOutline outline;
    private final Optional<Set<Integer>> tiles;
    private final Optional<Set<Integer>> values;
    private final String type;
    private final String property;

    private SolidTiles(
            TileOutline outline,
            Optional<Set<Integer>> tiles,
            Optional<Set<Integer>> values,
            String type,
            String property) {
        this.outline = outline;
        this.tiles = tiles;
        this.values = values;
        this.type = type;
        this.property = property;
    }

    /** Sets the shape of each tile. The default is {@link TileOutline#AUTO}. */
    public SolidTiles withOutline(TileOutline chosen) {
        return new SolidTiles(chosen, tiles, values, type, property);
    }

    /** Takes only these tiles. */
    public SolidTiles withTiles(Collection<Integer> chosen) {
        return new SolidTiles(outline, Optional.of(Set.copyOf(chosen)), values, type, property);
    }

    /** Takes only the cells of an IntGrid layer that have one of these numbers. */
    public SolidTiles withValues(Collection<Integer> chosen) {
        return new SolidTiles(outline, tiles, Optional.of(Set.copyOf(chosen)), type, property);
    }

    /** Takes only the tiles and objects of this class, or the entities of this identifier. */
    public SolidTiles withType(String chosen) {
        return new SolidTiles(outline, tiles, values, chosen, property);
    }

    /** Takes only the tiles and objects that have this custom property, with any value but false. */
    public SolidTiles withProperty(String name) {
        return new SolidTiles(outline, tiles, values, type, name);
    }

    /** The shape of each tile. */
    public TileOutline outline() {
        return outline;
    }

    /** The tiles that it takes, unless it takes all. */
    public Optional<Set<Integer>> tiles() {
        return tiles;
    }

    /** The IntGrid numbers that it takes, unless it takes all. */
    public Optional<Set<Integer>> values() {
        return values;
    }

    /** The class that it takes, or "" for all. */
    public String type() {
        return type;
    }

    /** The property that it asks for, or "". */
    public String property() {
        return property;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SolidTiles solid && parts().equals(solid.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(outline, tiles, values, type, property);
    }
}
