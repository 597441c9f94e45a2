package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.luaj.vm2.LuaValue;

/** Declares the setters and getters of vectors and quaternions for one kind of handle. */
record TransformFunctions(Topic<Game> api, String noun, HandleKind kind) {
    static final String POSITION = "The position, in world units.";
    static final String ROTATION = "The rotation about each axis, in degrees.";
    static final String SCALE = "The scale factor along each axis.";

    private static final String QUATERNION = "The quaternion's components.";

    interface Setter<T> {
        void set(Game game, long handle, T value);
    }

    interface Getter<T> {
        T get(Game game, long handle, T out);
    }

    HandleArgument handle(Declaration<Game> function) {
        return function.handle(noun, kind, "The " + noun + ".");
    }

    /** The parameters are named x, y and z, each after the prefix. */
    void setVector(String name, String description, String prefix, String meaning, Setter<Vector3fc> setter) {
        var function = api.function(name, description);
        var handle = handle(function);
        var vector = function.vector3(prefix + "x", prefix + "y", prefix + "z", meaning);
        function.does(game -> setter.set(game, handle.get(), vector.get()));
    }

    void getVector(String name, String description, String prefix, String meaning, Getter<Vector3f> getter) {
        var function = api.function(name, description);
        var handle = handle(function);
        function.results().number(prefix + "x " + prefix + "y " + prefix + "z", meaning);
        Vector3f out = new Vector3f();
        function.returns(game -> {
            Vector3f vector = getter.get(game, handle.get(), out);
            return Results.numbers(vector.x, vector.y, vector.z);
        });
    }

    /** Declares two forms: with a table, and with four numbers. */
    void setQuaternion(String name, String whose, Setter<Quaternionfc> setter) {
        Quaternionf rotation = new Quaternionf();

        var withTable = api.function(name, "Sets " + whose + " rotation from a quaternion.");
        var handle = handle(withTable);
        var table =
                withTable.any("quaternion", "A `rille.quat` quaternion, or any table with the fields x, y, z and w.");
        withTable.does(game -> {
            LuaValue q = table.get();
            setter.set(game, handle.get(), rotation.set(field(q, "x"), field(q, "y"), field(q, "z"), field(q, "w")));
        });

        var withNumbers = api.function(name, "Sets " + whose + " rotation from a quaternion's four numbers.");
        var sameHandle = handle(withNumbers);
        var part = withNumbers.vector3("x", "y", "z", "The vector part.");
        var w = withNumbers.number("w", "The scalar part.");
        withNumbers.does(
                game -> setter.set(game, sameHandle.get(), rotation.set(part.x(), part.y(), part.z(), w.get())));
    }

    private static float field(LuaValue quaternion, String name) {
        LuaValue value = quaternion.istable() ? quaternion.rawget(name) : LuaValue.NIL;
        if (value.type() != LuaValue.TNUMBER) {
            throw new ArgumentException("quaternion", "a table with the numbers x, y, z and w expected");
        }
        return value.tofloat();
    }

    void getQuaternion(String name, String description, Getter<Quaternionf> getter) {
        var function = api.function(name, description + " Pass the results to `quat.new` to calculate with them.");
        var handle = handle(function);
        function.results().number("x y z w", QUATERNION);
        Quaternionf out = new Quaternionf();
        function.returns(game -> {
            Quaternionf q = getter.get(game, handle.get(), out);
            return Results.numbers(q.x, q.y, q.z, q.w);
        });
    }
}
