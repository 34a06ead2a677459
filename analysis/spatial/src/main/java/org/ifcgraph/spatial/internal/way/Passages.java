package org.ifcgraph.spatial.internal.way;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.Via;
import org.ifcgraph.spatial.internal.element.Obstacles;
import org.ifcgraph.spatial.internal.relate.Neighbours;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.Interval;
import org.ifcgraph.spatial.internal.solid.IntervalSet;
import org.ifcgraph.spatial.internal.solid.PlanView;

/** The ways where two rooms meet with no wall between them. */
record Passages(Rooms rooms, Obstacles obstacles) {
    /** Both rooms must be present at this height above the floor, which is clear of any step. */
    private static final double KNEE = 0.5;

    /** A room is sampled this far inside its edge, which is more than the smoothing of its outline. */
    private static final double INSIDE = 0.02;

    /** How far out from a room's edge the next one is looked for. */
    private static final double[] GAPS = {0.03, 0.15, 0.3, 0.45, Neighbours.BESIDE};

    /** Floors that differ by more need a stair. */
    private static final double LEVEL = 0.25;

    /** A wall this close to the edge closes it. */
    private static final double CLEAR = 0.12;

    /** Two stretches that are this close are one way. */
    private static final double JOINT = 0.05;

    private static final Comparator<Room> ORDER = Comparator.comparingDouble(
                    (Room room) -> BoxTree.rounded(room.size()))
            .thenComparingLong(room -> room.ref().stepId());

    /** A free stretch of a room's edge, and what takes it to the other room. */
    private record Gap(Vec from, Vec to, Vec over) {
        double length() {
            return from.distance(to);
        }
    }

    List<Way> all() {
        List<Way> ways = new ArrayList<>();
        for (Room room : rooms.all()) {
            List<Room> near = rooms.near(room.bounds(), Neighbours.BESIDE).stream()
                    .filter(other -> !other.equals(room))
                    .sorted(ORDER)
                    .toList();
            Map<Room, List<Gap>> gaps = new LinkedHashMap<>();
            for (List<Vec> ring : room.rings()) {
                for (int i = 0; i < ring.size(); i++) {
                    search(room, ring.get(i), ring.get((i + 1) % ring.size()), near, gaps);
                }
            }
            gaps.forEach((other, found) ->
                    runs(found).forEach(run -> way(room, other, run).ifPresent(ways::add)));
        }
        return ways;
    }

    /** Each pair is found from its smaller room, which also serves where that stands in the larger. */
    private void search(Room room, Vec from, Vec to, List<Room> near, Map<Room, List<Gap>> gaps) {
        Vec along = to.minus(from).unit();
        Vec out = PlanView.right(along);
        IntervalSet open = IntervalSet.of(new Interval(0, from.distance(to)));
        // Without walls, a gap between two rooms is where one would be.
        for (int i = 0; i < (obstacles.hasWalls() ? GAPS.length : 1) && !open.isEmpty(); i++) {
            Vec over = out.times(GAPS[i]);
            for (Room other : near) {
                for (Interval met : PlanView.inside(other.rings(), from.plus(over), along)
                        .and(open)
                        .parts()) {
                    Vec middle = from.plus(along, met.at(0.5));
                    double floor = room.volume().bottomAt(middle.plus(out, -INSIDE));
                    double next = other.volume().bottomAt(middle.plus(over));
                    Vec origin = PlanView.at(from, Math.max(floor, next));
                    Vec waist = PlanView.at(middle, origin.z() + KNEE);
                    if (Math.abs(floor - next) <= LEVEL
                            && other.volume().holds(waist.plus(over))
                            && room.volume().holds(waist.plus(out, -INSIDE))) {
                        open = open.minus(met);
                        if (ORDER.compare(room, other) < 0) {
                            obstacles
                                    .free(origin, along, met, new Interval(-CLEAR, GAPS[i] + CLEAR), element -> true)
                                    .parts()
                                    .forEach(free -> gaps.computeIfAbsent(other, any -> new ArrayList<>())
                                            .add(new Gap(
                                                    origin.plus(along, free.from()),
                                                    origin.plus(along, free.to()),
                                                    over)));
                        }
                    }
                }
            }
        }
    }

    /** Joins the gaps that follow each other. */
    private static List<List<Gap>> runs(List<Gap> gaps) {
        List<List<Gap>> runs = new ArrayList<>();
        for (Gap gap : gaps) {
            List<Gap> run = new ArrayList<>(List.of(gap));
            for (Iterator<List<Gap>> earlier = runs.iterator(); earlier.hasNext(); ) {
                List<Gap> other = earlier.next();
                boolean before = other.get(other.size() - 1).to().distance(gap.from()) < JOINT;
                if (before || gap.to().distance(other.get(0).from()) < JOINT) {
                    run.addAll(before ? 0 : run.size(), other);
                    earlier.remove();
                }
            }
            runs.add(run);
        }
        return runs;
    }

    private static Optional<Way> way(Room room, Room other, List<Gap> run) {
        double width = run.stream().mapToDouble(Gap::length).sum();
        double left = width / 2;
        for (Gap gap : run) {
            if (left <= gap.length() && width >= Way.NARROWEST) {
                Vec edge = gap.from().towards(gap.to(), left / gap.length());
                List<Way.Arm> arms = List.of(
                        Way.Arm.onFloor(room, edge.plus(gap.over().unit(), -INSIDE / 2)), Way.Arm.onFloor(other, edge));
                return Optional.of(new Way(
                        Via.OPEN,
                        Optional.empty(),
                        width,
                        Way.hasStep(arms),
                        PlanView.at(edge.towards(arms.get(1).foot(), 0.5), edge.z()),
                        arms));
            }
            left -= gap.length();
        }
        return Optional.empty();
    }
}
