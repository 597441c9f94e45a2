package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.load.internal.Step;
import dev.rille.runtime.model.internal.data.Srgb;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.UniformType;
import dev.rille.runtime.sky.internal.SkyCube;
import dev.rille.runtime.sky.internal.SkyStore;
import org.jspecify.annotations.Nullable;

/** The sky, as a light for physical shading and as the backdrop. */
final class SkyPart implements ViewPart {
    /** With no sky, light comes from a grey gradient. Even light would leave shadowed sides and metals without shape. */
    private static final float[] GREYS = {1.1f, 1, 0.3f};

    private final GraphicsDevice device;
    private final SkyStore skies;
    private final Lighting light;
    private final GpuCache<SkyCube, GpuSky> copies;
    /** What turns a texel into light. */
    private final float[] colors = new float[UniformType.MAT3.numbers()];

    private @Nullable SkyCube gradient;
    private @Nullable SkyBackdrop backdrop;
    /** Null if the view needs none. */
    private @Nullable SkyCube cube;

    SkyPart(GraphicsDevice device, SkyStore skies, Lighting light) {
        this.device = device;
        this.skies = skies;
        this.light = light;
        copies = new GpuCache<>(data -> new GpuSky(device, data), GpuSky::delete);
        skies.onDiscard(copies::discard);
    }

    Step uploadStep(SkyCube loaded) {
        return () -> copies.get(loaded).uploadFace() ? Step.Left.NOTHING : Step.Left.MORE;
    }

    void collect() {
        copies.collect();
    }

    @Override
    public int prepare(View view) {
        cube = null;
        if (isShown(view) || DirectionalLightPart.isPhysical(light)) {
            SkyCube loaded = skies.loadedCube();
            cube = loaded != null ? loaded : gradient();
            copies.get(cube).bind();
            chooseColors(loaded != null);
        }
        return 0;
    }

    boolean isShown(View view) {
        return view.showsSky && skies.isSet() && skies.isVisible();
    }

    /** What the backdrop's colours are multiplied by, in linear light. It is 1 with no backdrop, or a tone-mapped one. */
    float brightening(View view) {
        SkyCube loaded = skies.loadedCube();
        return isShown(view) && (loaded == null || !loaded.isHighRange()) ? skies.intensity() * light.exposure() : 1;
    }

    private SkyCube gradient() {
        if (gradient == null) {
            gradient = SkyCube.ofGradient();
        }
        return gradient;
    }

    private void chooseColors(boolean isLoaded) {
        for (int i = 0; i < colors.length; i++) {
            int inTexel = i / 3;
            int inLight = i % 3;
            if (isLoaded) {
                colors[i] = inTexel == inLight ? skies.intensity() : 0;
            } else if (skies.isSet()) {
                colors[i] = skies.intensity() * Srgb.toLinear(Channels.of(skies.gradientColor(inTexel), inLight));
            } else {
                colors[i] = GREYS[inTexel];
            }
        }
    }

    @Override
    public void setUniforms(ShaderProgram program, View view) {
        if (cube != null && DirectionalLightPart.isPhysical(light)) {
            setLookup(program, cube);
            program.set("skyShare", skies.isSet() ? light.skyShare() : light.ambient());
            program.set("skyHarmonics", UniformType.VEC3, cube.harmonics(), cube.harmonics().length / 3);
        }
    }

    /** Sets the uniforms of sky.glsl. */
    private void setLookup(ShaderProgram program, SkyCube shown) {
        double angle = Math.toRadians(skies.rotation());
        program.set("skyTurn", (float) Math.cos(angle), (float) Math.sin(angle));
        program.set("skyColors", UniformType.MAT3, colors, 1);
        program.set("skySize", (float) shown.size());
    }

    /** Fills what the prepared view has left at the far plane. Tells whether it drew, and so changed the program in use. */
    boolean drawBackdrop(View view) {
        if (!isShown(view)) {
            return false;
        }
        if (backdrop == null) {
            backdrop = new SkyBackdrop(device);
        }
        SkyCube shown = requireNonNull(cube);
        ShaderProgram program = backdrop.use(view);
        setLookup(program, shown);
        DirectionalLightPart.setTone(program, light);
        program.set("highRange", shown.isHighRange());
        backdrop.draw();
        return true;
    }
}
