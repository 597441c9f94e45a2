package dev.rille.runtime.host;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetLoader;
import dev.rille.loader.LoadException;
import dev.rille.loader.Mount;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.audio.AudioQueues;
import dev.rille.runtime.audio.BusEffects;
import dev.rille.runtime.audio.Music;
import dev.rille.runtime.audio.Sounds;
import dev.rille.runtime.audio.Volumes;
import dev.rille.runtime.audio.internal.Mixer;
import dev.rille.runtime.backend.internal.Backend;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.internal.CameraStore;
import dev.rille.runtime.canvas3d.Canvases3d;
import dev.rille.runtime.canvas3d.internal.CanvasViews;
import dev.rille.runtime.canvas3d.internal.ViewLook;
import dev.rille.runtime.collision.BoxWorlds;
import dev.rille.runtime.collision.internal.BoxWorldStore;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.color.internal.ColorStore;
import dev.rille.runtime.debug.internal.ErrorBanner;
import dev.rille.runtime.debug.internal.StatsPanel;
import dev.rille.runtime.draw2d.Cameras2d;
import dev.rille.runtime.draw2d.Meshes2d;
import dev.rille.runtime.draw2d.Shaders;
import dev.rille.runtime.draw2d.internal.Camera2dStore;
import dev.rille.runtime.draw2d.internal.DrawStateCommands;
import dev.rille.runtime.draw2d.internal.Mesh2dStore;
import dev.rille.runtime.draw2d.internal.ShaderStore;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.input.Joysticks;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.internal.InputState;
import dev.rille.runtime.input.internal.JoystickControl;
import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.Lights;
import dev.rille.runtime.light.Shading;
import dev.rille.runtime.light.internal.LightSettings;
import dev.rille.runtime.light.internal.LightStore;
import dev.rille.runtime.load.internal.TaskStore;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.log.Logging;
import dev.rille.runtime.log.internal.LogFilter;
import dev.rille.runtime.model.Animations;
import dev.rille.runtime.model.Materials;
import dev.rille.runtime.model.ModelMeshes;
import dev.rille.runtime.model.Models;
import dev.rille.runtime.model.Terrains;
import dev.rille.runtime.model.internal.AnimationPlayer;
import dev.rille.runtime.model.internal.MaterialEditor;
import dev.rille.runtime.model.internal.ModelMeshStore;
import dev.rille.runtime.model.internal.ModelStore;
import dev.rille.runtime.model.internal.TerrainStore;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.particle.internal.ParticleStore;
import dev.rille.runtime.physics.internal.PhysicsWorld;
import dev.rille.runtime.pick.Collisions3d;
import dev.rille.runtime.pick.Picker;
import dev.rille.runtime.pick.internal.ModelCollisions;
import dev.rille.runtime.pick.internal.RayPicker;
import dev.rille.runtime.pick.internal.TriangleTrees;
import dev.rille.runtime.platform.internal.DroppedFiles;
import dev.rille.runtime.platform.internal.PlatformControl;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.platform.internal.VirtualScreen;
import dev.rille.runtime.platform.internal.WindowControl;
import dev.rille.runtime.render.internal.Drawables;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.shape.internal.ShapeCommands;
import dev.rille.runtime.sheet.Sheets;
import dev.rille.runtime.sheet.internal.SheetStore;
import dev.rille.runtime.sky.Skies;
import dev.rille.runtime.sky.internal.SkyStore;
import dev.rille.runtime.sprite.Sprites2d;
import dev.rille.runtime.sprite.Sprites3d;
import dev.rille.runtime.sprite.internal.Sprite2dStore;
import dev.rille.runtime.sprite.internal.Sprite3dStore;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.internal.FontStore;
import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.texture.internal.TextureStore;
import dev.rille.runtime.tilemap.TilemapBodies;
import dev.rille.runtime.tilemap.Tilemaps;
import dev.rille.runtime.tilemap.internal.TilemapStore;
import dev.rille.runtime.tilemap.internal.bodies.TilemapBodyStore;
import java.util.ArrayList;
import java.util.List;

/** Builds the stores of one host, and hands them out. Each that is a {@link Subject} is added to {@link #subjects}. */
final class Subsystems implements Services, AutoCloseable {
    private final Subjects subjects = new Subjects();
    private final AssetFiles files;
    private final AssetLibrary assets;
    private final EventBus events = new EventBus();
    private final HandleRegistry handles = subjects.add(new HandleRegistry());
    private final InputState input;
    private final Joysticks joysticks;
    private final PlatformControl platform;
    private final VirtualScreen screen;
    private final WindowControl window;
    private final DrawStateCommands drawState;
    private final Cameras2d cameras2d = new Camera2dStore(handles);
    private final ColorStore colors = new ColorStore(handles);
    private final CommandBuffer commands = new CommandBuffer(colors);
    private final Shapes shapes = new ShapeCommands(commands);
    private final PhysicsWorld physics;
    private final FrameClock time;
    private final Drawables drawables;
    private final Mixer mixer;
    private final AssetLoader loader;
    private final TaskStore tasks;
    private final Sheets sheets;
    private final BoxWorlds boxWorlds;
    private final TilemapBodies tilemapBodies;
    private final Picker picker;
    private final Collisions3d collisions3d;
    private final Materials materials;
    private final ModelMeshes modelMeshes;
    private final Terrains terrains;
    private final Animations animations;
    private final StatsPanel debug;
    private final ErrorBanner errors = subjects.add(new ErrorBanner());
    private final RestartRequests restarts;
    private final Logging logging;

    Subsystems(HostConfig config, LogFilter logFilter, Backend backend) {
        logging = subjects.add(logFilter);
        Log log = new Log(config.log, "asset");
        List<Mount> mounts = new ArrayList<>(config.mounts);
        mounts.add(Mount.classpath(Subsystems.class.getClassLoader(), "dev/rille/starter"));
        files = new AssetFiles(mounts, log::warn);
        loader = new AssetLoader(files, config.loader);
        try {
            loader.setHost(config.assetHost);
        } catch (LoadException e) {
            files.close();
            throw e;
        }
        assets = subjects.add(new AssetLibrary(files, log, errors, config.strict, config.reload));
        time = subjects.add(new FrameClock(config.fixedDt, backend.sleeper()));
        screen = new VirtualScreen(new ScreenSize(config.pixelDensity));
        screen.window().set(config.window.width(), config.window.height());
        input = new InputState(screen);
        ImageDecoder images = new ImageDecoder(backend.imageCodec(), backend.memory());
        TextureStore textures =
                new TextureStore(handles, assets, commands, colors, images, backend.imageCodec(), backend.memory());
        DroppedFiles drops = new DroppedFiles(files, events, log::warn);
        window = subjects.add(new WindowControl(screen, textures, events, drops, handles::isGameRunning));
        ShaderStore shaders = subjects.add(new ShaderStore(handles, assets, commands, textures));
        drawState = subjects.add(new DrawStateCommands(commands, textures, shaders, new Log(config.log, "draw")));
        Lighting lighting = subjects.add(new LightSettings(new Lighting())).light();
        CameraStore cameras = subjects.add(new CameraStore(handles, screen));
        SkyStore skies = subjects.add(new SkyStore(handles, assets, colors, images));
        LightStore lights = subjects.add(new LightStore(handles, colors, lighting));
        drawables = new Drawables(
                textures,
                new Sprite2dStore(handles, assets, textures, commands),
                new Sprite3dStore(handles, assets, textures, commands, shaders),
                new FontStore(handles, assets, commands, backend.fontEngine(), textures.images(), images),
                new ModelStore(handles, assets, commands, shaders, colors, time, images),
                cameras,
                lighting,
                skies,
                lights,
                shaders,
                drawState,
                new CanvasViews(commands, drawState, cameras, new ViewLook.Live(lighting, skies, lights)),
                new Mesh2dStore(handles, commands, textures),
                subjects.add(new TilemapStore(handles, assets, commands, drawState, textures, images, time, events)),
                subjects.add(new ParticleStore(handles, commands, textures, time)));
        sheets = new SheetStore(handles, assets, textures);
        boxWorlds = new BoxWorldStore(handles, drawables.tilemaps(), new Log(config.log, "collision"));
        mixer = subjects.add(new Mixer(handles, assets, commands, drawables.cameras()));
        physics = subjects.add(new PhysicsWorld(
                backend::newPhysicsWorld,
                handles,
                shapes,
                drawables.sprites2d(),
                events,
                time,
                new Log(config.log, "physics")));
        tilemapBodies = new TilemapBodyStore(drawables.tilemaps(), physics, new Log(config.log, "physics"));
        TriangleTrees trees = new TriangleTrees();
        picker = new RayPicker(handles, drawables.cameras(), drawables.models(), drawables.sprites3d(), trees);
        collisions3d = new ModelCollisions(handles, drawables.models(), trees);
        modelMeshes = new ModelMeshStore(drawables.models(), handles, colors);
        terrains = new TerrainStore(drawables.models(), textures, handles);
        materials = new MaterialEditor(drawables.models(), handles, colors);
        drawables
                .models()
                .format()
                .deferMapsUnless(() -> drawables.lighting().shading() == Shading.PHYSICAL, assets::report);
        animations = new AnimationPlayer(drawables.models(), time);
        debug = subjects.add(new StatsPanel(
                handles,
                time,
                events,
                new StatsPanel.Surface(commands, shapes, drawables.fonts(), window.size()),
                config.reload ? Key.F3.code() : 0));
        tasks = subjects.add(new TaskStore(handles, loader, time, assets, backend.newSpareCores()));
        restarts = subjects.add(new RestartRequests(handles, config));
        boolean hasPlayer = config.devices == Devices.WINDOW || config.devices == Devices.EMBEDDED;
        platform = subjects.add(new PlatformControl(
                backend.system(),
                () -> hasPlayer && !restarts.isReplaying(),
                System::nanoTime,
                new Log(config.log, "host")));
        joysticks =
                subjects.add(new JoystickControl(input, files, platform.name(), window::setGamepadMappings, log::warn));
    }

    Subject subjects() {
        return subjects;
    }

    @Override
    public AssetLoader loader() {
        return loader;
    }

    @Override
    public TaskStore tasks() {
        return tasks;
    }

    ErrorBanner errors() {
        return errors;
    }

    @Override
    public Logging logging() {
        return logging;
    }

    @Override
    public RestartRequests restarts() {
        return restarts;
    }

    AssetLibrary assets() {
        return assets;
    }

    Drawables drawables() {
        return drawables;
    }

    @Override
    public AssetFiles files() {
        return files;
    }

    @Override
    public EventBus events() {
        return events;
    }

    @Override
    public CommandBuffer commands() {
        return commands;
    }

    @Override
    public FrameClock time() {
        return time;
    }

    @Override
    public InputState input() {
        return input;
    }

    @Override
    public Joysticks joysticks() {
        return joysticks;
    }

    @Override
    public PlatformControl platform() {
        return platform;
    }

    @Override
    public VirtualScreen screen() {
        return screen;
    }

    @Override
    public HandleRegistry handles() {
        return handles;
    }

    @Override
    public Colors colors() {
        return colors;
    }

    @Override
    public Textures textures() {
        return drawables.textures();
    }

    @Override
    public Sprites2d sprites2d() {
        return drawables.sprites2d();
    }

    @Override
    public Sprites3d sprites3d() {
        return drawables.sprites3d();
    }

    @Override
    public Tilemaps tilemaps() {
        return drawables.tilemaps();
    }

    @Override
    public TilemapBodies tilemapBodies() {
        return tilemapBodies;
    }

    @Override
    public Sheets sheets() {
        return sheets;
    }

    @Override
    public ParticleStore particles() {
        return drawables.particles();
    }

    @Override
    public BoxWorlds boxWorlds() {
        return boxWorlds;
    }

    @Override
    public Meshes2d meshes2d() {
        return drawables.meshes2d();
    }

    @Override
    public Shapes shapes() {
        return shapes;
    }

    @Override
    public Fonts fonts() {
        return drawables.fonts();
    }

    @Override
    public ModelMeshes modelMeshes() {
        return modelMeshes;
    }

    @Override
    public Terrains terrains() {
        return terrains;
    }

    @Override
    public Materials materials() {
        return materials;
    }

    @Override
    public Models models() {
        return drawables.models();
    }

    @Override
    public Animations animations() {
        return animations;
    }

    @Override
    public WindowControl window() {
        return window;
    }

    @Override
    public DrawStateCommands drawState() {
        return drawState;
    }

    @Override
    public Canvases3d canvases3d() {
        return drawables.views();
    }

    @Override
    public Cameras2d cameras2d() {
        return cameras2d;
    }

    @Override
    public Shaders shaders() {
        return drawables.shaders();
    }

    @Override
    public Cameras cameras() {
        return drawables.cameras();
    }

    @Override
    public Lighting lighting() {
        return drawables.lighting();
    }

    @Override
    public Skies skies() {
        return drawables.skies();
    }

    @Override
    public Lights lights() {
        return drawables.lights();
    }

    @Override
    public Picker picker() {
        return picker;
    }

    @Override
    public Collisions3d collisions3d() {
        return collisions3d;
    }

    @Override
    public Sounds sounds() {
        return mixer.sounds();
    }

    @Override
    public Music music() {
        return mixer.music();
    }

    @Override
    public Volumes volumes() {
        return mixer.volumes();
    }

    @Override
    public AudioQueues audioQueues() {
        return mixer.queues();
    }

    @Override
    public BusEffects busEffects() {
        return mixer.effects();
    }

    Mixer mixer() {
        return mixer;
    }

    @Override
    public PhysicsWorld physics() {
        return physics;
    }

    @Override
    public StatsPanel debug() {
        return debug;
    }

    @Override
    public void close() {
        tasks.close();
        handles.close();
        subjects.release();
        files.close();
        handles.owner().close();
    }
}
