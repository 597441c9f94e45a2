package dev.rille.runtime.host;

import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.host.internal.DebugAccess;
import dev.rille.runtime.sprite.internal.Sprite;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** A host's side of {@link DebugAccess}. */
record DebugControls(Subsystems systems, Outputs outputs, Mailbox mailbox, AtomicBoolean quitting)
        implements DebugAccess {
    @Override
    public void post(Runnable work) {
        mailbox.post(work);
    }

    @Override
    public void quit() {
        quitting.set(true);
    }

    /** Events wait for the next frame as usual, so a key that is let go meanwhile does not stick. */
    @Override
    public boolean standStill(BooleanSupplier waits) {
        long began = System.nanoTime();
        boolean wasQuitting = quitting.get();
        try {
            while (waits.getAsBoolean()) {
                outputs.pollEvents();
                if (systems.input().pending().asksToClose() || quitting.get() != wasQuitting) {
                    return false;
                }
                outputs.presentAgain();
            }
            return true;
        } finally {
            systems.time().leaveOut(System.nanoTime() - began);
        }
    }

    @Override
    public @Nullable String describe(long handle) {
        HandleKind kind = Arrays.stream(HandleKind.values())
                .filter(each -> systems.handles().isValid(handle, each))
                .findFirst()
                .orElse(null);
        if (kind == null) {
            return null;
        }
        Resource resource = systems.handles().find(handle);
        String path = resource == null ? null : resource.path();
        return kind.label() + (path == null ? "" : " \"" + path + "\"") + details(kind, handle, resource);
    }

    private String details(HandleKind kind, long handle, @Nullable Resource resource) {
        if (resource instanceof Sprite sprite) {
            Vector3f position = sprite.position(new Vector3f());
            return kind == HandleKind.SPRITE2D ? at(new Vector2f(position)) : at(position);
        }
        return switch (kind) {
            case COLOR -> " #" + HexFormat.of().toHexDigits(systems.colors().packed(handle));
            case BODY -> at(systems.physics().bodies().position(handle, new Vector2f()));
            case PARTICLES -> at(systems.particles().position(handle, new Vector2f()));
            case MODEL -> at(systems.models().position(handle, new Vector3f()));
            case LIGHT -> at(systems.lights().position(handle, new Vector3f()));
            case CAMERA3D -> at(systems.cameras().view(handle).position());
            default -> "";
        };
    }

    private static String at(Vector2f position) {
        return " at " + number(position.x) + ", " + number(position.y);
    }

    private static String at(Vector3fc position) {
        return at(new Vector2f(position)) + ", " + number(position.z());
    }

    private static String number(float value) {
        return String.format(Locale.ROOT, "%.2f", value).replaceFirst("\\.?0+$", "");
    }
}
