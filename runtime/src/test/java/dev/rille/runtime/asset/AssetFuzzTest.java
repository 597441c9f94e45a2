package dev.rille.runtime.asset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.audio.Music;
import dev.rille.runtime.audio.Sounds;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.Shading;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.testing.BmFontSamples;
import dev.rille.runtime.testing.FileFuzz;
import dev.rille.runtime.testing.Fuzzers;
import dev.rille.runtime.text.TextStyle;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import dev.rille.testing.Needs;
import dev.rille.testing.Repository;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.joml.Vector3f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class AssetFuzzTest {
    @TempDir
    Path folder;

    static final class Assets extends FileFuzz {
        public static void main(String[] args) throws IOException {
            new Assets().run(new HostConfig(), args);
        }

        @Override
        protected void use(Host host, String kind, Path file) throws IOException {
            Services game = host.services();
            String path = file.toString();
            switch (kind) {
                case "png", "jpg", "bmp", "gif", "tga", "ppm" -> {
                    long texture = game.textures().load(path);
                    game.textures().draw(texture, 0, 0, 1, 0, 0);
                    game.textures().destroy(texture);
                }
                case "ttf", "woff", "fnt" -> {
                    long font = game.fonts().load(path, 20);
                    game.fonts().draw(font, "AVé ж", 0, 0, 20, 1, 0);
                    long pixelated = game.fonts().loadPixel(path, 12);
                    game.fonts().draw(font, "AB8", 0, 0, new TextStyle().outline(2));
                    game.fonts().draw(pixelated, "ABé ж", 0, 0, new TextStyle().outline(1));
                    game.fonts().destroy(font);
                    game.fonts().destroy(pixelated);
                }
                case "fs" -> {
                    long shader = game.shaders().load(path, null);
                    game.drawState().setShader(shader);
                    game.shapes().drawCircle(9, 9, 9, 0);
                    game.drawState().setShader(0);
                    game.shaders().destroy(shader);
                }
                case "glb", "gltf", "obj" -> draw(game, game.models().load(path));
                case "mtl" -> draw(game, game.models().load("whole.obj"));
                case "wav", "ogg", "mp3", "flac" -> play(host, path);
                case "txt" -> InputScript.parse(path, Files.readAllBytes(file)).play(1, host.inputFeed());
                default -> throw new IllegalArgumentException(kind);
            }
            host.tick();
        }

        private static void draw(Services game, long model) {
            // Some maps are decoded only for physical shading, so the two take turns.
            Lighting light = game.lighting();
            light.setShading(light.shading() == Shading.SIMPLE ? Shading.PHYSICAL : Shading.SIMPLE);
            game.models().draw(model, 0, game.animations().count(model) - 1, 20);
            game.picker().pickModel(model, 32, 32, Cameras.DEFAULT);
            game.models().bounds(model, new Vector3f(), new Vector3f());
            game.models().destroy(model);
        }

        private static void play(Host host, String path) {
            Sounds sounds = host.services().sounds();
            Music music = host.services().music();
            long sound = sounds.load(path);
            long track = music.load(path);
            sounds.play(sound, 1, 1, 0);
            music.seek(track, music.length(track) / 2);
            music.play(track, 0);
            host.tick();
            sounds.destroy(sound);
            music.destroy(track);
        }
    }

    @Test
    void noDamagedFileGivesAJavaExceptionACrashOrAHang() throws Exception {
        writeSamples(Files.createDirectories(folder.resolve("samples")));
        assertThat(Fuzzers.run(folder, Assets.class, 60)).containsPattern("Refused: \\d{3}");
    }

    private void writeSamples(Path samples) throws Exception {
        for (String path :
                List.of("assets/sprites/star.png", "assets/models/astronaut.glb", "examples/games/shader/ripple.fs")) {
            Files.copy(Repository.path(path), samples.resolve(Path.of(path).getFileName()));
        }
        Files.copy(Repository.storedSample("recording-1.txt"), samples.resolve("a.txt"));
        BufferedImage image = new BufferedImage(24, 16, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 24, 16, new Random(1).ints(24 * 16).toArray(), 0, 24);
        for (String format : List.of("jpg", "bmp", "gif")) {
            ImageIO.write(image, format, samples.resolve("a." + format).toFile());
        }
        Files.write(
                samples.resolve("a.tga"),
                Arrays.copyOf(new byte[] {0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 8, 0, 24, 0, -65, 1, 2, 3}, 40));
        try (InputStream font =
                getClass().getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf")) {
            Files.copy(font, samples.resolve("a.ttf"));
        }
        for (String form : List.of("text", "xml", "binary")) {
            Files.write(samples.resolve(form + ".fnt"), BmFontSamples.of(form));
        }
        Files.write(folder.resolve("a.png"), Fixtures.quadrants());
        Files.write(folder.resolve("b.png"), Fixtures.quadrants());
        String obj =
                "mtllib damaged.mtl\nusemtl red\nv 0 0 0\nv 1 0 0\nv 1 1 0 1 0 0\nv 0 1 0\nvt 0 1\nvn 0 0 1\ns 1\nf 1/1/1 2/1/1 3/1/1 -1/1/1\nf 1 2 3\n";
        Files.writeString(samples.resolve("z.obj"), obj.replace("mtllib", "#"));
        Files.writeString(folder.resolve("whole.obj"), obj);
        Files.writeString(
                samples.resolve("a.mtl"),
                "newmtl red\nKd 1 0 0\nKe 0 0.5 0\nd 0.5\nmap_Kd -s 1 1 1 samples/star.png\n"
                        + "Ns 250\nPm 0.5\nPr 0.5\nmap_Pr a.png\nmap_Pm b.png\nmap_Bump -bm 2 a.png\n");
        Files.writeString(
                samples.resolve("a.gltf"),
                Fixtures.gltfSquare(
                                "{\"pbrMetallicRoughness\": {\"baseColorTexture\": {\"index\": 0}},"
                                        + " \"normalTexture\": {\"index\": 0, \"scale\": 2}, \"occlusionTexture\": {\"index\": 0}}")
                        .replace("skin%20a+b.png", "samples/star.png"));
        Files.write(samples.resolve("a.wav"), Fixtures.tone(200, 0.3, 22050, 2));
        for (String encoder : List.of("flac a.wav", "oggenc a.wav", "lame a.wav")) {
            Needs.program(encoder.split(" ", -1)[0]);
            try (Command encode = new Command(samples, Map.of(), List.of(encoder.split(" ", -1)))) {
                assertThat(encode.status()).isZero();
            }
        }
        RareSamples.addTo(samples);
    }
}
