package dev.rille.examples.embedding;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.text.Fonts;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector2f;

/** A game in Java alone: the mouse moves a paddle, and a ball breaks a wall. */
public final class Bricks implements GameModule {
    private static final float BALL_SPEED = 420;
    private static final float PADDLE_Y = 560;

    private final Map<Long, Long> colorOfBrick = new LinkedHashMap<>();
    private final Vector2f vector = new Vector2f();
    private Services game;
    private Bodies bodies;
    private long ball;
    private long paddle;
    private long pop;

    /** Makes a game that a host has yet to initialise. */
    @SuppressWarnings("NullAway.Init") // The host calls init before all else.
    public Bricks() {}

    public static void main(String[] args) {
        try (Host host = Host.open(new HostConfig().module(new Bricks()))) {
            host.run();
        }
    }

    @Override
    public String name() {
        return "bricks";
    }

    @Override
    public void init(ModuleContext context) {
        game = context.services();
        bodies = game.physics().bodies();
        pop = game.sounds().load("assets/sounds/pop.wav");
        game.physics().setGravity(0, 0);
        game.events().on("physics.contact_end", payload -> {
            Map<?, ?> contact = (Map<?, ?>) requireNonNull(payload);
            Stream.of("a", "b").map(side -> Handles.from(contact.get(side))).forEach(this::breakIfBrick);
        });
    }

    @Override
    public WindowSettings config(WindowSettings settings) {
        return settings.withTitle("Bricks").withSize(800, 600);
    }

    @Override
    public void start() {
        bodies.createChain(new float[] {0, 700, 0, 0, 800, 0, 800, 700}, false);
        for (int row = 0; row < 5; row++) {
            for (int column = 0; column < 10; column++) {
                colorOfBrick.put(
                        fixed(bodies.createRectangle(58 + 76f * column, 80 + 28f * row, 70, 22, 1)),
                        Colors.hsv(row * 50.0, 0.6, 1, 255));
            }
        }
        paddle = fixed(bodies.createPolygon(new float[] {-60, 10, -60, 0, -25, -8, 25, -8, 60, 0, 60, 10}, 1));
        ball = bodies.createCircle(400, 700, 8, 1);
        bodies.setRestitution(ball, 1);
        bodies.setFriction(ball, 0, 0);
    }

    private long fixed(long body) {
        bodies.setType(body, BodyType.STATIC);
        return body;
    }

    private void breakIfBrick(long body) {
        if (colorOfBrick.remove(body) != null) {
            bodies.destroy(body);
            game.sounds().play(pop);
        }
    }

    @Override
    public void fixedUpdate(double dt) {
        bodies.setPosition(paddle, game.input().mouseX(), PADDLE_Y);
        if (bodies.position(ball, vector).y > game.screen().height()) {
            bodies.setPosition(ball, 400, 500);
            bodies.setVelocity(ball, 1, -2);
        }
        bodies.velocity(ball, vector).normalize(BALL_SPEED);
        bodies.setVelocity(ball, vector.x, vector.y);
    }

    @Override
    public void draw(double alpha) {
        game.commands().clear(Colors.rgba(20, 22, 46, 255));
        colorOfBrick.forEach(bodies::draw);
        bodies.draw(paddle, Palette.SKYBLUE.color());
        bodies.draw(ball, Palette.WHITE.color());
        game.fonts().draw(Fonts.DEFAULT, colorOfBrick.size() + " bricks left", 22, 20, 28, Palette.WHITE.color());
    }
}
