package dev.rille.runtime.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CollisionShapeTest {
    private final Separation out = new Separation();
    private final ShapeHit hit = new ShapeHit();
    private final Random random = new Random(1);

    /** The oracle's form of a shape, which it measures with the JDK's geometry. */
    private record Outline(double[] points, double radius) {
        Outline moved(double dx, double dy) {
            double[] moved = points.clone();
            Arrays.setAll(moved, i -> points[i] + (i % 2 == 0 ? dx : dy));
            return new Outline(moved, radius);
        }

        List<Line2D> edges() {
            int n = points.length;
            return IntStream.range(0, n / 2)
                    .<Line2D>mapToObj(i -> new Line2D.Double(
                            points[2 * i], points[2 * i + 1], points[(2 * i + 2) % n], points[(2 * i + 3) % n]))
                    .toList();
        }

        boolean holdsACornerOf(Outline other) {
            Path2D path = new Path2D.Double();
            edges().forEach(edge -> path.append(edge, true));
            return path.contains(other.points[0], other.points[1]);
        }

        boolean meets(Outline other) {
            return holdsACornerOf(other)
                    || other.holdsACornerOf(this)
                    || edges().stream()
                            .anyMatch(a -> other.edges().stream().anyMatch(b -> meet(a, b, radius + other.radius)));
        }

        private static boolean meet(Line2D a, Line2D b, double reach) {
            boolean bothLong = !a.getP1().equals(a.getP2()) && !b.getP1().equals(b.getP2());
            return bothLong ? a.intersectsLine(b) : Math.min(a.ptSegDist(b.getP1()), b.ptSegDist(a.getP1())) < reach;
        }
    }

    private Outline randomize(CollisionShape shape) {
        double x = random.nextDouble(-20, 20);
        double y = random.nextDouble(-20, 20);
        double a = random.nextDouble(1, 30);
        double b = random.nextDouble(1, 30);
        switch (random.nextInt(5)) {
            case 0 -> {
                shape.setPoint(x, y);
                return new Outline(new double[] {x, y}, 0);
            }
            case 1 -> {
                shape.setCircle(x, y, a);
                return new Outline(new double[] {x, y}, a);
            }
            case 2 -> {
                shape.setSegment(x, y, 15 - a, 15 - b);
                return new Outline(new double[] {x, y, 15 - a, 15 - b}, 0);
            }
            case 3 -> {
                shape.setBox(x, y, a, b);
                return new Outline(new double[] {x, y, x + a, y, x + a, y + b, x, y + b}, 0);
            }
            default -> {
                int winding = random.nextBoolean() ? 1 : -1;
                double[] points = random.doubles(random.nextInt(3, 9), 0, 2 * Math.PI)
                        .sorted()
                        .flatMap(angle -> DoubleStream.of(x + a * Math.cos(angle), y + winding * b * Math.sin(angle)))
                        .toArray();
                shape.setPolygon(points);
                return new Outline(points, 0);
            }
        }
    }

    @Test
    void everyPairAgreesWithTheOracleAndSeparatesByTheShortestWay() {
        CollisionShape a = new CollisionShape();
        CollisionShape b = new CollisionShape();
        int overlapping = 0;
        for (int i = 0; i < 5000; i++) {
            Outline first = randomize(a);
            Outline second = randomize(b);
            assertThat(a.overlaps(b, out)).as("pair %d", i).isEqualTo(first.meets(second));
            if (a.overlaps(b)) {
                overlapping++;
                double enough = out.depth() + 1e-6;
                assertThat(first.moved(out.normalX() * enough, out.normalY() * enough)
                                .meets(second))
                        .as("pair %d, separated", i)
                        .isFalse();
                double less = out.depth() * 0.999;
                assertThat(random.doubles(8, 0, 7))
                        .as("pair %d, moved less", i)
                        .allMatch(angle -> first.moved(less * Math.cos(angle), less * Math.sin(angle))
                                .meets(second));
            }
        }
        assertThat(overlapping).isGreaterThan(1000);
    }

    @Test
    void aRayHitsWhereTheOracleFirstMeetsTheShape() {
        CollisionShape shape = new CollisionShape();
        for (int i = 0; i < 5000; i++) {
            Outline outline = randomize(shape);
            double[] ends = random.doubles(4, -40, 40).toArray();
            DoublePredicate meetsBy = share -> outline.meets(new Outline(
                    new double[] {
                        ends[0], ends[1], ends[0] + (ends[2] - ends[0]) * share, ends[1] + (ends[3] - ends[1]) * share
                    },
                    0));
            boolean hits = shape.raycast(ends[0], ends[1], ends[2], ends[3], hit);
            assertThat(hits).as("ray %d", i).isEqualTo(meetsBy.test(1));
            if (hits) {
                assertThat(meetsBy.test(hit.fraction() + 1e-7)).as("ray %d", i).isTrue();
            }
            if (hits && hit.fraction() > 0) {
                assertThat(meetsBy.test(hit.fraction() - 1e-7)).as("ray %d", i).isFalse();
                Outline probe = new Outline(new double[] {hit.x() + hit.normalX(), hit.y() + hit.normalY()}, 0.999999);
                assertThat(probe.meets(outline)).as("normal %d", i).isFalse();
            }
        }
    }

    @Test
    void areasThatOnlyTouchDoNotOverlapButPointsAndSegmentsDo() {
        CollisionShape box = new CollisionShape().setBox(0, 0, 10, 10);
        CollisionShape other = new CollisionShape();
        assertThat(other.setBox(10, 0, 10, 10).overlaps(box)).isFalse();
        assertThat(other.setCircle(13, 14, 5).overlaps(box)).isFalse();
        assertThat(other.setPoint(0, 0).overlaps(box)).isTrue();
        assertThat(other.setPoint(10, 5).overlaps(box)).isFalse();
        assertThat(other.setSegment(-5, 0, 0, 0).overlaps(box)).isTrue();
        CollisionShape line = new CollisionShape().setSegment(0, 0, 9, 3);
        assertThat(other.setSegment(6, 2, 12, 4).overlaps(line)).isTrue();
        assertThat(other.setSegment(12, 4, 15, 5).overlaps(line)).isFalse();
        assertThat(other.setPoint(3, 1).overlaps(line)).isTrue();
        assertThat(other.overlaps(line.setPoint(3, 1))).isTrue();
    }

    @Test
    void circlesWithOneCentreStillSeparate() {
        assertThat(new CollisionShape().setCircle(1, 1, 2).overlaps(new CollisionShape().setCircle(1, 1, 3), out))
                .isTrue();
        assertThat(out.depth()).isEqualTo(5);
        assertThat(Math.hypot(out.normalX(), out.normalY())).isEqualTo(1);
    }

    @Test
    void aPolygonTurnsClockwiseAndMoves() {
        CollisionShape ship = new CollisionShape().setPolygon(new double[] {20, 0, 0, 5, 0, -5}, 3, 100, 100, 90);
        assertThat(ship.raycast(100, 200, 100, 100, hit)).isTrue();
        assertThat(hit.y()).isCloseTo(120, within(1e-9));
    }

    @Test
    void cornersMayRepeatAndFormDentsAndStars() {
        CollisionShape shape = new CollisionShape().setPolygon(0, 0, 5, 0, 10, 0, 10, 10, 10, 10, 0, 10, 0, 0);
        assertThat(shape.overlaps(new CollisionShape().setPoint(9, 9))).isTrue();
        assertThat(shape.setPolygon(0, 0, 10, 0, 5, 2, 5, 10).overlaps(new CollisionShape().setPoint(6, 4)))
                .isFalse();
        assertThat(shape.setPolygon(0, 10, 6, -8, -10, 3, 10, 3, -6, -8).overlaps(new CollisionShape().setPoint(0, 7)))
                .isTrue();
        assertThatThrownBy(() -> shape.setPolygon(0, 0, 1, 1)).hasMessageContaining("3 to 1024 corners, got 2");
        assertThatThrownBy(() -> shape.setCircle(0, Double.NaN, 1)).hasMessageStartingWith("y: ");
    }

    @Test
    void aConcavePolygonOverlapsWhatItsTwoBoxesDo() {
        CollisionShape corner = new CollisionShape().setPolygon(0, 0, 10, 0, 10, 20, 30, 20, 30, 30, 0, 30);
        CollisionShape upright = new CollisionShape().setBox(0, 0, 10, 30);
        CollisionShape foot = new CollisionShape().setBox(0, 20, 30, 10);
        CollisionShape other = new CollisionShape();
        for (int x = -12; x < 36; x++) {
            for (int y = -12; y < 36; y++) {
                for (int size : new int[] {2, 6, 44}) {
                    other.setBox(x, y, size, size);
                    assertThat(corner.overlaps(other))
                            .as("box %d %d %d", x, y, size)
                            .isEqualTo(upright.overlaps(other) || foot.overlaps(other));
                    other.setCircle(x, y, size);
                    assertThat(other.overlaps(corner))
                            .as("circle %d %d %d", x, y, size)
                            .isEqualTo(upright.overlaps(other) || foot.overlaps(other));
                }
            }
        }
    }

    @Test
    void aConcavePolygonPushesOutHoldsAnotherAndStopsRays() {
        double[] points = {0, 0, 10, 0, 10, 20, 30, 20, 30, 30, 0, 30};
        CollisionShape corner = new CollisionShape().setPolygon(points);
        Separation way = new Separation();
        assertThat(new CollisionShape().setCircle(20, 22, 3).overlaps(corner, way))
                .isTrue();
        assertThat(new double[] {way.normalX(), way.normalY(), way.depth()}).containsExactly(0, -1, 5);
        assertThat(corner.overlaps(new CollisionShape().setCircle(20, 18, 3), way))
                .isTrue();
        assertThat(new double[] {way.normalX(), way.normalY(), way.depth()}).containsExactly(0, 1, 1);

        CollisionShape small = new CollisionShape().setPolygon(2, 2, 8, 2, 4, 4, 2, 8);
        assertThat(small.overlaps(corner) && corner.overlaps(small)).isTrue();
        assertThat(small.overlaps(new CollisionShape().setPolyline(points, 6, 0, 0, 0)))
                .isFalse();

        assertThat(corner.raycast(40, 10, 0, 10, hit)).isTrue();
        assertThat(new double[] {hit.x(), hit.normalX()}).containsExactly(10, 1);
    }
}
