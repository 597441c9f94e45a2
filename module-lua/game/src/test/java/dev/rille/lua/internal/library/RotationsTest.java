package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.GameTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;

/** Checks {@code rille.quat} and {@code rille.mat4} against JOML. Rotations are compared as matrices. */
class RotationsTest extends GameTest {
    private final Random random = new Random(1);
    private final StringBuilder script =
            new StringBuilder("vec, quat, mat4 = require 'rille.vec', require 'rille.quat', require 'rille.mat4'\n");
    private final List<Check> checks = new ArrayList<>();

    private record Check(String expression, double[] expected) {}

    private void expect(String expression, double... numbers) {
        script.append("say(").append(expression).append(")\n");
        checks.add(new Check(expression, numbers));
    }

    private void expect(String expression, Matrix4d matrix) {
        expect("(" + expression + "):unpack()", matrix.get(new double[16]));
    }

    private void expect(String expression, Quaterniond rotation) {
        expect("mat4.rotation(" + expression + ")", new Matrix4d().rotation(rotation));
    }

    private void expect(String expression, Vector3d vector) {
        expect("(" + expression + "):unpack()", vector.x, vector.y, vector.z);
    }

    private void verify() {
        start(script.toString());
        assertThat(said).as(heard()).hasSameSizeAs(checks);
        for (int i = 0; i < checks.size(); i++) {
            assertThat(Arrays.stream(said.get(i).split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .as("check %d: %s", i, checks.get(i).expression())
                    .containsExactly(checks.get(i).expected(), within(1e-6));
        }
    }

    private Vector3d vector(String name) {
        Vector3d v = new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        script.append(name + " = vec(" + v.x + "," + v.y + "," + v.z + ")\n");
        return v;
    }

    /** Every third is at a pole, where two of the axes meet. */
    private Quaterniond rotation(String name) {
        double x = random.nextDouble(-360, 360);
        int y = random.nextInt(3) == 0 ? 90 + 180 * random.nextInt(2) : random.nextInt(360);
        double z = random.nextDouble(-360, 360);
        script.append(name + " = quat.euler(" + x + "," + y + "," + z + ")\n");
        return new Quaterniond()
                .rotateZ(Math.toRadians(z))
                .rotateY(Math.toRadians(y))
                .rotateX(Math.toRadians(x));
    }

    @Test
    void quaternionsAgreeWithJoml() {
        for (int i = 0; i < 30; i++) {
            Quaterniond a = rotation("a");
            Quaterniond b = rotation("b");
            Vector3d u = vector("u");
            Vector3d v = vector("v");
            expect("a", a);
            expect("quat.euler(a:to_euler())", a);
            expect("quat.axis_angle(a:to_axis_angle())", a);
            expect("a * b", new Quaterniond(a).mul(b));
            expect("a * v", a.transform(new Vector3d(v)));
            expect("a:inverse()", new Quaterniond(a).invert());
            // Between opposite poles, both ways round are equally short.
            if (Math.abs(a.dot(b)) > 1e-9) {
                expect("a:slerp(b, 0.3)", new Quaterniond(a).slerp(b, 0.3));
            }
            expect("a:slerp(a, 0.3)", a);
            expect("a:angle_to(b)", Math.toDegrees(2 * Math.acos(Math.abs(a.dot(b)))));
            expect("quat.axis_angle(u, 200)", new Quaterniond().fromAxisAngleDeg(u, 200));
            expect("quat.between(u, v)", new Quaterniond().rotationTo(u, v));
            expect("quat.between(u, -u) * u", new Vector3d(u).negate());
            expect("mat4.rotation(quat.look_along(u, v))", new Matrix4d().rotationTowards(u, v));
        }
        expect("quat.look_along(vec(0, -2, 0)) * vec(0, 0, 1)", new Vector3d(0, -1, 0));
        expect("quat.look_along(vec(0, 0, 0))", new Quaterniond());
        verify();
    }

    @Test
    void matricesAgreeWithJoml() {
        Matrix4d lens = new Matrix4d().perspective(Math.toRadians(50), 1.5, 0.5, 90);
        script.append("lens = mat4.perspective(50, 1.5, 0.5, 90)\n");
        for (int i = 0; i < 20; i++) {
            Vector3d u = vector("u");
            Vector3d v = vector("v");
            Vector3d s = vector("s");
            Matrix4d m = new Matrix4d().translate(u).rotate(rotation("a")).scale(s);
            double[] numbers = random.doubles(16, -2, 2).toArray();
            Matrix4d any = new Matrix4d().set(numbers);
            script.append("m = mat4.transform(u, a, s) any = mat4.new "
                    + Arrays.toString(numbers).replace('[', '{').replace(']', '}') + "\n");
            expect("m", m);
            expect("mat4.translation(u) * mat4.rotation(a) * mat4.scaling(s)", m);
            expect("mat4.transform(m:decompose())", m);
            expect("any * m", new Matrix4d(any).mul(m));
            expect("any:inverse()", new Matrix4d(any).invert());
            expect("any:transposed()", new Matrix4d(any).transpose());
            expect("any:determinant()", any.determinant());
            expect("lens * v", lens.transformProject(new Vector3d(v)));
            expect("m:transform_direction(v)", m.transformDirection(new Vector3d(v)));
            expect("(any * vec(v, 2)).w", any.transform(new Vector4d(v, 2)).w);
            expect("mat4.look_at(u, v, s)", new Matrix4d().lookAt(u, v, s));
        }
        expect("mat4.perspective(90, 2, 1, math.huge)", new Matrix4d().perspective(Math.PI / 2, 2, 1, 1 / 0.0));
        expect("mat4.orthographic(-1, 5, 2, 9, 3, 20)", new Matrix4d().ortho(-1, 5, 2, 9, 3, 20));
        expect("mat4.scaling(0):inverse() or mat4.identity()", new Matrix4d());
        verify();
    }

    @Test
    void eulerAnglesTurnAModelAsTheyTurnAVector() {
        start(script + """
                local model = create_model("assets/models/astronaut.glb")
                local at_rest = vec(table.unpack({ get_model_joint_transform(model, "head") }, 1, 3))
                set_model_transform(model, 1, 2, 3, 20, 50, 70, 2, 3, 4)
                local moved = vec(table.unpack({ get_model_joint_transform(model, "head") }, 1, 3))
                local matrix = mat4.transform(vec(1, 2, 3), quat.euler(20, 50, 70), vec(2, 3, 4))
                assert(at_rest:length() > 0.1)
                say(moved:distance(matrix * at_rest))""");
        assertThat(Double.parseDouble(said.get(0))).isCloseTo(0, within(1e-4));
    }
}
