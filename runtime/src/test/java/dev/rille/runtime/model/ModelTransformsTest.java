package dev.rille.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.camera.Cameras;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModelTransformsTest extends ModelTest {
    @BeforeEach
    void createCube() {
        start();
        model = models.createCube(1, 1, 1);
    }

    private int[] angles() {
        return hundredths(models.rotation(model, new Vector3f()));
    }

    @Test
    void eachPartIsSetAlone() {
        models.setTransform(model, vec(1, 2, 3), vec(10, 400, 30), vec(4, 5, 6));
        models.setPosition(model, vec(7, 8, 9));
        assertThat(models.rotation(model, new Vector3f())).isEqualTo(vec(10, 400, 30));
        assertThat(models.scale(model, new Vector3f())).isEqualTo(vec(4, 5, 6));
        models.setRotation(model, vec(0, 90, 0));
        models.setScale(model, 2);
        assertThat(hundredths(models.worldMatrix(model, new Matrix4f()).transformPosition(vec(0, 1, 1))))
                .containsExactly(900, 1000, 900);
    }

    @Test
    void aQuaternionSurvivesTheRoundTripEvenAtThePoles() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            double offPole = i % 10 == 0 ? 0 : Math.pow(10, -8 * random.nextDouble()) * 3;
            Quaterniond wanted = new Quaterniond()
                    .rotateZ(7 * random.nextDouble())
                    .rotateY((i % 4 < 2 ? 1 : -1) * (Math.PI / 2 - offPole))
                    .rotateX(7 * random.nextDouble());
            models.setRotation(model, new Quaternionf(wanted));
            Quaterniond error = new Quaterniond(models.rotation(model, new Quaternionf())).mul(wanted.conjugate());
            assertThat(vec(error.x, error.y, error.z).length()).isLessThan(2e-6f);
        }
    }

    @Test
    void aQuaternionOfAnyLengthGivesTheAnglesThatPeopleExpect() {
        models.setRotation(
                model, new Quaternionf().rotateY((float) Math.toRadians(135)).scale(9));
        assertThat(angles()).containsExactly(0, 13500, 0);
        models.setRotation(model, new Quaternionf().rotateZ((float) Math.toRadians(-135)));
        assertThat(angles()).containsExactly(0, 0, -13500);
    }

    @Test
    void lookingAtAPointTurnsTheFrontToIt() {
        models.setPosition(model, vec(1, 1, 1));
        models.lookAt(model, vec(2, 1 + Math.sqrt(2), 0), false);
        assertThat(angles()).containsExactly(-4500, 13500, 0);
        models.lookAt(model, vec(1, 9, 1), false);
        assertThat(angles()).as("straight up keeps the heading").containsExactly(-9000, 13500, 0);
        models.lookAt(model, vec(-4, 9, 1), true);
        assertThat(angles()).containsExactly(0, -9000, 0);
        models.lookAt(model, vec(1, 1, 1), false);
        assertThat(angles()).as("its own position changes nothing").containsExactly(0, -9000, 0);
        models.lookAt(model, vec(1, -9, 1), false);
        assertThat(angles()).containsExactly(9000, -9000, 0);
    }

    @Test
    void anAttachedModelLooksAtAPointOfTheWorld() {
        long parent = models.createCube(1, 1, 1);
        models.setTransform(parent, vec(1, 2, 3), vec(20, 30, 40), vec(1, 2, 3));
        models.attach(model, parent, null, false);
        models.lookAt(model, vec(4, 6, 3), false);
        assertThat(hundredths(models.worldMatrix(model, new Matrix4f())
                        .transformDirection(vec(0, 0, 1))
                        .normalize()))
                .containsExactly(60, 80, 0);
    }

    @Test
    void badNumbersAreRefusedByName() {
        assertThatThrownBy(() -> models.setPosition(model, vec(0, Double.NaN, 0)))
                .hasMessageContainingAll("y", "nan");
        assertThatThrownBy(() -> models.setScale(model, Float.POSITIVE_INFINITY))
                .hasMessageContaining("scale");
        assertThatThrownBy(() -> models.setRotation(model, new Quaternionf(0, 0, 0, 0)))
                .hasMessageContaining("not all 0");
    }

    @Test
    void aCameraIsTurnedByAnglesAndStaysLevelForItsNextTarget() {
        long camera = Cameras.DEFAULT;
        cameras.setRotation(camera, vec(-30, 90, 0));
        assertThat(hundredths(cameras.direction(camera, new Vector3f()))).containsExactly(-87, -50, 0);
        cameras.setPosition(camera, vec(0, 0, 5));
        cameras.setTarget(camera, ZERO);
        assertThat(hundredths(cameras.rotation(camera, new Vector3f()))).containsExactly(0, 0, 0);
        for (Vector3f degrees : new Vector3f[] {vec(-90, 40, 0), vec(10, 20, 30), vec(120, 0, 0)}) {
            cameras.setRotation(camera, degrees);
            assertThat(hundredths(cameras.rotation(camera, new Vector3f()))).isEqualTo(hundredths(degrees));
        }
    }
}
