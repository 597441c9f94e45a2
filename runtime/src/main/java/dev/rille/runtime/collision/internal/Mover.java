package dev.rille.runtime.collision.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.collision.Collision;
import dev.rille.runtime.collision.Move;
import dev.rille.runtime.collision.MoveFilter;
import dev.rille.runtime.collision.Response;
import dev.rille.runtime.geometry.internal.Coordinates;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Works out one move at a time, in straight legs. It changes nothing in the world, and calls the filter only between
 * searches, so a filter may change the world or throw.
 */
final class Mover {
    /** Only bounces can need more than three. */
    private static final int MOST_LEGS = 64;

    private final Sweep path = new Sweep();
    private final List<PlacedBox> near = new ArrayList<>();
    private final List<Impact> impacts = new ArrayList<>();
    private final List<Collision> collisions = new ArrayList<>();
    private final BoxWorld world;
    private MoveFilter filter = MoveFilter.SLIDE;
    private @Nullable PlacedBox moving;
    private double goalX;
    private double goalY;

    Mover(BoxWorld world) {
        this.world = world;
    }

    Move move(PlacedBox box, double x, double y, MoveFilter chooser) {
        moving = box;
        filter = chooser;
        goalX = x;
        goalY = y;
        path.from(box.x, box.y, box.width, box.height);
        collisions.clear();
        leaveOverlaps();
        for (int leg = 0; leg < MOST_LEGS && (path.x != goalX || path.y != goalY); leg++) {
            travel();
        }
        return new Move(path.x, path.y, List.copyOf(collisions));
    }

    private List<PlacedBox> others() {
        world.near(path, near).remove(moving);
        return near;
    }

    private List<Impact> impactsTowards(double x, double y) {
        return Impact.along(path.to(x, y), others(), impacts);
    }

    private void travel() {
        impactsTowards(goalX, goalY);
        Set<Object> reported = impacts.isEmpty() || collisions.isEmpty() ? Set.of() : reportedItems();
        for (int i = 0; i < impacts.size(); i++) {
            Impact impact = impacts.get(i);
            Response response = ask(impact, false);
            if (response == Response.BOUNCE
                    || (response != Response.IGNORE && !reported.contains(impact.other().item))) {
                report(impact, response, false);
            }
            if (blocks(response)) {
                turn(impact, response);
                return;
            }
        }
        goTo(goalX, goalY);
    }

    private Set<Object> reportedItems() {
        return collisions.stream().map(each -> each.other().item()).collect(Collectors.toSet());
    }

    private void turn(Impact impact, Response response) {
        goTo(impact.x(), impact.y());
        if (impact.normalX() != 0 || response == Response.TOUCH) {
            goalX = response == Response.BOUNCE ? Coordinates.clamp(2 * path.x - goalX) : path.x;
        }
        if (impact.normalY() != 0 || response == Response.TOUCH) {
            goalY = response == Response.BOUNCE ? Coordinates.clamp(2 * path.y - goalY) : path.y;
        }
    }

    private void goTo(double x, double y) {
        path.from(x, y, path.width, path.height);
    }

    private void leaveOverlaps() {
        others();
        for (int i = 0; i < near.size(); i++) {
            if (isInside(near.get(i))) {
                leave(near.stream()
                        .filter(this::isInside)
                        .sorted(PlacedBox.AS_ADDED)
                        .toList());
                return;
            }
        }
    }

    private boolean isInside(PlacedBox other) {
        return other.overlaps(path.x, path.y, path.width, path.height);
    }

    private void leave(List<PlacedBox> overlapped) {
        Exit start = new Exit(path.x, path.y);
        List<Response> responses = new ArrayList<>();
        List<PlacedBox> solids = new ArrayList<>();
        for (PlacedBox other : overlapped) {
            Response response = ask(start.against(other, path), true);
            responses.add(response);
            if (blocks(response)) {
                solids.add(other);
            }
        }
        Exit exit = solids.isEmpty() ? start : firstFree(Exit.nearestFirst(path, solids), start);
        for (int i = 0; i < overlapped.size(); i++) {
            Response response = responses.get(i);
            if (response != Response.IGNORE) {
                report((blocks(response) ? exit : start).against(overlapped.get(i), path), response, true);
            }
        }
        goTo(exit.x(), exit.y());
        if (responses.contains(Response.TOUCH)) {
            goalX = path.x;
            goalY = path.y;
        }
    }

    /** A box is never pushed into or through another. With no free exit it stays. */
    private Exit firstFree(List<Exit> exits, Exit start) {
        for (Exit exit : exits) {
            // One axis at a time, since a diagonal out of a corner would graze the next tile of the wall.
            Exit across = new Exit(exit.x(), start.y());
            Exit upOrDown = new Exit(start.x(), exit.y());
            if ((isFree(start, across) && isFree(across, exit))
                    || (isFree(start, upOrDown) && isFree(upOrDown, exit))) {
                return exit;
            }
        }
        return start;
    }

    private boolean isFree(Exit from, Exit to) {
        goTo(from.x(), from.y());
        return impactsTowards(to.x(), to.y()).stream().noneMatch(impact -> blocks(ask(impact, false)));
    }

    private Response ask(Impact impact, boolean overlaps) {
        if (impact.other().isRemoved) {
            return Response.IGNORE;
        }
        Response response = requireNonNull(
                filter.respond(impact.other().toBox(), impact.normalX(), impact.normalY()), "the filter's response");
        return response == Response.ONE_WAY && (overlaps || impact.normalY() != -1) ? Response.IGNORE : response;
    }

    private static boolean blocks(Response response) {
        return response != Response.IGNORE && response != Response.CROSS;
    }

    private void report(Impact impact, Response response, boolean overlaps) {
        collisions.add(new Collision(
                impact.other().toBox(),
                response,
                impact.normalX(),
                impact.normalY(),
                impact.x(),
                impact.y(),
                overlaps));
    }
}
