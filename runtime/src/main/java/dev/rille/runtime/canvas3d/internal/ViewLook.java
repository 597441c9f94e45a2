package dev.rille.runtime.canvas3d.internal;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.internal.LightStore;
import dev.rille.runtime.light.internal.LightsSnapshot;
import dev.rille.runtime.sky.internal.SkySettings;
import dev.rille.runtime.sky.internal.SkyStore;

/** The lighting, the sky, the shadows and the local lights of one view. */
public final class ViewLook {
    private final Live live;
    private final Lighting lighting = new Lighting();
    private final Lighting displacedLighting = new Lighting();
    private final SkySettings sky = new SkySettings();
    private final SkySettings displacedSky = new SkySettings();
    private final LightsSnapshot lights = new LightsSnapshot();

    /** What the game changes, and the renderer reads. */
    public record Live(Lighting lighting, SkyStore skies, LightStore lights) {}

    ViewLook(Live live) {
        this.live = live;
    }

    void take() {
        lighting.copyFrom(live.lighting);
        sky.copyFrom(live.skies.settings());
        live.lights.copyTo(lights);
    }

    /** Shows it to the renderer in place of the game's present settings, until {@link #withdraw}. */
    public void apply() {
        displacedLighting.copyFrom(live.lighting);
        live.lighting.copyFrom(lighting);
        displacedSky.copyFrom(live.skies.settings());
        live.skies.settings().copyFrom(sky);
        live.lights.show(lights);
    }

    public void withdraw() {
        live.lighting.copyFrom(displacedLighting);
        live.skies.settings().copyFrom(displacedSky);
        live.lights.show(null);
    }
}
