package dev.rille.runtime.render.internal;

import dev.rille.runtime.camera.internal.CameraStore;
import dev.rille.runtime.canvas3d.internal.CanvasViews;
import dev.rille.runtime.draw2d.internal.DrawStateCommands;
import dev.rille.runtime.draw2d.internal.Mesh2dStore;
import dev.rille.runtime.draw2d.internal.ShaderStore;
import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.internal.LightStore;
import dev.rille.runtime.model.internal.ModelStore;
import dev.rille.runtime.particle.internal.ParticleStore;
import dev.rille.runtime.sky.internal.SkyStore;
import dev.rille.runtime.sprite.internal.Sprite2dStore;
import dev.rille.runtime.sprite.internal.Sprite3dStore;
import dev.rille.runtime.text.internal.FontStore;
import dev.rille.runtime.texture.internal.TextureStore;
import dev.rille.runtime.tilemap.internal.TilemapStore;

/** Where the renderer finds what commands refer to. */
public record Drawables(
        TextureStore textures,
        Sprite2dStore sprites2d,
        Sprite3dStore sprites3d,
        FontStore fonts,
        ModelStore models,
        CameraStore cameras,
        Lighting lighting,
        SkyStore skies,
        LightStore lights,
        ShaderStore shaders,
        DrawStateCommands drawState,
        CanvasViews views,
        Mesh2dStore meshes2d,
        TilemapStore tilemaps,
        ParticleStore particles) {}
