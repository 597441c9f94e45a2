package dev.rille.product.fuzz;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.internal.pack.PackageInfo;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.platform.WindowSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Loads and uses damaged copies of each file in the folder {@code samples}. It takes a seed and a count of copies. */
final class FileFuzz {
    private static final String USES = """
            local function image(path)
              local t = load_texture(path) draw_texture(t, 0, 0) destroy_texture(t)
            end
            local function sound(path)
              local s, m = load_sound(path), load_music(path)
              play_sound(s) seek_music(m, get_music_length(m) / 2) play_music(m)
              return function() destroy_sound(s) destroy_music(m) end
            end
            local function model(path)
              local m = load_model(path)
              draw_model(m, 0, get_model_animation_count(m) - 1, 20) pick_model(m, 32, 32) get_model_bounds(m) destroy_model(m)
            end
            local function font(path)
              local f = load_font(path, 20) draw_text(f, "AVé ж", 0, 0) destroy_font(f)
            end
            local uses = {
              png = image, jpg = image, bmp = image, gif = image, tga = image, ppm = image,
              ttf = font, woff = font,
              wav = sound, ogg = sound, mp3 = sound, flac = sound, glb = model, gltf = model, obj = model,
              mtl = function() model("whole.obj") end,
              fs = function(path)
                local s = load_shader(path) set_shader(s) draw_circle(9, 9, 9) set_shader() destroy_shader(s)
              end,
              lua = function(path) load(read_file(path)) end,
              sav = function() read_save("damaged") end,
            }
            local undo
            function use(kind, path) undo = uses[kind](path) end
            function after() if undo then undo() undo = nil end end""";

    private final Progress progress = new Progress();
    private final LuaModule lua = new LuaModule();
    private int refused;

    private FileFuzz() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of("main.lua"), USES);
        RareSamples.addTo(Path.of("samples"));
        FileFuzz fuzz = new FileFuzz();
        HostConfig config = new HostConfig()
                .devices(Devices.HEADLESS)
                .fixedDt(1.0 / 60)
                .window(WindowSettings.DEFAULT.withSize(64, 64))
                .mount(Mount.folder(Path.of("")))
                .log((level, subsystem, message) -> fuzz.judge(message))
                .module(fuzz.lua, Map.of("save-dir", "."));
        try (Host host = Host.open(config);
                Stream<Path> samples = Files.list(Path.of("samples"))) {
            host.start();
            for (Path sample : samples.sorted().toList()) {
                fuzz.damage(host, sample, new Random(Long.parseLong(args[0])), Integer.parseInt(args[1]));
            }
        }
        System.out.println("Refused: " + fuzz.refused);
    }

    private void judge(String message) {
        refused++;
        if (!message.matches("(?s).*(damaged\\.|whole\\.|is spelled).*")
                || message.matches("(?s).*(Exception|java\\.|out of bounds|because \").*")) {
            progress.fault(message);
        }
    }

    private void damage(Host host, Path sample, Random random, int copies) throws IOException {
        String kind = sample.toString().replaceFirst(".*\\.", "");
        byte[] whole = Files.readAllBytes(sample);
        for (int copy = 0; copy < copies; copy++) {
            String step = sample + ", copy " + copy;
            progress.begin(() -> step);
            byte[] damaged = Damage.to(whole, random);
            Path file = Files.write(
                    Path.of("damaged." + kind),
                    kind.equals("sav")
                            ? Damage.resealed(damaged)
                            : kind.equals("ogg") ? Damage.withOggChecksums(damaged) : damaged);
            try {
                use(host, kind, file);
            } catch (LoadException e) {
                judge(e.getMessage());
            } catch (RuntimeException e) {
                progress.fault(e);
            }
            Files.deleteIfExists(Path.of("damaged.sav.damaged-1"));
        }
    }

    private void use(Host host, String kind, Path file) throws IOException {
        switch (kind) {
            case "txt" ->
                InputScript.parse(file.toString(), Files.readAllBytes(file)).play(1, host.inputFeed());
            case "zip" -> readAll(file);
            default -> {
                lua.call("use", kind, file.toString());
                host.tick();
                lua.call("after");
            }
        }
    }

    private static void readAll(Path zip) {
        try (AssetFiles files = new AssetFiles(List.of(Mount.zip(zip)), warning -> {})) {
            try {
                PackageInfo.in(files).ifPresent(info -> files.read(info.entry()));
                files.list("");
            } catch (LoadException e) {
                throw new LoadException(zip.toString(), e.getMessage());
            }
        }
    }
}
