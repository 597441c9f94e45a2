package dev.rille.runtime.module;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetLoader;
import dev.rille.runtime.audio.AudioQueues;
import dev.rille.runtime.audio.BusEffects;
import dev.rille.runtime.audio.Music;
import dev.rille.runtime.audio.Sounds;
import dev.rille.runtime.audio.Volumes;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.canvas3d.Canvases3d;
import dev.rille.runtime.collision.BoxWorlds;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.debug.DebugOverlay;
import dev.rille.runtime.draw2d.Cameras2d;
import dev.rille.runtime.draw2d.DrawState;
import dev.rille.runtime.draw2d.Meshes2d;
import dev.rille.runtime.draw2d.Shaders;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.frame.Commands;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Joysticks;
import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.Lights;
import dev.rille.runtime.load.Tasks;
import dev.rille.runtime.log.Logging;
import dev.rille.runtime.model.Animations;
import dev.rille.runtime.model.Materials;
import dev.rille.runtime.model.ModelMeshes;
import dev.rille.runtime.model.Models;
import dev.rille.runtime.model.Terrains;
import dev.rille.runtime.particle.Particles;
import dev.rille.runtime.physics.Physics;
import dev.rille.runtime.pick.Collisions3d;
import dev.rille.runtime.pick.Picker;
import dev.rille.runtime.platform.Platform;
import dev.rille.runtime.platform.Screen;
import dev.rille.runtime.platform.Window;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.sheet.Sheets;
import dev.rille.runtime.sky.Skies;
import dev.rille.runtime.sprite.Sprites2d;
import dev.rille.runtime.sprite.Sprites3d;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.tilemap.TilemapBodies;
import dev.rille.runtime.tilemap.Tilemaps;

/** Everything that a game works with. All of it belongs to the thread that opened the host. */
public interface Services {
    /** The game's files. */
    AssetFiles files();

    /** The asset host and its cache. */
    AssetLoader loader();

    /** Loading in the background. */
    Tasks tasks();

    /** The event bus. */
    EventBus events();

    /** The frame's commands. */
    Commands commands();

    /** The game's time. */
    Time time();

    /** The frame's input. */
    Input input();

    /** Controllers of any kind, and gamepad mappings. */
    Joysticks joysticks();

    /** The system, and its browser. */
    Platform platform();

    /** The size of the screen. */
    Screen screen();

    /** Questions about handles of any kind. */
    Handles handles();

    /** Colours. */
    Colors colors();

    /** Textures. */
    Textures textures();

    /** Sprites on the screen. */
    Sprites2d sprites2d();

    /** Billboards. */
    Sprites3d sprites3d();

    /** Meshes in 2D. */
    Meshes2d meshes2d();

    /** Tile maps. */
    Tilemaps tilemaps();

    /** Static bodies for tile maps. */
    TilemapBodies tilemapBodies();

    /** Sprite sheets from Aseprite. */
    Sheets sheets();

    /** Particles. */
    Particles particles();

    /** Collision without physics. */
    BoxWorlds boxWorlds();

    /** The window. */
    Window window();

    /** The settings of 2D drawing. */
    DrawState drawState();

    /** 3D that is drawn into canvases. */
    Canvases3d canvases3d();

    /** Cameras in 2D. */
    Cameras2d cameras2d();

    /** Shaders. */
    Shaders shaders();

    /** Plain shapes. */
    Shapes shapes();

    /** Fonts and text. */
    Fonts fonts();

    /** Models. */
    Models models();

    /** The materials of models. */
    Materials materials();

    /** Models whose triangles come from code. */
    ModelMeshes modelMeshes();

    /** Models of landscapes, made from grids of heights. */
    Terrains terrains();

    /** The animation of models. */
    Animations animations();

    /** Cameras. */
    Cameras cameras();

    /** The light. */
    Lighting lighting();

    /** The sky. */
    Skies skies();

    /** Point lights, spot lights and shadows. */
    Lights lights();

    /** Picking. */
    Picker picker();

    /** Rays, overlaps and moving capsules in 3D. */
    Collisions3d collisions3d();

    /** Sounds. */
    Sounds sounds();

    /** Streamed music. */
    Music music();

    /** The master, music and effects volumes. */
    Volumes volumes();

    /** Queues of generated audio. */
    AudioQueues audioQueues();

    /** The low-pass filter and the reverb of each bus. */
    BusEffects busEffects();

    /** Physics bodies. */
    Physics physics();

    /** The debug overlay and its figures. */
    DebugOverlay debug();

    /** The log's level. */
    Logging logging();

    /** Restart and replay. */
    Restarts restarts();
}
