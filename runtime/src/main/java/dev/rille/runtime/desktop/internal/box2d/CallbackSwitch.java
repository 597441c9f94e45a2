package dev.rille.runtime.desktop.internal.box2d;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memPutAddress;

import com.badlogic.gdx.physics.box2d.World;
import java.lang.reflect.Field;
import java.nio.LongBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.Pointer;

/**
 * Turns Box2D's calls before and after solving a contact off and on. libGDX always passes them into Java, which takes a
 * seventh of a step, and it has no setting for that.
 *
 * <p>libGDX gives Box2D a new C++ listener for each step. This points that listener at a copy of its table of virtual
 * functions, in which those that are off come from Box2D's default listener, and do nothing. If a world is not laid out
 * as expected, the calls stay on.
 */
final class CallbackSwitch {
    /** Where a 64-bit b2World has its listener. The next word points back at the world, as its allocator. */
    private static final long LISTENER_OFFSET = 0x19310;

    // GCC and Clang put two destructors, BeginContact and EndContact before these.
    private static final int PRE_SOLVE = 4;
    private static final int POST_SOLVE = 5;
    private static final int FUNCTIONS = 6;

    private static final int PRE_SOLVE_OFF = 1;
    private static final int POST_SOLVE_OFF = 2;
    private static final int SETTINGS = 4;

    /** One table for each setting. It is filled at the first call. */
    private final LongBuffer tables = BufferUtils.createLongBuffer(SETTINGS * FUNCTIONS);

    private final long firstTable = memAddress(tables);
    private final long listenerField;
    /** Or 0 if the layout is unknown. */
    private final long defaultTable;

    /** Takes a new world, which still has the default listener. */
    CallbackSwitch(World world) {
        long address = addressOf(world);
        listenerField = address + LISTENER_OFFSET;
        boolean isKnown = Pointer.BITS64 && memGetAddress(listenerField + Long.BYTES) == address;
        defaultTable = isKnown ? memGetAddress(memGetAddress(listenerField)) : 0;
    }

    private static long addressOf(World world) {
        try {
            Field address = World.class.getDeclaredField("addr");
            address.setAccessible(true);
            return address.getLong(world);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("gdx-box2d is not the version that Rille was built with", e);
        }
    }

    /** Call it only from within a call of Box2D's listener. It lasts until the step ends. */
    void set(boolean preSolve, boolean postSolve) {
        if (defaultTable == 0) {
            return;
        }
        long listener = memGetAddress(listenerField);
        if (tables.hasRemaining()) {
            fillTables(memGetAddress(listener));
        }
        long setting = (preSolve ? 0 : PRE_SOLVE_OFF) | (postSolve ? 0 : POST_SOLVE_OFF);
        memPutAddress(listener, firstTable + setting * FUNCTIONS * Long.BYTES);
    }

    private void fillTables(long intoJava) {
        for (int setting = 0; setting < SETTINGS; setting++) {
            for (int function = 0; function < FUNCTIONS; function++) {
                boolean off = (function == PRE_SOLVE && (setting & PRE_SOLVE_OFF) != 0)
                        || (function == POST_SOLVE && (setting & POST_SOLVE_OFF) != 0);
                tables.put(memGetAddress((off ? defaultTable : intoJava) + (long) function * Long.BYTES));
            }
        }
    }
}
