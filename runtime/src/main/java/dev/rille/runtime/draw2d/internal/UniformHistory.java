package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.geometry.internal.Floats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The values that one uniform of a shader has had: the last, and while draws are sorted also those before it. */
final class UniformHistory {
    final long shader;
    final String name;
    private final List<Value> values = new ArrayList<>(List.of(new Value()));
    private int count = 1;

    static final class Value {
        final Floats numbers = new Floats();
        long texture;
        /** The {@link UniformLog#time} from which it holds. */
        int since;

        void set(long newTexture, float[] newNumbers) {
            texture = newTexture;
            numbers.clear();
            System.arraycopy(newNumbers, 0, numbers.reserve(newNumbers.length), 0, newNumbers.length);
        }
    }

    UniformHistory(long shader, String name) {
        this.shader = shader;
        this.name = name;
        unset();
    }

    void unset() {
        last().set(0, new float[1]);
    }

    /** Returns what gives it its present value again. */
    Runnable save() {
        long texture = last().texture;
        float[] numbers = last().numbers.toArray();
        return () -> last().set(texture, numbers);
    }

    boolean hasChanged() {
        return count > 1;
    }

    Value last() {
        return values.get(count - 1);
    }

    Value add(int time) {
        if (count++ == values.size()) {
            values.add(new Value());
        }
        last().since = time;
        return last();
    }

    Value at(int time) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (values.get(middle).since <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return values.get(low);
    }

    void keepOnlyLast() {
        Collections.swap(values, 0, count - 1);
        count = 1;
        last().since = 0;
    }
}
