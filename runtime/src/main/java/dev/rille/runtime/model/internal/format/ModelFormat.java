package dev.rille.runtime.model.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.asset.internal.FileFormat;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.model.internal.data.Solids;
import dev.rille.runtime.texture.internal.ImageDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.joml.Vector4f;

/** Tells the formats apart by their content. */
public final class ModelFormat implements AssetFormat<ModelData> {
    private static final int STL_HEADER = 84;
    private static final long STL_TRIANGLE = 50;

    private final ImageDecoder decoder;

    private BooleanSupplier mapsAreShown = () -> true;
    private volatile boolean decodesMaps;
    private Consumer<LoadException> reportLater = fault -> {};

    public ModelFormat(ImageDecoder decoder) {
        this.decoder = decoder;
    }

    /**
     * Lets the maps of physical shading wait for their first use, unless they are shown now.
     *
     * @param report takes the faults that are found at such a first use
     */
    public void deferMapsUnless(BooleanSupplier shown, Consumer<LoadException> report) {
        reportLater = report;
        mapsAreShown = shown;
    }

    @Override
    public void beforeDecoding() {
        decodesMaps = mapsAreShown.getAsBoolean();
    }

    @Override
    public ModelData decode(String path, AssetReader files) {
        byte[] bytes = files.read(path);
        SideImages images = new SideImages(path, files, decoder, decodesMaps, reportLater);
        if (GltfFile.isBinary(bytes)) {
            return new GltfModel(new GltfFile(path, bytes, files, images)).read();
        }
        refuseOtherFormats(path, bytes);
        byte[] text = TextFiles.toUtf8(bytes);
        int first = 0;
        while (first < text.length && text[first] <= ' ' && text[first] > 0) {
            first++;
        }
        return first < text.length && text[first] == '{'
                ? new GltfModel(new GltfFile(path, text, files, images)).read()
                : new ObjModel(path, files, images).read(text);
    }

    private static void refuseOtherFormats(String path, byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        // Binary STL has no signature, only a count of triangles that fits its length.
        boolean isStl =
                bytes.length > STL_HEADER && bytes.length == STL_HEADER + STL_TRIANGLE * file.getInt(STL_HEADER - 4);
        Optional<String> refusal = isStl
                ? Optional.of(FileFormat.Kind.MODEL.unsupported("an STL model"))
                : FileFormat.of(file)
                        .filter(FileFormat::isCertain)
                        .flatMap(format -> format.refusalAs(FileFormat.Kind.MODEL));
        if (refusal.isPresent()) {
            throw new LoadException(path, refusal.get());
        }
    }

    @Override
    public ModelData standIn() {
        Mesh cube = new Solids().get(Solids.Kind.CUBE).mesh();
        return ModelData.of(List.of(new Primitive(cube, Material.colored(new Vector4f(1, 0, 1, 1)))), 1, 1, 1);
    }
}
