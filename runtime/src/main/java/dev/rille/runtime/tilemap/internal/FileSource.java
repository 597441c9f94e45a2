package dev.rille.runtime.tilemap.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.MapFile;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One level of a file. */
final class FileSource implements MapSource {
    private static final int NAMES_SHOWN = 10;

    private final String path;
    private final String level;
    private final Asset<MapFile> asset;
    private final Function<LoadException, MapData> standIn;
    private MapFile file;
    private MapData data;
    private boolean lacksLevel;

    /** The level is "" for the first. If the file lacks it, {@code standIn} gets the fault and supplies a map. */
    FileSource(String path, String level, Asset<MapFile> asset, Function<LoadException, MapData> standIn) {
        this.path = path;
        this.level = level;
        this.asset = asset;
        this.standIn = standIn;
        file = asset.data();
        data = pickLevel();
    }

    private MapData pickLevel() {
        MapData found = file.levels().stream()
                .filter(map ->
                        level.isEmpty() || asset.isStandIn() || map.name().equals(level))
                .findFirst()
                .orElse(null);
        lacksLevel = found == null;
        return found != null ? found : standIn.apply(new LoadException(path, whyNoLevel()));
    }

    private String whyNoLevel() {
        String names = levels().stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return "it has no level '" + level + "'; "
                + (names.isEmpty() ? "only an LDtk project has levels" : "its levels are " + names)
                + (file.levels().size() > NAMES_SHOWN ? ", ..." : "");
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Another object means a reload.
    public MapData data() {
        if (file != asset.data()) {
            file = asset.data();
            data = pickLevel();
        }
        return data;
    }

    @Override
    public List<Image> images() {
        return asset.data().images();
    }

    @Override
    public List<String> levels() {
        return file.levels().stream()
                .map(MapData::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public boolean isStandIn() {
        return asset.isStandIn() || lacksLevel || data().standsInForLevel();
    }

    @Override
    public void release() {
        asset.release();
    }
}
