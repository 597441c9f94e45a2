package dev.rille.lua.internal.engine.jit;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.Region;
import dev.rille.lua.internal.engine.vm.Translator;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Makes each region a hidden class, which the JVM unloads when its function is gone. */
public final class JvmTranslator implements Translator {
    /** HotSpot does not compile a longer method, so a larger function becomes several regions. */
    private static final int MAX_METHOD_BYTES = 7900;

    private static final int MAX_INSTRUCTIONS = 400;
    private static final int MAX_REGISTERS = 255;
    private static final int MAX_PC = 1 << 28;

    private final int threshold;

    public JvmTranslator(int threshold) {
        this.threshold = threshold;
    }

    @Override
    public int threshold() {
        return threshold;
    }

    @Override
    public CompletableFuture<@Nullable Region> translate(HotCode code) {
        return CompletableFuture.completedFuture(define(code));
    }

    /** Returns a region for the code, or null if it cannot make one. */
    public static @Nullable Region define(HotCode entry) {
        FunctionCode code = entry.code;
        if (code.registerCount > MAX_REGISTERS || entry.pc > MAX_PC) {
            return null;
        }
        int budget = MAX_INSTRUCTIONS;
        while (budget > 0) {
            RegionEmitter region = new RegionEmitter(entry, budget);
            RegionAssembler assembler = region.emit();
            if (assembler.size() <= MAX_METHOD_BYTES) {
                return assembler.define();
            }
            budget = (int) (region.instructionCount() * 0.9 * MAX_METHOD_BYTES / assembler.size());
        }
        return null;
    }
}
