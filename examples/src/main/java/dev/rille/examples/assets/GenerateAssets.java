package dev.rille.examples.assets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the starter models, images and sounds, with the same content on every platform. */
public final class GenerateAssets {
    private GenerateAssets() {}

    /** Writes every asset under the directory named by the only argument. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("usage: GenerateAssets OUT_DIR");
            System.exit(2);
        }
        writeAll(Path.of(args[0]));
    }

    static void writeAll(Path root) throws IOException {
        Path models = Files.createDirectories(root.resolve("models"));
        Files.write(models.resolve("astronaut.glb"), Glb.encode(Astronaut.model(), AstronautClips.all()));
        Files.write(models.resolve("rock.glb"), Glb.encode(Props.rock()));
        Files.write(models.resolve("crystal.glb"), Glb.encode(Props.crystal()));

        Path textures = Files.createDirectories(root.resolve("textures"));
        Files.write(textures.resolve("ground.png"), Png.encode(512, 512, new Ground()));
        Files.write(textures.resolve("sky.png"), Png.encode(768, 432, new Sky()));
        Files.write(textures.resolve("shadow.png"), Png.encode(64, 64, Sprites::shadow));

        Path sprites = Files.createDirectories(root.resolve("sprites"));
        Files.write(sprites.resolve("planet.png"), Png.encode(256, 256, Sprites::planet));
        Files.write(sprites.resolve("star.png"), Png.encode(128, 128, Sprites::star));
        Files.write(sprites.resolve("logo.png"), Png.encode(128, 128, Sprites::logo));
        Files.write(sprites.resolve("robot.aseprite"), Robot.encode());

        Path sounds = Files.createDirectories(root.resolve("sounds"));
        Files.write(sounds.resolve("click.wav"), Wav.encode(0.45, Sounds::chime));
        Files.write(sounds.resolve("pop.wav"), Wav.encode(0.12, Sounds::pop));
        Files.write(sounds.resolve("theme.wav"), Wav.encode(Sounds.THEME_SECONDS, Sounds::theme));
    }
}
